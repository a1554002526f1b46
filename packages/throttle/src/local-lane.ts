import { MAX_TIMER_MS } from "@snapcap/core/internal";
import { countTokens, takeTokens, timeToToken } from "./bucket.ts";
import type { Lane } from "./gate.ts";
import { PriorityLine } from "./priority-line.ts";
import type { CheckedRule } from "./rules.ts";

/** One rule's budget on this process's monotonic clock. Idle, it has no line and no timer. */
export class LocalLane implements Lane {
  readonly #rule: CheckedRule;
  #fullAt = Number.NEGATIVE_INFINITY;
  /** Requests that were let through and are not yet charged. */
  #uncharged = 0;
  #line: PriorityLine | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(rule: CheckedRule) {
    this.#rule = rule;
  }

  enter(tenant: string, signal: AbortSignal | undefined, background?: boolean): Promise<void> {
    if (this.#line) return this.#line.join(tenant, signal, background);
    // The token is taken in a microtask, since the request cannot leave before the caller's
    // synchronous code ends. Otherwise that code's time would count towards the next interval.
    if (this.#uncharged === 0) void Promise.resolve().then(this.#serve);
    if (countTokens(this.#rule, this.#fullAt, performance.now()) > this.#uncharged) {
      this.#uncharged++;
      return Promise.resolve();
    }
    this.#line = new PriorityLine(this.#rule, () => this.#stopIfEmpty());
    return this.#line.join(tenant, signal, background);
  }

  /** Releases the requests that have a token. It reads the clock, since timers fire early or late. */
  readonly #serve = (): void => {
    const [rule, now] = [this.#rule, performance.now()];
    this.#fullAt = takeTokens(rule, this.#fullAt, now, this.#uncharged);
    this.#uncharged = 0;
    while (this.#line?.next !== undefined && countTokens(rule, this.#fullAt, now) > 0) {
      this.#fullAt = takeTokens(rule, this.#fullAt, now, 1);
      this.#line.release(this.#line.next);
    }
    if (!this.#line) return;
    const wait = Math.ceil(timeToToken(rule, this.#fullAt, now));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#serve, Math.min(wait, MAX_TIMER_MS));
  };

  #stopIfEmpty(): void {
    if (this.#line?.next !== undefined) return;
    clearTimeout(this.#timer);
    this.#line = undefined;
    this.#timer = undefined;
  }
}
