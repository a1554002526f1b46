import type { MessageInitShape } from "@bufbuild/protobuf";
import {
  type BatchDeltaSyncRequest_Item,
  type BatchDeltaSyncResponse_ResultSchema,
  batchDeltaSync,
  type ConversationMessageSchema,
  fromWrappedId,
  queryMessages,
  toWrappedId,
  type WrappedId,
} from "@snapcap/proto";
import type { Endpoint } from "../http/exchange.ts";
import { demand, Status, StatusError } from "../http/grpc-web.ts";
import type { Conversation } from "../state/conversations.ts";
import type { InboxItem } from "../state/inbox.ts";
import { type Call, serveCall } from "./call.ts";
import { demandSelf, entryRecord } from "./conversation-list.ts";

const MAX_CONVERSATIONS = 20;
const MAX_MESSAGES = 100;

export const messageEndpoints: Endpoint[] = [
  serveCall(batchDeltaSync, ({ items }, call) => {
    demand(
      items.length <= MAX_CONVERSATIONS,
      `A call takes at most ${MAX_CONVERSATIONS} conversations.`,
    );
    return { results: items.map((item) => recentMessages(item, call)) };
  }),

  serveCall(queryMessages, ({ cursor, conversation: id, count, self }, call) => {
    demandSelf(self, call.holder);
    demand(count > 0 && count <= MAX_MESSAGES, `count must be from 1 to ${MAX_MESSAGES}.`);
    const found = open(id, call);
    if ("status" in found) throw new StatusError(found.status, "The conversation cannot be read.");

    // The cursor's own message is included, so each page repeats one of the last.
    const { conversation } = found;
    const upTo = Number(cursor - conversation.firstVersion);
    const end = Math.max(0, Math.min(upTo, conversation.messages.length));
    return { messages: messageRecords(conversation, end, count), noMore: end <= count };
  }),
];

function recentMessages(
  item: BatchDeltaSyncRequest_Item,
  call: Call,
): MessageInitShape<typeof BatchDeltaSyncResponse_ResultSchema> {
  demandSelf(item.self, call.holder);
  demand(item.flag === 1, "Field 7 must be 1.");
  const found = open(item.conversation, call);
  if ("status" in found) {
    const retryable = found.status === Status.unavailable;
    return { outcome: { case: "failure", value: { conversation: item.conversation, retryable } } };
  }

  const { conversation } = found;
  const total = conversation.messages.length;
  if (total === 0) return { outcome: { case: "upToDate", value: {} } };

  // The service names the conversation in one of three fields; conversations take turns.
  const ref = { id: item.conversation };
  const names = [{ entry: entryRecord(found) }, { conversation: ref }, { conversationInfo: ref }];
  const messages = messageRecords(conversation, total, call.behaviour.recentMessages);
  return {
    outcome: { case: "success", value: { ...names[conversation.serial % names.length], messages } },
  };
}

function open(
  wrapped: WrappedId | undefined,
  { holder, faults }: Call,
): InboxItem | { status: number } {
  const id = fromWrappedId(wrapped);
  demand(id, "conversation must be a 16-byte id.");
  const item = holder.inbox.get(id);
  if (!item || item.deleted) return { status: Status.notFound };
  const failure = faults.conversations.take(id, holder.username);
  return failure ? { status: failure.retryable ? Status.unavailable : Status.internal } : item;
}

/** The `count` messages before an index, oldest first. */
function messageRecords(
  { messages, firstVersion }: Conversation,
  end: number,
  count: number,
): MessageInitShape<typeof ConversationMessageSchema>[] {
  const start = Math.max(0, end - count);
  return messages.slice(start, end).map(({ id, sender, envelope, created }, offset) => ({
    id,
    sender: toWrappedId(sender.id),
    envelope,
    metadata: { created, conversationVersion: firstVersion + BigInt(start + offset + 1) },
  }));
}
