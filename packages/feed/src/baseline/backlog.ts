import type { Backlog, Task } from "../round.ts";
import type { Entries, FeedEvent, Identified, Step, View } from "../source.ts";
import type { Baseline } from "./baseline.ts";
import { EventIds } from "./event-ids.ts";

/** A view, and when it was taken. */
interface Publication<Entry, Event> {
  view: View<Entry, Event>;
  at: Date;
}

/** The events between a baseline and a view: one task for each key that differs. */
export class BaselineBacklog<Entry, Event extends FeedEvent>
  implements Backlog<Entry, Identified<Event>>
{
  readonly same: (a: Entry, b: Entry) => boolean;
  readonly saveEveryMs: number;
  readonly #baseline: Baseline<Entry>;
  readonly #publication: Publication<Entry, Event>;
  readonly #targets: Entries<Entry>;
  readonly #ids: EventIds;

  constructor(
    baseline: Baseline<Entry>,
    publication: Publication<Entry, Event>,
    same: (a: Entry, b: Entry) => boolean,
  ) {
    this.same = same;
    this.#baseline = baseline;
    this.#publication = publication;
    this.#targets = publication.view.entries();
    this.#ids = new EventIds(baseline.key, baseline.salts);
    this.saveEveryMs = 50 + this.#targets.size / 10;
  }

  *tasks(split: ReadonlySet<string>): Iterable<Task<Entry, Identified<Event>>> {
    const differences = this.#keysThatDiffer(split).map((key) => ({
      key,
      from: this.placeOf(key),
      to: this.#targets.get(key),
    }));
    for (const { key } of this.#publication.view.order?.(differences) ?? differences) {
      yield { key, steps: ({ place }, signal) => this.#steps(key, place, signal) };
    }
  }

  placeOf(key: string): Entry | undefined {
    return this.#baseline.get(key);
  }

  move(key: string, entry: Entry | undefined): void {
    this.#baseline.set(key, entry);
  }

  save(finished: boolean): Promise<void> {
    const salts = finished && this.#ids.next(() => this.#keysThatDiffer(new Set()));
    if (salts) this.#baseline.setSalts(salts);
    return this.#baseline.save();
  }

  /** Keys that are gone come first. */
  #keysThatDiffer(split: ReadonlySet<string>): string[] {
    const keys = new Set<string>();
    for (const known of [this.#baseline.entries() ?? new Map(), split]) {
      for (const key of known.keys()) if (!this.#targets.has(key)) keys.add(key);
    }
    for (const [key, entry] of this.#targets) {
      if (split.has(key) || this.#differ(this.placeOf(key), entry)) keys.add(key);
    }
    return [...keys];
  }

  async *#steps(
    key: string,
    from: Entry | undefined,
    signal: AbortSignal,
  ): AsyncIterable<Step<Entry, Identified<Event>>> {
    const { view, at } = this.#publication;
    const to = this.#targets.get(key);
    if (!this.#differ(from, to)) return;
    for await (const { events, entry } of view.steps({ key, from, to }, signal)) {
      const identify = (event: Event, n: number): Identified<Event> =>
        this.#ids.identify(event, { key, step: [entry, n], at });
      yield { events: events.map(identify), entry };
    }
  }

  #differ(a: Entry | undefined, b: Entry | undefined): boolean {
    return a !== b && (a === undefined || b === undefined || !this.same(a, b));
  }
}
