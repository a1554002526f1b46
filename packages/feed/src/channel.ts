import { setImmediate } from "node:timers/promises";
import type { CallOptions, DataStore, ErrorHandler, UserId } from "@snapcap/core";
import {
  accountWritesEnded,
  assertDataStore,
  createReporter,
  hasErrorHandler,
  onAbort,
  parseOptions,
  quote,
  signalIn,
  untilAborted,
} from "@snapcap/core/internal";
import { aFunction, type FeedOptions, feedOptions } from "./options.ts";
import { type Backlog, isFinal, type Receiver, Round, Subscriber } from "./round.ts";
import { endWithSession } from "./session-end.ts";
import type { EventInfo, FeedEvent, Subscription } from "./source.ts";

/** What a channel needs of the one who publishes on it. */
export interface Publisher {
  /** Part of each consumer's key, such as `friends`. */
  name: string;
  /** What a watch does at each poll. It ends by publishing. */
  sync(signal: AbortSignal): Promise<void>;
  /** Whether a sync records what it finds, so that it is worth making while delivery is stalled. */
  records?: boolean;
  /** Whether a failure of delivery concerns one key alone, so that a watch need not back off. */
  isIsolated?(error: unknown): boolean;
  /** The session has ended. */
  end(): void;
}

/** Called when a round starts, so never while nobody is subscribed. */
type OpenBacklog<Place, Event> = () => Backlog<Place, Event> | Promise<Backlog<Place, Event>>;

/** Holds the subscribers to one kind of change, and runs their rounds in the background. */
export class Channel<Place, Event extends FeedEvent> {
  /** The `onError` option, made safe to call. */
  readonly report: ErrorHandler;
  readonly publisher: Publisher;
  readonly #consumer: string;
  readonly #dataStore: DataStore;
  readonly #onSubscribed: FeedOptions["onSubscribed"];
  readonly #subscribers = new Set<Subscriber<Place, Event>>();
  /** The rounds of the present session, which run one at a time. */
  #rounds: Rounds<Place, Event> = { last: Promise.resolve() };
  /** Resolves once those who attach in the same tick as the first subscriber have done so. */
  #gathered: Promise<void> | undefined;
  /** The writes that were under way when the session ended, which may have to be taken back. */
  #lastWrites: Promise<void> | undefined;
  /** How many callers wait for delivery. Its failure is thrown to them, and not reported. */
  #waiting = 0;
  #lasting = 0;

  constructor(publisher: Publisher, options: FeedOptions) {
    this.#consumer = parseOptions(feedOptions, options, "options").consumer;
    assertDataStore(options.dataStore, "dataStore");
    this.#dataStore = options.dataStore;
    this.report = createReporter(options.onError);
    this.publisher = publisher;
    this.#onSubscribed = options.onSubscribed;
    endWithSession(options.rpc, this);
  }

