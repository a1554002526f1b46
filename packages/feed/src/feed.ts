import type { CallOptions, ErrorHandler } from "@snapcap/core";
import { AccountStore, signalOf } from "@snapcap/core/internal";
import { BaselineAccount } from "./baseline/account.ts";
import { Channel } from "./channel.ts";
import type { FeedOptions } from "./options.ts";
import type { EventInfo, FeedEvent, FeedSource, Identified, Subscription } from "./source.ts";
import { Watch, type WatchOptions } from "./watch.ts";

/** Tells listeners, at least once and in order, how a source differs from a stored baseline. */
export class Feed<Entry, Event extends FeedEvent> {
  /** The `onError` option, made safe to call. */
  readonly report: ErrorHandler;
  private readonly channel: Channel<Entry, Identified<Event>>;
  readonly #source: FeedSource<Entry, Event>;
  readonly #options: FeedOptions;
  #account: BaselineAccount<Entry, Event> | undefined;

  /** Does no I/O. */
  constructor(source: FeedSource<Entry, Event>, options: FeedOptions) {
    this.#source = source;
    this.#options = options;
    this.channel = new Channel(
      {
        name: source.name,
        sync: (signal) => this.sync({ signal }),
        isIsolated: (error) => source.isIsolated?.(error) ?? false,
        end: () => {
          this.#account?.end();
          this.#account = undefined;
          source.end?.();
        },
      },
      options,
    );
    this.report = this.channel.report;
  }

  /** Fetches a view and starts its delivery, without waiting for it. Overlapping calls share one. */
  async sync(options?: CallOptions): Promise<void> {
    const { rpc, dataStore } = this.#options;
    const signal = signalOf(options);
    const id = await rpc.userId({ signal });
    signal?.throwIfAborted();
    if (this.#account && this.#account.store.account !== id) this.channel.end();
    this.#account ??= new BaselineAccount(
      this.#source,
      new AccountStore(id, dataStore, rpc),
      this.channel,
    );
    await this.#account.sync(signal);
  }

  /** Waits until what is synced was offered to the listeners and the baseline is stored. */
  async delivered(options?: CallOptions): Promise<void> {
    await this.channel.delivered(signalOf(options));
  }

  /** Calls back with each event of one type. It is delivered when the callback has resolved. */
  on<Type extends Event["type"]>(
    type: Type,
    callback: (event: Identified<Extract<Event, { type: Type }>>, info: EventInfo) => unknown,
    options?: CallOptions,
  ): Subscription {
    return this.channel.on(type, callback as (event: unknown, info: EventInfo) => unknown, options);
  }

  /** Polls, and yields every event. One is delivered when the next is asked for. */
  watch(options?: WatchOptions): AsyncIterableIterator<Identified<Event>> {
    return new Watch([this.channel], options);
  }
}
