import { SnapcapError } from "@snapcap/core";
import { type ConversationMessage, queryMessages, toWrappedId } from "@snapcap/proto";
import type { Conversation } from "./conversation.ts";
import { lowestVersion, oldestFirst, takeUnseen, toMessage } from "./message.ts";
import type { Reader } from "./reader.ts";
import type { RawEncryptedMessage } from "./records.ts";

/** Where a walk into the past starts. */
export interface Start {
  conversationId: string;
  /** A conversation version. */
  cursor: bigint;
  /** The ids that were read already. The walk adds to it. */
  seen: Set<bigint>;
}

const MAX_PAGE = 100;

/** Walks back through a conversation, and asks for each page only when it is wanted. */
export async function* pagesBack(
  { rpc, holder, signal }: Reader,
  { conversationId, cursor, seen }: Start,
  count: number = MAX_PAGE,
): AsyncGenerator<ConversationMessage[]> {
  const request = { conversation: toWrappedId(conversationId), self: toWrappedId(holder), count };
  for (;;) {
    const { messages, noMore } = await rpc.call(queryMessages, { ...request, cursor }, { signal });
    const page = takeUnseen(messages, seen);
    // That the next page starts at this one's lowest version is grade C in docs/protocol.md.
    const next = lowestVersion(messages) ?? cursor;
    const isLast = noMore || page.length === 0 || next >= cursor;
    yield page;
    if (isLast) return;
    cursor = next;
  }
}

/** Up to `limit` of a conversation's messages, newest first. */
export async function* readHistory(
  reader: Reader,
  { id, version }: Conversation,
  limit: number,
): AsyncGenerator<RawEncryptedMessage> {
  const start = { conversationId: id, cursor: version, seen: new Set<bigint>() };
  let left = limit;
  // One more than is wanted, since a page may repeat the message at its cursor.
  for await (const page of pagesBack(reader, start, Math.min(limit + 1, MAX_PAGE))) {
    for (const message of page.sort(oldestFirst).reverse()) {
      reader.signal?.throwIfAborted();
      yield toMessage(id, message);
      if (--left === 0) return;
    }
  }
}

export function notListed(conversationId: string): SnapcapError {
  return new SnapcapError(
    "config",
    `The holder has no conversation ${conversationId}, or has deleted it. ` +
      "Take a conversationId from listConversations(); a user's id is not one.",
  );
}
