// Conversations and messages, from the records of a download or an archive.
import { isUuid, SnapcapError } from "@snapcap/core";
import { Holding } from "./holding.ts";
import type { ChatBatch, ChatRecord } from "./message.ts";

/** A chat with one person, or a group. */
export interface MyDataConversation {
  /** The other person's username, or a group's id. It is empty where the file names nobody. */
  conversationId: string;
  type: "one-on-one" | "group";
  /** A group's latest name. */
  title?: string;
  /** The group's other names, the latest first. */
  formerTitles?: string[];
  /** The usernames of the other person, or of those who wrote in the group. Never the holder's. */
  members: string[];
  messageCount: number;
  /** When the latest message was sent. */
  lastEventAt: Date;
}

interface Tally {
  conversationId: string;
  count: number;
  latest: number;
  /** When each title was last used. */
  titles: Map<string, number>;
  /** By username in lower case. */
  writers: Map<string, string>;
}

const MAX_CONVERSATIONS = 100_000;

/** Every conversation that has a message, the latest first. */
export async function conversationsIn(
  batches: AsyncIterable<ChatBatch>,
): Promise<MyDataConversation[]> {
  const found = new Map<string, Tally>();
  const holding = new Holding();
  const open = (conversationId: string): Tally => {
    const tally = { conversationId, count: 0, latest: 0, titles: new Map(), writers: new Map() };
    holding.add(2 * conversationId.length);
    if (found.set(conversationId.toLowerCase(), tally).size <= MAX_CONVERSATIONS) return tally;
    const advice = "Ask for a download of a shorter date range.";
    throw new SnapcapError("limit", `There are over 100,000 conversations. ${advice}`);
  };
  for await (const { records } of batches) {
    for (const { conversationId, time, title, sender, own } of records) {
      const chat = found.get(conversationId.toLowerCase()) ?? open(conversationId);
      chat.count++;
      chat.latest = Math.max(chat.latest, time);
      if (title && !chat.titles.has(title)) holding.add(title.length);
      if (title) chat.titles.set(title, Math.max(time, chat.titles.get(title) ?? 0));
      if (own || !sender || chat.writers.has(sender.toLowerCase())) continue;
      holding.add(2 * sender.length);
      chat.writers.set(sender.toLowerCase(), sender);
    }
  }
  return [...found.values()].sort((a, b) => b.latest - a.latest).map(toConversation);
}

function toConversation(tally: Tally): MyDataConversation {
  const { conversationId, titles, writers } = tally;
  const [title, ...formerTitles] = [...titles].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const key = conversationId.toLowerCase();
  const isGroup = title !== undefined || isUuid(key);
  if (!isGroup && conversationId) writers.set(key, conversationId);
  return {
    conversationId,
    type: isGroup ? "group" : "one-on-one",
    ...(title && { title }),
    ...(formerTitles.length > 0 && { formerTitles }),
    members: [...writers.values()],
    messageCount: tally.count,
    lastEventAt: new Date(tally.latest),
  };
}

/** The newest `last` of the records that `keeps` picks, oldest first. A file promises no order. */
export async function collect(
  batches: AsyncIterable<ChatBatch>,
  keeps: (record: ChatRecord) => boolean,
  last: number = Infinity,
): Promise<ChatRecord[]> {
  const lists = new Map<ChatBatch["list"], ChatRecord[]>();
  const holding = new Holding("Ask for fewer messages at a time");
  // Reversing before the sort, which is stable, keeps equal times in the order of sending.
  const inOrder = (): ChatRecord[] =>
    [...lists]
      .flatMap(([list, records]) => (list.newestFirst ? records.toReversed() : records))
      .sort((a, b) => a.time - b.time);
  let held = 0;
  for await (const { list, records } of batches) {
    for (const record of records) {
      if (!keeps(record)) continue;
      holding.add(charactersOf(record));
      if (!lists.get(list)?.push(record)) lists.set(list, [record]);
      held++;
    }
    if (held <= 2 * last) continue;
    const older = new Set(inOrder().slice(0, held - last));
    for (const record of older) holding.drop(charactersOf(record));
    for (const [each, all] of lists) {
      const newer = all.filter((record) => !older.has(record));
      if (newer.length > 0) lists.set(each, newer);
      else lists.delete(each);
    }
    held = last;
  }
  return inOrder().slice(Math.max(0, held - last));
}

function charactersOf({
  conversationId,
  title,
  sender,
  detail,
  text,
  mediaIds,
}: ChatRecord): number {
  const ids = mediaIds?.reduce((sum, id) => sum + id.length + 16, 0) ?? 0;
  const texts = (title?.length ?? 0) + (detail?.length ?? 0) + (text?.length ?? 0);
  return conversationId.length + sender.length + texts + ids;
}
