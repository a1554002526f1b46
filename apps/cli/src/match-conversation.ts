import { isUuid } from "@snapcap/core";
import { escapeControls, foldText, quote } from "@snapcap/core/internal";
import { Exit, Stop } from "./failure.ts";
import { hasUsername, keyOf, type Named } from "./lists/people.ts";
import { readable } from "./output/cells.ts";
import { listOf, nameOf } from "./people.ts";
import type { Chat } from "./source/source.ts";

/** Fewer characters of a UUID could be a name, such as "abe" or "decade". */
const MIN_ID_START = 8;

/** What a name may mean: a group, someone with their chat, or someone who has none. */
interface Meaning {
  chat?: Chat | undefined;
  person?: Named | undefined;
  /** The display names or titles. */
  names: string[];
}

/** The chat with that whole id, or with the user who has that username. It needs no friend list. */
export function exactConversation(argument: string, chats: readonly Chat[]): Chat | undefined {
  const text = argument.trim();
  const byId = chats.filter(({ id }) => id === text || hasUsername({ username: id }, text));
  const byUsername = chats.filter((chat) => hasUsername(partnerIn(chat), text.replace(/^@/, "")));
  const matches = byId.length > 0 ? byId : byUsername;
  return matches.length === 1 ? matches[0] : undefined;
}

/**
 * The one conversation that a `<conversation>` means: by its id, a username, a whole display name
 * or title, or the start of a UUID. `people` count without a chat, so that their names never give
 * another's. `list` is the command that shows all the chats.
 */
export function matchConversation(
  argument: string,
  chats: readonly Chat[],
  people: readonly Named[],
  list: string,
): Chat {
  const exact = exactConversation(argument, chats);
  if (exact) return exact;
  const text = argument.trim();
  if (text === "") throw new Stop(Exit.usage, "The conversation is empty. Give an id or a name.");
  const all = meanings(chats, people);
  const [folded, start] = [foldText(text), text.toLowerCase()];
  const startsId = ({ chat }: Meaning): boolean => isUuid(chat?.id) && chat.id.startsWith(start);
  const ways: ((meaning: Meaning) => boolean)[] = [
    ({ person }) => hasUsername(person, text.replace(/^@/, "")),
    ({ names }) => names.some((name) => foldText(name).trim() === folded),
    (meaning) => text.length >= MIN_ID_START && startsId(meaning),
  ];
  const matches = ways.map((fits) => all.filter(fits)).find((found) => found.length > 0) ?? [];
  const [{ chat, person } = {}] = matches;
  if (matches.length > 1) {
    const message = `${quote(text)} is ambiguous: ${listOf(matches.map(describe))}.`;
    throw new Stop(Exit.failure, `${message} Give the id or username of one.`);
  }
  if (chat) return chat;
  if (person) throw new Stop(Exit.usage, `You have no chat with ${nameOf(person)}. See ${list}.`);

  const isNear = ({ names, person }: Meaning): boolean =>
    [...names, person?.username].some((name) => foldText(name ?? "").includes(folded));
  const near = all.filter((one) => one.chat && (isNear(one) || startsId(one)));
  const offer = near.length > 0 ? `Did you mean ${listOf(near.map(describe))}? ` : "";
  const message = `No conversation is called ${quote(text)}. ${offer}Take a name from ${list}.`;
  throw new Stop(Exit.usage, message);
}

/** The other person in a chat of two. */
export function partnerIn({ type, title, members }: Chat): Named | undefined {
  return type === "group" || title || members.length !== 1 ? undefined : members[0];
}

function meanings(chats: readonly Chat[], people: readonly Named[]): Meaning[] {
  // Someone's public name and the holder's own name for them can differ, and both count.
  const known = new Map<string, Named[]>();
  for (const person of [...people, ...chats.flatMap(({ members }) => members)]) {
    if (!known.get(keyOf(person))?.push(person)) known.set(keyOf(person), [person]);
  }
  const meaningOf = (key: string, chat?: Chat): Meaning => {
    const records = known.get(key) ?? [];
    const names = records.flatMap(({ displayName }) => displayName || []);
    return { chat, person: records[0], names: [...new Set(names)] };
  };
  const chatless = new Set(known.keys());
  const withChats = chats.map((chat): Meaning => {
    const partner = partnerIn(chat);
    if (!partner) return { chat, names: [chat.title ?? [], chat.formerTitles ?? []].flat() };
    chatless.delete(keyOf(partner));
    return meaningOf(keyOf(partner), chat);
  });
  return [...withChats, ...[...chatless].map((key) => meaningOf(key))];
}

/** Such as `"Twins" 0a1b… (with sample_b and 3 more, last 2026-01-31)`. */
function describe({ chat, person, names: [name] }: Meaning): string {
  const members = (person ? [person] : (chat?.members ?? [])).map(
    (one) => one.username || keyOf(one),
  );
  const last = chat?.lastEventAt && `last ${readable(chat.lastEventAt).slice(0, 10)}`;
  const facts = [members.length > 0 && `with ${listOf(members, 3)}`, chat ? last : "no chat"];
  const id = chat && chat.id !== person?.username && chat.id;
  const parts = [name && quote(name), id, `(${facts.filter(Boolean).join("; ")})`];
  return escapeControls(parts.filter(Boolean).join(" "));
}
