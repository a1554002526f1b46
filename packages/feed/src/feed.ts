import { setImmediate } from "node:timers/promises";
import {
  assertDataStore,
  type CallOptions,
  createReporter,
  type DataStore,
  type ErrorHandler,
  onAbort,
  parseOptions,
  type Rpc,
  type UserId,
  untilAborted,
} from "@snapcap/core";
import { AccountFeed } from "./account-feed.ts";
import type { Audience } from "./delivery.ts";
import { type FeedOptions, feedOptions, listenerArguments } from "./options.ts";
import type { Amendment, FeedEvent, FeedSource, View } from "./source.ts";
import { type Receiver, Subscriber, type Subscription } from "./subscriber.ts";
import { Watcher, type WatchOptions } from "./watch.ts";

/** Tells listeners, at least once and in order, how a source differs from a stored baseline. */
export class Feed<Entry, Event extends FeedEvent> {
  /** The `onError` option, made safe to call. */
  readonly report: ErrorHandler;
  readonly #rpc: Pick<Rpc, "userId">;
  readonly #store: DataStore;
  readonly #consumer: string;
  readonly #audience: Audience<Entry, Event>;
  #account: AccountFeed<Entry, Event> | undefined;

  /** Does no I/O. */
  constructor(source: FeedSource<Entry, Event>, options: FeedOptions) {
    const { consumer } = parseOptions(feedOptions, options, "options");
    assertDataStore(options.dataStore, "dataStore");
    const report = createReporter(options.onError);
    this.report = report;
    this.#rpc = options.rpc;
    this.#store = options.dataStore;
    this.#consumer = consumer;
    this.#audience = { source, report, subscribers: new Set(), gathered: undefined, waiting: 0 };
    options.rpc.onSessionEnd(() => this.#end());
  }

  /** Fetches a view and starts its delivery, without waiting for it. Overlapping calls share one. */
  async sync({ signal }: CallOptions = {}): Promise<void> {
    signal?.throwIfAborted();
    const id = await this.#rpc.userId({ signal });
    signal?.throwIfAborted();
    await this.#accountOf(id).sync(signal);
  }

  /** Waits until what is synced was offered to the listeners and the baseline is stored. */
  delivered({ signal }: CallOptions = {}): Promise<void> {
    return this.#awaitDelivery(signal);
  }

  /** Calls back with each event of one type. It is delivered when the callback has resolved. */
  on<Type extends Event["type"]>(
    type: Type,
    callback: (event: Extract<Event, { type: Type }>) => unknown,
    options: CallOptions = {},
  ): Subscription {
    parseOptions(listenerArguments, { callback, options }, "on");
    const receive = async (event: Event): Promise<boolean> => {
      try {
        await callback(event as Extract<Event, { type: Type }>);
        return true;
      } catch (error) {
        this.report(error);
        return false;
      }
    };
    return this.#attach({ wants: (event) => event.type === type, receive }, options.signal);
  }

  /** Polls, and yields every event. One is delivered when the next is asked for. */
  watch(options: WatchOptions = {}): AsyncIterableIterator<Event> {
    return new Watcher<Event>(
      {
        attach: (receiver, signal) => this.#attach(receiver, signal),
        poll: (signal) => this.#awaitDelivery(signal, this.sync({ signal })),
        save: async () => this.#account?.baseline.save(),
        isIsolated: (error) => this.#audience.source.isIsolated?.(error) ?? false,
        report: this.report,
      },
      options,
    );
  }

  /** Says that the holder changed something: a later `sync()` shares none that is under way. */
  outdate(): void {
    this.#account?.outdate();
  }

  /** Delivers a view that the source came by without a sync, such as from a mutation's reply. */
  publish(account: UserId, view: View<Entry, Event>): void {
    if (this.#account?.id === account) this.#account.delivery.publish(view);
  }

  /**
   * Changes one entry of the baseline with no event, and stores it; a failure goes to `onError`.
   * `change` may be applied more than once, and returns its argument to change nothing.
   */
  amend(account: UserId, key: string, change: Amendment<Entry>): Promise<void> {
    const { baseline, delivery } = this.#accountOf(account);
    delivery.amend(key, change);
    return baseline.save().catch(this.report);
  }

  async #awaitDelivery(signal: AbortSignal | undefined, sync?: Promise<void>): Promise<void> {
    this.#audience.waiting++;
    try {
      await sync;
      await untilAborted(this.#account?.delivery.done ?? Promise.resolve(), signal);
    } finally {
      this.#audience.waiting--;
    }
  }

  #attach(receiver: Receiver<Event>, signal: AbortSignal | undefined): Subscription {
    const { subscribers } = this.#audience;
    const subscriber = new Subscriber<Entry, Event>(receiver);
    const { subscription } = subscriber;
    if (signal?.aborted) {
      subscription();
      return subscription;
    }
    const stopListening = signal && onAbort(signal, subscription);
    subscription.signal.addEventListener("abort", () => {
      stopListening?.();
      subscribers.delete(subscriber);
      if (subscribers.size === 0) this.#account?.delivery.interrupt();
    });
    if (subscribers.add(subscriber).size === 1) {
      this.#audience.gathered = setImmediate();
      this.#account?.delivery.start();
    }
    return subscription;
  }

  #accountOf(id: UserId): AccountFeed<Entry, Event> {
    if (this.#account && this.#account.id !== id) this.#end();
    this.#account ??= new AccountFeed(id, this.#audience, this.#store, this.#consumer);
    return this.#account;
  }

  #end(): void {
    this.#account?.end();
    this.#account = undefined;
    for (const { subscription } of [...this.#audience.subscribers]) subscription();
  }
}