  /** Where this consumer's place is kept. Its name is percent-encoded, to suit every back end. */
  keyOf(account: UserId): string {
    const consumer = encodeURIComponent(this.#consumer);
    return `local_snapcap:feed:${this.publisher.name}:${account}:${consumer}`;
  }

  /** Attaches a listener for one type. */
  on(
    type: string,
    callback: (event: Event, info: EventInfo) => unknown,
    options?: CallOptions,
  ): Subscription {
    parseOptions(aFunction, callback, "callback");
    let hasWarned = false;
    const receive = async (event: Event): Promise<boolean> => {
      try {
        const { id, at } = event as Event & EventInfo;
        await callback(event, { id, at });
        return true;
      } catch (error) {
        if (hasErrorHandler(this.report)) this.report(error);
        else if (!hasWarned) warnOfListener(type, error);
        hasWarned = true;
        return false;
      }
    };
    const wants = (event: Event): boolean => event.type === type;
    return this.attach({ everyChange: false, lasting: true, wants, receive }, signalIn(options));
  }

  /** Attaches a listener or a watch. The first one gets the backlog that was waiting. */
  attach(receiver: Receiver<Event>, signal: AbortSignal | undefined): Subscription {
    const subscriber = new Subscriber<Place, Event>(receiver);
    const { subscription } = subscriber;
    if (signal?.aborted) {
      subscription();
      return subscription;
    }
    const stopListening = signal && onAbort(signal, subscription);
    subscription.signal.addEventListener("abort", () => {
      stopListening?.();
      this.#subscribers.delete(subscriber);
      if (this.#subscribers.size === 0) this.#rounds.running?.abort();
      if (receiver.lasting && --this.#lasting === 0) this.#onSubscribed?.(false);
    });
    if (this.#subscribers.add(subscriber).size === 1) {
      this.#gathered = setImmediate();
      this.#queueRound();
    }
    if (receiver.lasting && ++this.#lasting === 1) this.#onSubscribed?.(true);
    return subscription;
  }

  /** Replaces the backlog, and returns at once. */
  publish(open: OpenBacklog<Place, Event>): void {
    const rounds = this.#rounds;
    if (rounds.untold) this.report(rounds.untold);
    Object.assign(rounds, { open, failure: undefined, untold: undefined });
    // No round will follow, whose outcome would replace an old failure.
    if (this.#subscribers.size === 0) rounds.last = rounds.last.catch(() => {});
    this.#queueRound();
  }

  /** After a sync: lets the next round offer again what a listener did not take. */
  retryFailed(): void {
    for (const subscriber of this.#subscribers) subscriber.retryFailed();
  }

  /** The store has failed a sync, so there is no backlog until the next is published. */
  fail(failure: unknown): void {
    Object.assign(this.#rounds, { open: undefined, failure });
    if (!this.#tell(failure)) this.#rounds.untold = failure;
  }

  /** Waits for `sync`, and then for the last round that was asked for. Throws what failed. */
  async delivered(signal: AbortSignal | undefined, sync?: Promise<void>): Promise<void> {
    this.#waiting++;
    try {
      await sync;
      await untilAborted(this.#rounds.last, signal);
      this.#rounds.untold = undefined;
      if (this.#rounds.failure) throw this.#rounds.failure;
    } finally {
      this.#waiting--;
    }
  }

  /** Stores what was delivered so far, without waiting for a listener. */
  async save(): Promise<void> {
    await this.#lastWrites;
    await this.#rounds.backlog?.save(false);
  }

  /** Ends every subscription. `reason` is there if this process did not end the session itself. */
  end(reason?: unknown): void {
    this.publisher.end();
    this.#lastWrites = accountWritesEnded(this.#dataStore);
    this.#rounds.running?.abort();
    // Nothing of this account reaches the next, and a listener that never settles does not stall it.
    this.#rounds = { last: Promise.resolve() };
    const subscribers = [...this.#subscribers];
    if (reason && subscribers.some(({ receiver }) => !receiver.end)) this.report(reason);
    for (const { receiver, subscription } of subscribers) {
      receiver.end?.(reason);
      subscription();
    }
  }

  /** All that is published during a round shares the one round that follows it. */
  #queueRound(): void {
    const rounds = this.#rounds;
    if (rounds.isQueued || !rounds.open || this.#subscribers.size === 0) return;
    rounds.isQueued = true;
    const run = (): Promise<void> => this.#runRound(rounds);
    rounds.last = rounds.last.then(run, run);
    rounds.last.catch(() => {});
  }

  async #runRound(rounds: Rounds<Place, Event>): Promise<void> {
    await this.#gathered;
    rounds.isQueued = false;
    if (rounds !== this.#rounds || !rounds.open || this.#subscribers.size === 0) return;
    rounds.running = new AbortController();
    const { signal } = rounds.running;
    try {
      rounds.backlog = await rounds.open();
      const failures = await new Round(rounds.backlog, this.#subscribers, signal).run();
      if (rounds === this.#rounds) failures.slice(1).forEach(this.report);
      if (failures.length > 0) throw failures[0];
    } catch (error) {
      if (rounds !== this.#rounds) return;
      this.#tell(error);
      throw error;
    }
  }

  /**
   * A failure that only a person can mend ends the lasting watches, and one that nobody gets is
   * reported. Returns false if it is left for `delivered()` to throw.
   */
  #tell(failure: unknown): boolean {
    const watches = [...this.#subscribers].filter(
      ({ receiver }) => receiver.end && receiver.lasting && isFinal(failure),
    );
    for (const { receiver } of watches) receiver.end?.(failure);
    if (watches.length === 0 && this.#waiting === 0) this.report(failure);
    return watches.length > 0 || this.#waiting === 0;
  }
}

interface Rounds<Place, Event> {
  /** The outcome of the last round that was asked for. */
  last: Promise<void>;
  isQueued?: boolean;
  open?: OpenBacklog<Place, Event>;
  /** Why there is no `open`, if the store failed. */
  failure?: unknown;
  /** That failure, until a caller who waits has thrown it. */
  untold?: unknown;
  /** The backlog of the latest round to start, and the way to stop that round. */
  backlog?: Backlog<Place, Event>;
  running?: AbortController;
}

function warnOfListener(type: string, error: unknown): void {
  const said = error instanceof Error ? `: ${quote(error.message)}` : "";
  process.emitWarning(
    `A listener for ${quote(type)} failed${said}. It is offered the event again at each sync. ` +
      "Pass onError to be told of each failure.",
    { type: "SnapcapWarning", code: "listener" },
  );
}
