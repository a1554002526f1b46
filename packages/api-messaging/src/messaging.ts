import { type CallOptions, parseId, type Rpc } from "@snapcap/core";
import { A_FUNCTION, parseOptions, signalIn } from "@snapcap/core/internal";
import { Feed, type Subscription, type WatchOptions } from "@snapcap/feed";
import { channelOf } from "@snapcap/feed/internal";
import * as z from "zod";
import { toSummaries } from "./conversation.ts";
import type { MessagingEvent, MessagingEvents } from "./events.ts";
import { notListed, readHistory } from "./history.ts";
import { InboxCache, listCutShort } from "./inbox-cache.ts";
import type {
  ConversationInput,
  HistoryOptions,
  Messaging,
  MessagingOptions,
} from "./manager-types.ts";
import type { Position } from "./position.ts";
import type { Reader } from "./reader.ts";
import { fetchRecent } from "./recent.ts";
import type { ConversationSummary, RawEncryptedMessage } from "./records.ts";
import { messageSource } from "./source.ts";
import { parseTargets } from "./targets.ts";

const aFunction = z.custom(...A_FUNCTION);
const messagingOptions = z.object({
  rpc: z.object({ call: aFunction }, "must be a session"),
  namesOf: aFunction.optional(),
  onSynced: aFunction.optional(),
});
const historyOptions = z.object({
  order: z.enum(["newest", "oldest"]).default("newest"),
  limit: z
    .union([z.int().min(0), z.literal(Infinity)], "must be a whole number, 0 or more")
    .default(Infinity),
});
const eventType = z.literal("message");

const checked = (options?: CallOptions): CallOptions => ({ signal: signalIn(options) });

/** Checks each caller's arguments, and hands the work on. */
class MessagingManager implements Messaging {
  readonly #rpc: Rpc;
  readonly #inbox = new InboxCache();
  readonly #feed: Feed<Position, MessagingEvent>;

  constructor(options: MessagingOptions) {
    parseOptions(messagingOptions, options, "options");
    this.#rpc = options.rpc;
    const source = messageSource(options, this.#inbox, (error) => this.#feed.report(error));
    this.#feed = new Feed(source, options);
  }

  /** `client.watch()` follows it together with that of friends. */
  get channel(): object {
    return channelOf(this.#feed);
  }

  async listConversations(options?: CallOptions): Promise<ConversationSummary[]> {
    const reader = await this.#reader(checked(options));
    return toSummaries((await this.#inbox.reload(reader)).values());
  }

  async fetchEncryptedMessages(
    conversations: readonly ConversationInput[],
    options?: CallOptions,
  ): Promise<RawEncryptedMessage[]> {
    const wanted = parseTargets(conversations);
    const { signal } = checked(options);
    signal?.throwIfAborted();
    if (wanted.size === 0) return [];

    const reader = await this.#reader({ signal });
    // A request names the other participant, which a bare id does not tell.
    const isComplete = ![...wanted.values()].includes(undefined);
    const listed = isComplete ? undefined : await this.#inbox.current(reader);
    const targets = Array.from(wanted, ([id, participants]) => ({
      id,
      participants: participants ?? listed?.conversations.get(id)?.participants ?? [],
    }));
    return fetchRecent(reader, targets);
  }

  history(
    conversationId: string,
    options: HistoryOptions = {},
  ): AsyncIterableIterator<RawEncryptedMessage> {
    const id = parseId(conversationId, "conversationId");
    const { signal } = checked(options);
    return this.#history(id, parseOptions(historyOptions, options, "options"), signal);
  }

  on<Type extends keyof MessagingEvents>(
    event: Type,
    listener: MessagingEvents[Type],
    options?: CallOptions,
  ): Subscription {
    const type = parseOptions(eventType, event, "event");
    parseOptions(aFunction, listener, "listener");
    return this.#feed.on(type, ({ payload }, info) => listener(payload, info), options);
  }

  async sync(options?: CallOptions): Promise<void> {
    await this.#feed.sync(options);
  }

  watch(options?: WatchOptions): AsyncIterableIterator<MessagingEvent> {
    // A mistyped type would pass every event over, for good.
    parseOptions(z.array(eventType).min(1).optional(), options?.types, "options.types");
    return this.#feed.watch(options);
  }

  async delivered(options?: CallOptions): Promise<void> {
    await this.#feed.delivered(options);
  }

  async *#history(
    id: string,
    wanted: z.infer<typeof historyOptions>,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<RawEncryptedMessage> {
    if (wanted.limit === 0) return;
    const reader = await this.#reader({ signal });
    const { conversations, truncated } = await this.#inbox.current(reader);
    const conversation = conversations.get(id);
    if (!conversation && truncated) throw listCutShort();
    if (!conversation || conversation.deleted) throw notListed(id);
    yield* readHistory(reader, conversation, wanted);
  }

  async #reader({ signal }: CallOptions): Promise<Reader> {
    const holder = await this.#rpc.userId({ signal });
    return { rpc: this.#rpc, holder, signal, report: this.#feed.report };
  }
}

/** Makes the messaging manager of one session. It does no I/O until it is used. */
export function createMessaging(options: MessagingOptions): Messaging {
  return new MessagingManager(options);
}
