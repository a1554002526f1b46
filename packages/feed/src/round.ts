import { isSnapcapError } from "@snapcap/core";
import { isUnreadable } from "@snapcap/core/internal";
import type { Step, Subscription } from "./source.ts";

/**
 * The events that are not yet delivered to a consumer, from a journal or from a baseline. They are
 * grouped by key, such as a user or a conversation: a failed event holds back only its own key's
 * later ones. A place says how far a key's events are delivered.
 */
export interface Backlog<Place, Event> {
  /** The work, in order of delivery. `split` are the keys whose place differs between subscribers. */
  tasks(split: ReadonlySet<string>): Iterable<Task<Place, Event>>;
  /** The place that every subscriber has reached for a key. */
  placeOf(key: string): Place | undefined;
  move(key: string, place: Place | undefined): void;
  same(a: Place, b: Place): boolean;
  /** Stores the moves so far. `finished` says that no task will follow. */
  save(finished: boolean): Promise<void>;
  /** A save costs as much as the stored record is long, so a long one is saved less often. */
  readonly saveEveryMs: number;
}

/** Some of one key's events. A key may have several tasks, with other keys' in between. */
export interface Task<Place, Event> {
  key: string;
  /** The steps for the subscribers that have this `place` and this `everyChange`. */
  steps(
    subscribers: { place: Place | undefined; everyChange: boolean },
    signal: AbortSignal,
  ): Iterable<Step<Place, Event>> | AsyncIterable<Step<Place, Event>>;
}

/** How events reach one listener or watcher. */
export interface Receiver<Event> {
  /** Whether it also wants the changes that were undone since. */
  everyChange: boolean;
  /** Whether it stays after one sync. */
  lasting: boolean;
  wants(event: Event): boolean;
  /** Resolves to whether the event was delivered, and never rejects. */
  receive(event: Event): Promise<boolean>;
  /** Only a watch has it: ends the watch, which throws `error` if there is one. */
  end?(error: unknown): void;
}

/** A receiver, with the progress that it has made beyond its consumer's stored place. */
export class Subscriber<Place, Event> {
  /** Its place for the keys that another subscriber holds back. */
  readonly ahead: Map<string, Place | undefined> = new Map();
  /** The keys whose event it failed to take. They are skipped until a later sync. */
  readonly failed: Set<string> = new Set();
  readonly subscription: Subscription;
  readonly receiver: Receiver<Event>;
  #busy = false;

  constructor(receiver: Receiver<Event>) {
    const controller = new AbortController();
    this.subscription = Object.assign(() => controller.abort(), { signal: controller.signal });
    this.receiver = receiver;
  }

  /** Resolves to whether it may move past the event. */
  async offer(key: string, event: Event): Promise<boolean> {
    if (!this.receiver.wants(event)) return true;
    if (this.subscription.signal.aborted) return false;
    this.#busy = true;
    const delivered = await this.receiver.receive(event);
    this.#busy = false;
    if (!delivered) this.failed.add(key);
    return delivered;
  }

  /** A sync during its own call does not count: a listener that syncs and throws would spin. */
  retryFailed(): void {
    if (!this.#busy) this.failed.clear();
  }
}

/** One pass that takes every subscriber through a backlog, one event at a time. */
export class Round<Place, Event> {
  readonly #backlog: Backlog<Place, Event>;
  readonly #subscribers: ReadonlySet<Subscriber<Place, Event>>;
  readonly #signal: AbortSignal;
  #checkpoint: NodeJS.Timeout | undefined;

  /** Subscribers may come and go during the round. `signal` ends it after the current event. */
  constructor(
    backlog: Backlog<Place, Event>,
    subscribers: ReadonlySet<Subscriber<Place, Event>>,
    signal: AbortSignal,
  ) {
    this.#backlog = backlog;
    this.#subscribers = subscribers;
    this.#signal = signal;
  }

