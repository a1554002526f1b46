import type { ErrorHandler } from "@snapcap/core";
import type { Baseline, Reading } from "./baseline.ts";
import { Coalescer } from "./coalescer.ts";
import { type Publication, Round } from "./round.ts";
import type { Amendment, FeedSource, View } from "./source.ts";
import type { Subscriber } from "./subscriber.ts";

/** What a feed shares with the delivery of each account. */
export interface Audience<Entry, Event> {
  readonly source: FeedSource<Entry, Event>;
  readonly subscribers: Set<Subscriber<Entry, Event>>;
  readonly report: ErrorHandler;
  /** Resolves once those who attach in the same tick as the first subscriber have done so. */
  gathered: Promise<void> | undefined;
  /** How many callers wait for a round, and so take its failure. */
  waiting: number;
}

/** Runs one account's rounds in the background, one at a time, each on the latest view. */
export class Delivery<Entry, Event> {
  readonly #audience: Audience<Entry, Event>;
  readonly #baseline: Baseline<Entry>;
  readonly #rounds = new Coalescer(() => this.#run());
  #reading: PromiseSettledResult<Reading> | undefined;
  #latest: Publication<Entry, Event> | undefined;
  #running: { publication: Publication<Entry, Event>; controller: AbortController } | undefined;

  constructor(audience: Audience<Entry, Event>, baseline: Baseline<Entry>) {
    this.#audience = audience;
    this.#baseline = baseline;
  }

  /** The outcome of the last round that was asked for. */
  get done(): Promise<void> {
    return this.#rounds.last;
  }

  /** Delivers a view. A sync's view comes with the reading of the store that it is compared to. */
  publish(view: View<Entry, Event>, reading?: PromiseSettledResult<Reading>): void {
    this.#latest = { view, amendments: new Map() };
    this.#reading = reading ?? this.#reading;
    if (this.#audience.subscribers.size > 0) this.start();
  }

  start(): void {
    this.#rounds.request().catch(() => {});
  }

  /** Stops the round under way, after the event that is with the listeners. */
  interrupt(): void {
    this.#running?.controller.abort();
  }

  /** Interrupts, and forgets the view, so that nothing of this account reaches a later listener. */
  end(): void {
    this.interrupt();
    this.#latest = undefined;
  }

  /** Changes a key wherever an entry of it is kept, so that no difference comes of it. */
  amend(key: string, change: Amendment<Entry>): void {
    this.#baseline.amend(key, change);
    for (const { ahead } of this.#audience.subscribers) {
      if (ahead.has(key)) ahead.set(key, change(ahead.get(key)));
    }
    for (const publication of new Set([this.#latest, this.#running?.publication])) {
      publication?.amendments.set(key, [...(publication.amendments.get(key) ?? []), change]);
    }
  }

  async #run(): Promise<void> {
    const { source, subscribers, report } = this.#audience;
    await this.#audience.gathered;
    const [publication, reading, baseline] = [this.#latest, this.#reading, this.#baseline];
    if (!publication || !reading || subscribers.size === 0) return;

    const controller = new AbortController();
    this.#running = { publication, controller };
    try {
      if (reading.status === "rejected") throw reading.reason;
      baseline.open(reading.value);
      const { signal } = controller;
      await new Round({ source, subscribers, report, baseline, publication, signal }).run();
    } catch (error) {
      if (this.#audience.waiting === 0) report(error);
      throw error;
    } finally {
      this.#running = undefined;
    }
  }
}
