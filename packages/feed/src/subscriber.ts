/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** Call it to unsubscribe. Its `signal` aborts when the subscription ends, for whatever reason. */
export type Subscription = Unsubscribe & { readonly signal: AbortSignal };

/** How events reach one listener or watcher. */
export interface Receiver<Event> {
  wants(event: Event): boolean;
  /** Resolves to whether the event was delivered, and never rejects. */
  receive(event: Event): Promise<boolean>;
}

/** A receiver, and how what it has heard differs from the baseline. */
export class Subscriber<Entry, Event> {
  /** Where it stands for the keys on which another subscriber holds the baseline back. */
  readonly ahead: Map<string, Entry | undefined> = new Map();
  /** The keys whose event it did not take. They rest until a later sync. */
  readonly failed: Set<string> = new Set();
  readonly subscription: Subscription;
  readonly #receiver: Receiver<Event>;
  #busy = false;

  constructor(receiver: Receiver<Event>) {
    const controller = new AbortController();
    this.subscription = Object.assign(() => controller.abort(), { signal: controller.signal });
    this.#receiver = receiver;
  }

  /** Resolves to whether it may move past the event. */
  async offer(key: string, event: Event): Promise<boolean> {
    if (!this.#receiver.wants(event)) return true;
    if (this.subscription.signal.aborted) return false;
    this.#busy = true;
    const delivered = await this.#receiver.receive(event);
    this.#busy = false;
    if (!delivered) this.failed.add(key);
    return delivered;
  }

  /** A sync during its own call does not count: a listener that syncs and throws would spin. */
  retryFailed(): void {
    if (!this.#busy) this.failed.clear();
  }
}
