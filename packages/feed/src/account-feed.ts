import { type DataStore, SharedTask, SnapcapError, type UserId } from "@snapcap/core";
import { Baseline, type Reading } from "./baseline.ts";
import { baselineKey } from "./baseline-format.ts";
import { type Audience, Delivery } from "./delivery.ts";
import type { Inheritance, View } from "./source.ts";

type Found<Entry> = Reading & { inheritance?: Inheritance<Entry> | undefined };

/** The error of work that a logout cut short. */
export function sessionEnded(): SnapcapError {
  return new SnapcapError("sign_in_required", "The session ended during a sync. Sign in again.");
}

/** One account's syncs, from asking the service to handing the answer over for delivery. */
export class AccountFeed<Entry, Event> {
  readonly id: UserId;
  readonly baseline: Baseline<Entry>;
  readonly delivery: Delivery<Entry, Event>;
  readonly #audience: Audience<Entry, Event>;
  #joinable: SharedTask<void> | undefined;
  /** The earliest view since the store last answered: the first baseline, if there is none. */
  #earliest: View<Entry, Event> | undefined;
  #started = 0;
  #landed = 0;
  #ended = false;

  constructor(id: UserId, audience: Audience<Entry, Event>, store: DataStore, consumer: string) {
    const { name, entry } = audience.source;
    this.id = id;
    this.baseline = new Baseline(store, {
      key: baselineKey(name, id, consumer),
      account: id,
      entry,
    });
    this.delivery = new Delivery(audience, this.baseline);
    this.#audience = audience;
  }

  sync(signal: AbortSignal | undefined): Promise<void> {
    if (!this.#joinable?.open) this.#joinable = new SharedTask((shared) => this.#sync(shared));
    return this.#joinable.join(signal);
  }

  /** Lets no later caller share the sync that is under way. */
  outdate(): void {
    this.#joinable = undefined;
  }

  end(): void {
    this.#ended = true;
    this.#joinable?.abort(sessionEnded());
    this.delivery.end();
  }

  async #sync(signal: AbortSignal): Promise<void> {
    const { source, subscribers, report } = this.#audience;
    const turn = ++this.#started;
    // The store is read now, not at delivery. By then another process may have stored a baseline
    // that is newer than our view, and the difference would tell its changes backwards.
    const [found, answer] = await Promise.allSettled([this.#read(), source.fetch(this.id, signal)]);
    if (turn === this.#started) this.outdate();
    if (this.#ended) throw sessionEnded();
    signal.throwIfAborted();
    if (answer.status === "rejected") throw answer.reason;
    if (turn < this.#landed) return this.baseline.save().catch(report);

    this.#landed = turn;
    const view = answer.value();
    this.#earliest ??= view;
    for (const subscriber of subscribers) subscriber.retryFailed();
    if (found.status === "rejected") {
      if (subscribers.size === 0) report(found.reason);
      return this.delivery.publish(view, found);
    }

    const { inheritance = (entries) => entries, ...reading } = found.value;
    const earliest = this.#earliest;
    this.#earliest = undefined;
    const value = reading.bytes
      ? reading
      : this.baseline.seed(reading, () => inheritance(earliest.entries()));
    this.delivery.publish(view, { status: "fulfilled", value });
    // A process may end right after its first sync, and the next must hear what changed since.
    await this.baseline.save().catch((error) => subscribers.size === 0 && report(error));
  }

  async #read(): Promise<Found<Entry>> {
    const reading = await this.baseline.read();
    if (reading.bytes) return reading;
    return { ...reading, inheritance: await this.#audience.source.inherit?.(this.id) };
  }
}
