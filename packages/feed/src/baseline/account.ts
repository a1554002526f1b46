import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { type AccountStore, SharedTask, sessionEnded } from "@snapcap/core/internal";
import type { Channel } from "../channel.ts";
import type { FeedEvent, FeedSource, Identified, View } from "../source.ts";
import { BaselineBacklog } from "./backlog.ts";
import { Baseline } from "./baseline.ts";

/** One account of a `FeedSource`: fetches views, and publishes their difference from the baseline. */
export class BaselineAccount<Entry, Event extends FeedEvent> {
  readonly store: AccountStore;
  readonly #source: FeedSource<Entry, Event>;
  readonly #channel: Channel<Entry, Identified<Event>>;
  readonly #baseline: Baseline<Entry>;
  #sharedSync: SharedTask<void> | undefined;
  /** The earliest view since a baseline was last found: the first baseline, if there is none. */
  #earliest: View<Entry, Event> | undefined;

  constructor(
    source: FeedSource<Entry, Event>,
    store: AccountStore,
    channel: Channel<Entry, Identified<Event>>,
  ) {
    this.store = store;
    this.#source = source;
    this.#channel = channel;
    this.#baseline = new Baseline(store, channel.keyOf(store.account), source.entry);
  }

  sync(signal: AbortSignal | undefined): Promise<void> {
    if (!this.#sharedSync?.open) this.#sharedSync = new SharedTask((shared) => this.#sync(shared));
    return this.#sharedSync.join(signal);
  }

  end(): void {
    this.store.end();
    this.#sharedSync?.abort(sessionEnded());
  }

  async #sync(signal: AbortSignal): Promise<void> {
    // The store is read now, not at delivery. By then another process may have stored a baseline
    // that is newer than our view, and the difference would report its changes in reverse.
    const reading = this.store.checkSession().then(() => this.#baseline.read());
    await reading.catch((error) => {
      if (isSnapcapError(error, "sign_in_required")) throw error;
    });
    const apply = await this.#source.fetch(this.store.account, signal);
    signal.throwIfAborted();
    const [view, at] = [apply(), new Date()];
    this.#earliest ??= view;
    try {
      const found = await reading;
      const bytes = found.bytes ?? (await this.#createBaseline(this.#earliest));
      if (found.bytes) this.#earliest = undefined;
      signal.throwIfAborted();
      this.#channel.retryFailed();
      this.#channel.publish(() => {
        this.#baseline.open(bytes, found.writes);
        return new BaselineBacklog(this.#baseline, { view, at }, (a, b) => this.#source.same(a, b));
      });
    } catch (error) {
      signal.throwIfAborted();
      this.#channel.fail(error);
    }
  }

  /** A loss is told only after the write, which is refused if the loss was an erase. */
  async #createBaseline(earliest: View<Entry, Event>): Promise<Uint8Array> {
    const inMemory = this.#baseline.entries();
    const bytes = await this.#baseline.create(inMemory ?? earliest.entries());
    if (!inMemory) return bytes;
    const message =
      `The event baseline ${JSON.stringify(this.#baseline.key)} has gone from the DataStore. ` +
      "It was written again from memory, and no event is skipped. Find out what deleted it.";
    this.#channel.report(new SnapcapError("store", message));
    return bytes;
  }
}
