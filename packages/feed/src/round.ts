import type { ErrorHandler } from "@snapcap/core";
import { endsRound } from "./back-off.ts";
import type { Baseline } from "./baseline.ts";
import type { Amendment, FeedSource, View } from "./source.ts";
import type { Subscriber } from "./subscriber.ts";

/** A view, and what the holder has done since it was taken. */
export interface Publication<Entry, Event> {
  view: View<Entry, Event>;
  amendments: Map<string, Amendment<Entry>[]>;
}

/** What a round works with. */
export interface RoundContext<Entry, Event> {
  source: FeedSource<Entry, Event>;
  subscribers: ReadonlySet<Subscriber<Entry, Event>>;
  report: ErrorHandler;
  baseline: Baseline<Entry>;
  publication: Publication<Entry, Event>;
  signal: AbortSignal;
}

/** One pass that takes every subscriber from where it stands to a view, one event at a time. */
export class Round<Entry, Event> {
  readonly #context: RoundContext<Entry, Event>;
  #checkpoint: NodeJS.Timeout | undefined;
  #checkpointMs = 0;

  constructor(context: RoundContext<Entry, Event>) {
    this.#context = context;
  }

  /** A key whose steps fail holds up no other. The first failure is thrown at the end. */
  async run(): Promise<void> {
    const { baseline, publication, report, signal } = this.#context;
    const entries = publication.view.entries();
    // A save costs as much as the baseline is long, so a long one is saved less often.
    this.#checkpointMs = 50 + entries.size / 10;

    const failures: unknown[] = [];
    for (const key of this.#keysToVisit(entries)) {
      if (signal.aborted || endsRound(failures.at(-1))) break;
      await this.#deliver(key, entries.get(key)).catch((error) => {
        if (!signal.aborted) failures.push(error);
      });
    }
    clearTimeout(this.#checkpoint);
    await baseline.save().catch((error) => failures.push(error));
    for (const error of failures.slice(1)) report(error);
    if (failures.length > 0) throw failures[0];
  }

  #keysToVisit(entries: ReadonlyMap<string, Entry>): Set<string> {
    const { baseline, subscribers } = this.#context;
    const split = new Set([...subscribers].flatMap(({ ahead }) => [...ahead.keys()]));
    const keys = new Set<string>();
    for (const key of [...baseline.keys(), ...split]) if (!entries.has(key)) keys.add(key);
    for (const [key, entry] of entries) {
      if (split.has(key) || !this.#same(baseline.get(key), entry)) keys.add(key);
    }
    return keys;
  }

  /** Subscribers that stand at the same entry share one walk. As a rule, that is all of them. */
  async #deliver(key: string, target: Entry | undefined): Promise<void> {
    const { subscribers } = this.#context;
    const walked = new Set<Subscriber<Entry, Event>>();
    this.#settle(key, [...subscribers]);
    for (const subscriber of [...subscribers]) {
      if (walked.has(subscriber) || subscriber.failed.has(key)) continue;
      const from = this.#position(subscriber, key);
      const to = this.#amended(key, target);
      for (const other of this.#standingAt(key, from)) walked.add(other);
      if (!this.#same(from, to)) await this.#walk(key, from, to);
    }
  }

  async #walk(key: string, from: Entry | undefined, to: Entry | undefined): Promise<void> {
    const { publication, signal, subscribers } = this.#context;
    if (signal.aborted) return;
    let at = from;
    for await (const step of publication.view.steps({ key, from, to }, signal)) {
      const present = [...subscribers];
      let group = signal.aborted ? [] : this.#standingAt(key, at);
      for (const event of step.events) {
        const delivered = await Promise.all(group.map((member) => member.offer(key, event)));
        group = group.filter((_, index) => delivered[index]);
      }
      if (group.length === 0) return;
      at = this.#amended(key, step.entry);
      for (const member of group) member.ahead.set(key, at);
      this.#settle(key, present);
      if (signal.aborted) return;
    }
  }

  /** The only place where delivery moves the baseline: when all subscribers stand at one entry. */
  #settle(key: string, subscribers: Subscriber<Entry, Event>[]): void {
    const { baseline } = this.#context;
    const positions = subscribers.map((subscriber) => this.#position(subscriber, key));
    const [entry] = positions;
    if (positions.length === 0 || !positions.every((other) => this.#same(other, entry))) return;
    for (const { ahead } of subscribers) ahead.delete(key);
    if (entry === baseline.get(key)) return;

    baseline.set(key, entry);
    this.#checkpoint ??= setTimeout(() => {
      this.#checkpoint = undefined;
      // The save at the round's end tries again, and is the one that tells of a failure.
      baseline.save().catch(() => {});
    }, this.#checkpointMs);
  }

  #standingAt(key: string, entry: Entry | undefined): Subscriber<Entry, Event>[] {
    return [...this.#context.subscribers].filter(
      (other) => !other.failed.has(key) && this.#same(this.#position(other, key), entry),
    );
  }

  #position({ ahead }: Subscriber<Entry, Event>, key: string): Entry | undefined {
    return ahead.has(key) ? ahead.get(key) : this.#context.baseline.get(key);
  }

  #amended(key: string, entry: Entry | undefined): Entry | undefined {
    const changes = this.#context.publication.amendments.get(key) ?? [];
    return changes.reduce((result, change) => change(result), entry);
  }

  #same(a: Entry | undefined, b: Entry | undefined): boolean {
    return a === b || (a !== undefined && b !== undefined && this.#context.source.same(a, b));
  }
}
