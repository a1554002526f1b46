import type { CallOptions, Rpc } from "@snapcap/core";
import type { FeedOptions, Subscription, WatchOptions } from "@snapcap/feed";
import type { MessagingEvent, MessagingEvents, NamesOf } from "./events.ts";
import type { ConversationSummary, RawEncryptedMessage } from "./records.ts";

/** What `createMessaging` takes. Unknown keys are ignored. */
export interface MessagingOptions extends FeedOptions {
  /** The session. When it ends, so do all subscriptions. */
  rpc: Rpc;
  /** Fills in the `user` of each event. */
  namesOf?: NamesOf | undefined;
  /** Told of each sync that succeeds, whoever asked for it. It must not throw. */
  onSynced?: ((sync: SyncInfo) => void) | undefined;
}

/** What a sync found, for a program that decides when to sync. */
export interface SyncInfo {
  /** When it began, as `performance.now()` counts. */
  startedAt: number;
  /** Whether something has happened in a conversation since this manager's last sync. */
  foundNews: boolean;
}

/** A conversation: its record from `listConversations()`, or its id. */
export type ConversationInput =
  string | (Pick<ConversationSummary, "conversationId"> & Partial<ConversationSummary>);

/** The options of `history()`. */
export interface HistoryOptions extends CallOptions {
  /** The most messages to give. Default: all. */
  limit?: number | undefined;
  /**
   * Which end to start from. Default `newest`. With `oldest`, memory stays flat however long the
   * conversation is, and a gap in the history is a `protocol` error.
   */
  order?: "newest" | "oldest" | undefined;
}

/** Reads the holder's conversations. It sends nothing, and marks nothing as read. */
export interface Messaging {
  /** Every conversation that is not deleted, the latest first. */
  listConversations(options?: CallOptions): Promise<ConversationSummary[]>;
  /**
   * The recent messages of these conversations, each oldest first. If any cannot be read, it
   * throws a `FetchMessagesError` that carries their ids and the others' messages.
   */
  fetchEncryptedMessages(
    conversations: readonly ConversationInput[],
    options?: CallOptions,
  ): Promise<RawEncryptedMessage[]>;
  /** One conversation's messages, by default newest first. A page is fetched only when it is read. */
  history(
    conversationId: string,
    options?: HistoryOptions,
  ): AsyncIterableIterator<RawEncryptedMessage>;
  /** Listens for new messages. A listener that throws or rejects gets the message again. */
  on<Type extends keyof MessagingEvents>(
    event: Type,
    listener: MessagingEvents[Type],
    options?: CallOptions,
  ): Subscription;
  /** Polls once, or throws. Overlapping calls share one poll; it waits for no listener. */
  sync(options?: CallOptions): Promise<void>;
  /** Polls, and yields each new message. One counts as delivered when the next is asked for. */
  watch(options?: WatchOptions): AsyncIterableIterator<MessagingEvent>;
  /** Waits until what is synced was offered to the listeners and stored. Not for use inside one. */
  delivered(options?: CallOptions): Promise<void>;
}
