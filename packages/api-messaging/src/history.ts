import { SnapcapError } from "@snapcap/core";
import type { ConversationMessage } from "@snapcap/proto";
import type { Conversation } from "./conversation.ts";
import { highestVersion, lowestVersion, oldestFirst, takeUnseen, toMessage } from "./message.ts";
import { MAX_PAGE, type Page, readForward, readPage } from "./pages.ts";
import type { Reader } from "./reader.ts";
import type { RawEncryptedMessage } from "./records.ts";

/** Up to `limit` of a conversation's messages. A page is asked for only when it is wanted. */
export async function* readHistory(
  reader: Reader,
  conversation: Conversation,
  { limit, order }: { limit: number; order: "newest" | "oldest" },
): AsyncGenerator<RawEncryptedMessage> {
  const pages =
    order === "oldest" ? fromOldest(reader, conversation) : fromNewest(reader, conversation, limit);
  let left = limit;
  for await (const page of pages) {
    for (const message of page) {
      reader.signal?.throwIfAborted();
      yield toMessage(conversation.id, message);
      if (--left === 0) return;
    }
  }
}

async function* fromNewest(
  reader: Reader,
  { id, version }: Conversation,
  limit: number,
): AsyncGenerator<ConversationMessage[]> {
  const seen = new Set<bigint>();
  // One more than is wanted, since a page may repeat the message at its cursor.
  const count = Math.min(limit + 1, MAX_PAGE);
  for (let cursor = version; ; ) {
    let read = await readPage(reader, id, cursor, count);
    // Versions also move with no message. One higher, the page must hold the last one given.
    if (seen.size > 0 && skips(read, cursor)) {
      read = await readPage(reader, id, cursor + 1n, count);
      if (skips(read, cursor)) return reader.report(incomplete(id));
    }
    const { messages, noMore } = read;
    const page = takeUnseen(messages, seen);
    yield page.sort(oldestFirst).reverse();
    if (noMore) return;
    // Unconfirmed (grade C in docs/protocol.md): the next page starts at this one's lowest version.
    const next = lowestVersion(messages) ?? cursor;
    if (page.length === 0 || next >= cursor) return reader.report(incomplete(id));
    cursor = next;
  }
}

function skips({ messages }: Page, cursor: bigint): boolean {
  const highest = highestVersion(messages);
  return highest > 0n && highest < cursor - 1n;
}

async function* fromOldest(
  reader: Reader,
  { id, version }: Conversation,
): AsyncGenerator<ConversationMessage[]> {
  for await (const { messages, whole } of readForward(reader, id, { from: 0n, to: version })) {
    if (!whole) throw incomplete(id);
    yield messages;
  }
}

function incomplete(conversationId: string): SnapcapError {
  return new SnapcapError(
    "protocol",
    `The service broke off the history of conversation ${conversationId} without saying that ` +
      "it ends there, so messages may be missing. Read it again later.",
    { reason: "incomplete" },
  );
}

export function notListed(conversationId: string): SnapcapError {
  return new SnapcapError(
    "config",
    `The holder has no conversation ${conversationId}, or has deleted it. ` +
      "Take a conversationId from listConversations(); a user's id is not one.",
    { reason: "no_conversation" },
  );
}