  /** Resolves to what failed in reading steps or in saving. One key's failure holds up no other. */
  async run(): Promise<unknown[]> {
    const split = new Set([...this.#subscribers].flatMap(({ ahead }) => [...ahead.keys()]));
    const failures: unknown[] = [];
    for (const task of this.#backlog.tasks(split)) {
      if (this.#signal.aborted || stopsEveryKey(failures.at(-1))) break;
      await this.#runTask(task).catch((error) => this.#signal.aborted || failures.push(error));
    }
    clearTimeout(this.#checkpoint);
    await this.#backlog.save(true).catch((error) => failures.push(error));
    return failures;
  }

  /** Subscribers that stand at the same place share one walk. As a rule, that is all of them. */
  async #runTask(task: Task<Place, Event>): Promise<void> {
    const walked = new Set<Subscriber<Place, Event>>();
    this.#moveIfAgreed(task.key, [...this.#subscribers]);
    for (const subscriber of [...this.#subscribers]) {
      if (walked.has(subscriber) || subscriber.failed.has(task.key)) continue;
      const place = this.#placeOf(subscriber, task.key);
      const { everyChange } = subscriber.receiver;
      for (const other of this.#group(task.key, place, everyChange)) walked.add(other);
      if (!this.#signal.aborted) await this.#walk(task, place, everyChange);
    }
  }

  async #walk(
    task: Task<Place, Event>,
    from: Place | undefined,
    everyChange: boolean,
  ): Promise<void> {
    const { key } = task;
    let place = from;
    for await (const step of task.steps({ place, everyChange }, this.#signal)) {
      const present = [...this.#subscribers];
      let group = this.#signal.aborted ? [] : this.#group(key, place, everyChange);
      for (const event of step.events) {
        const delivered = await Promise.all(group.map((member) => member.offer(key, event)));
        group = group.filter((_, index) => delivered[index]);
      }
      if (group.length === 0) return;
      place = step.entry;
      for (const member of group) member.ahead.set(key, place);
      this.#moveIfAgreed(key, present);
      if (this.#signal.aborted) return;
    }
  }

  /** The only way in which delivery moves a key: when all subscribers stand at one place. */
  #moveIfAgreed(key: string, subscribers: Subscriber<Place, Event>[]): void {
    const places = subscribers.map((subscriber) => this.#placeOf(subscriber, key));
    const [place] = places;
    if (places.length === 0 || !places.every((other) => this.#same(other, place))) return;
    for (const { ahead } of subscribers) ahead.delete(key);
    if (place === this.#backlog.placeOf(key)) return;

    this.#backlog.move(key, place);
    this.#checkpoint ??= setTimeout(() => {
      this.#checkpoint = undefined;
      // The save at the round's end tries again, and reports a failure.
      this.#backlog.save(false).catch(() => {});
    }, this.#backlog.saveEveryMs);
  }

  #group(key: string, place: Place | undefined, everyChange: boolean): Subscriber<Place, Event>[] {
    return [...this.#subscribers].filter(
      (other) =>
        other.receiver.everyChange === everyChange &&
        !other.failed.has(key) &&
        this.#same(this.#placeOf(other, key), place),
    );
  }

  #placeOf({ ahead }: Subscriber<Place, Event>, key: string): Place | undefined {
    return ahead.has(key) ? ahead.get(key) : this.#backlog.placeOf(key);
  }

  #same(a: Place | undefined, b: Place | undefined): boolean {
    return a === b || (a !== undefined && b !== undefined && this.#backlog.same(a, b));
  }
}

/** Whether only a person can mend the error, so that polling should stop. */
export function isFinal(error: unknown): boolean {
  const codes = ["sign_in_required", "wrong_account", "config"] as const;
  return isUnreadable(error) || codes.some((code) => isSnapcapError(error, code));
}

/** Whether every other key's fetch would meet the same failure. */
function stopsEveryKey(error: unknown): boolean {
  const codes = ["rate_limited", "network"] as const;
  return isFinal(error) || codes.some((code) => isSnapcapError(error, code));
}
