import type { Schema, UserId } from "@snapcap/core";

/** Anything that a feed delivers. Listeners choose by `type`. */
export interface FeedEvent {
  readonly type: string;
}

/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** Call it to unsubscribe. Its `signal` aborts when the subscription ends, for whatever reason. */
export type Subscription = Unsubscribe & { readonly signal: AbortSignal };

/** An event's identity and time. */
export interface EventInfo {
  /** The same each time that this event is repeated, and for no other event. */
  id: string;
  /** When it happened, or else when it was seen. */
  at: Date;
}

/** An event as it is delivered. An `id` or `at` that its source gave it is kept. */
export type Identified<Event> = Event extends unknown
  ? Event & Omit<EventInfo, keyof Event>
  : never;

/** The state of each thing that a source follows, by key: for example, each chat's last message. */
export type Entries<Entry> = ReadonlyMap<string, Entry>;

/** A key whose present entry, `to`, differs from the last one delivered to a listener, `from`. */
export interface Difference<Entry> {
  key: string;
  from: Entry | undefined;
  to: Entry | undefined;
}

/** The unit of progress: once `events` are delivered, `entry` is stored as the key's state. */
export interface Step<Entry, Event> {
  events: readonly Event[];
  entry: Entry | undefined;
}

/** What the service looked like at one moment. It must not change afterwards. */
export interface View<Entry, Event> {
  /** Called only when needed. Keys that are gone are delivered first, then these in their order. */
  entries(): Entries<Entry>;
  /** Puts the keys that differ into another order of delivery. It must return them all. */
  order?(differences: Difference<Entry>[]): Iterable<Difference<Entry>>;
  /**
   * The events that lead from one entry to another. Steps are read one at a time, so they may be
   * fetched lazily. If they throw or end early, a later sync resumes after the last one delivered.
   */
  steps(
    difference: Difference<Entry>,
    signal: AbortSignal,
  ): Iterable<Step<Entry, Event>> | AsyncIterable<Step<Entry, Event>>;
}

/** One kind of change, as a feed needs to know it. */
export interface FeedSource<Entry, Event> {
  /** Part of the baseline's key, such as `messages`. */
  readonly name: string;
  /** Checks a stored entry. Entries are stored as JSON. */
  readonly entry: Schema<Entry>;
  /** Whether two entries are equal, so that no event lies between them. */
  same(a: Entry, b: Entry): boolean;
  /**
   * Asks the service, changing nothing, and resolves to a function that applies the answer. The
   * feed does not call that function if the sync was aborted.
   */
  fetch(account: UserId, signal: AbortSignal): Promise<() => View<Entry, Event>>;
  /** Whether a failure of `steps` concerns its key alone, so that `watch()` need not back off. */
  isIsolated?(error: unknown): boolean;
  /** The session has ended: forget what is cached of its account. */
  end?(): void;
}
