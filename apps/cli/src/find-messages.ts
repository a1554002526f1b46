// Turns the names in a command into a chat and a sender, and reads their messages.

import { foldText } from "@snapcap/core/internal";
import { shellWord, snapcap } from "./advice.ts";
import { matching } from "./lists/people.ts";
import { exactConversation, matchConversation } from "./match-conversation.ts";
import { matchUser, noSuchUser, onlyUser, parseUser } from "./match-user.ts";
import type { Chat, ChatSource, Message, SourceFlags } from "./source/source.ts";

/** A `<conversation>` and a `<user>`, as they were typed. */
interface Names {
  chat?: string | undefined;
  sender?: string | undefined;
}

/** What the names mean. */
interface Meant {
  chat?: Chat | undefined;
  /** A username. */
  sender?: string | undefined;
}

/**
 * Reads the messages that the names mean, and resolves once the first has come.
 *
 * Listing every chat is the costly step. So the names are first tried as a whole id and a username:
 * if any message answers to those, no other rule could have come before.
 */
export async function findMessages(
  source: ChatSource,
  flags: SourceFlags,
  names: Names,
  read: (meant: Meant) => AsyncIterable<Message>,
): Promise<{ chat: Chat | undefined; messages: AsyncIterable<Message> | Message[] }> {
  const sender = names.sender === undefined ? undefined : parseUser(names.sender);
  const guess = names.chat === undefined ? undefined : await source.guess(names.chat.trim());
  const isGuessed = guess !== undefined || names.chat === undefined;
  const guessed = isGuessed ? await started(read({ chat: guess, sender })) : undefined;
  if (guessed || (names.chat === undefined && sender === undefined)) {
    return { chat: guess, messages: guessed ?? [] };
  }
  const chats = await source.chats({ sure: true });
  const chat =
    names.chat === undefined ? undefined : await findChat(source, flags, chats, names.chat);
  const username = sender && (await findSender(source, chats, sender));
  const isAsGuessed = isGuessed && chat?.id === guess?.id && username === sender;
  const messages = isAsGuessed ? [] : ((await started(read({ chat, sender: username }))) ?? []);
  return { chat, messages };
}

async function findChat(source: ChatSource, flags: SourceFlags, chats: Chat[], text: string) {
  const from = (flags.from ?? []).map((path) => ` --from ${shellWord(path)}`).join("");
  const list = snapcap(`conversations list${from}`);
  return (
    exactConversation(text, chats) ??
    matchConversation(text, chats, [...(await source.people()), source.origin().holder], list)
  );
}

/** By a username, or else by a whole display name. */
async function findSender(source: ChatSource, chats: Chat[], text: string): Promise<string> {
  const people = [...(await source.people()), ...chats.flatMap(({ members }) => members)];
  if (matchUser(text, people)) return text;
  const called = people.filter(
    ({ displayName = "" }) => foldText(displayName).trim() === foldText(text),
  );
  const username = onlyUser(text, called)?.username;
  if (username) return username;
  throw noSuchUser(text, matching(people, text));
}

/** The same messages once the first has come, or `undefined` if there is none. */
async function started(all: AsyncIterable<Message>): Promise<AsyncIterable<Message> | undefined> {
  const rest = all[Symbol.asyncIterator]();
  let first: IteratorResult<Message> | undefined = await rest.next();
  if (first.done) return undefined;
  async function next(): Promise<IteratorResult<Message>> {
    const result = first ?? rest.next();
    first = undefined;
    return result;
  }
  return { [Symbol.asyncIterator]: () => ({ next }) };
}
