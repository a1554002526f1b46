import { isSnapcapError, type Rpc } from "@snapcap/core";
import type { FeedSource, View } from "@snapcap/feed";
import type { ConversationMessage } from "@snapcap/proto";
import * as z from "zod";
import type { Conversation } from "./conversation.ts";
import { type MessagingEvent, type Position, stepsThrough } from "./events.ts";
import { FetchMessagesError } from "./fetch-error.ts";
import { pagesBack } from "./history.ts";
import type { Inbox } from "./inbox.ts";
import type { InboxCache } from "./inbox-cache.ts";
import { lowestVersion, takeUnseen } from "./message.ts";
import type { Reader } from "./reader.ts";
import { readBatch } from "./recent.ts";

const position = z.string().regex(/^-?\d{1,19}$/);
/** Invalid argument, not found, permission denied, failed precondition, out of range: no outage. */
const REFUSALS: readonly unknown[] = [3, 5, 7, 9, 11];

/** New messages, as the feed needs to know them: each conversation stands at a version. */
export class MessageSource implements FeedSource<Position, MessagingEvent> {
  readonly name = "messages";
  readonly entry: z.ZodType<Position> = position;
  readonly #rpc: Rpc;
  readonly #inbox: InboxCache;

  constructor(rpc: Rpc, inbox: InboxCache) {
    this.#rpc = rpc;
    this.#inbox = inbox;
  }

  same(a: Position, b: Position): boolean {
    return a === b;
  }

  isIsolated(error: unknown): boolean {
    return error instanceof FetchMessagesError;
  }

  async fetch(holder: string, signal: AbortSignal): Promise<() => View<Position, MessagingEvent>> {
    const rpc = this.#rpc;
    const conversations = await this.#inbox.current({ rpc, holder, signal });
    return () => viewOf({ rpc, holder }, conversations);
  }
}

function viewOf(
  reader: Omit<Reader, "signal">,
  conversations: Inbox["conversations"],
): View<Position, MessagingEvent> {
  return {
    entries: () =>
      new Map(Array.from(conversations.values(), ({ id, version }) => [id, String(version)])),
    async *steps({ key, from = "0" }, signal) {
      const conversation = conversations.get(key);
      // It keeps its position: a new message brings it back, and the old ones are no news then.
      if (!conversation || conversation.deleted) return;
      const span = { from: BigInt(from), to: conversation.version };
      const messages =
        span.to > span.from
          ? await readBackTo({ ...reader, signal }, conversation, span.from).catch(blame(key))
          : [];
      yield* stepsThrough(key, span, messages);
    },
  };
}

/** These requests each name one conversation, so a refusal of one says nothing of the others. */
function blame(id: string): (error: unknown) => never {
  return (error) => {
    const isRefusal = isSnapcapError(error, "rpc") && REFUSALS.includes(error.grpcStatus);
    throw isRefusal ? new FetchMessagesError([id], [], error) : error;
  };
}

/** Every message after a version, and some older ones. The service pages only towards the past. */
async function readBackTo(
  reader: Reader,
  conversation: Conversation,
  version: bigint,
): Promise<ConversationMessage[]> {
  const { id } = conversation;
  const recent = (await readBatch(reader, [conversation])).get(id);
  if (!recent) throw new FetchMessagesError([id], []);

  const seen = new Set<bigint>();
  const pages = [takeUnseen(recent, seen)];
  const cursor = lowestVersion(recent) ?? conversation.version;
  if (cursor > version) {
    for await (const page of pagesBack(reader, { conversationId: id, cursor, seen })) {
      pages.push(page);
      if ((lowestVersion(page) ?? cursor) <= version) break;
    }
  }
  return pages.flat();
}
