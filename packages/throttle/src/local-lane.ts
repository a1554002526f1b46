import { takeToken, timeToToken } from "./bucket.ts";
import type { Lane } from "./gate.ts";
import type { CheckedRule } from "./rules.ts";
import { WaitingLine } from "./waiting-line.ts";

/** Node fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** One rule's budget on this process's monotonic clock. Idle, it has no line and no timer. */
export class LocalLane implements Lane {
  readonly #rule: CheckedRule;
  #fullAt = Number.NEGATIVE_INFINITY;
  #line: WaitingLine | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(rule: CheckedRule) {
    this.#rule = rule;
  }

  enter(tenant: string, signal: AbortSignal | undefined): Promise<void> | undefined {
    if (!this.#line) {
      if (this.#takeOrSetTimer()) return undefined;
      this.#line = new WaitingLine(this.#rule, () => this.#restIfEmpty());
    }
    return this.#line.join(tenant, signal);
  }

  /** The clock decides, never the timer, which may fire early or late. */
  #takeOrSetTimer(): boolean {
    const now = performance.now();
    const wait = timeToToken(this.#rule, this.#fullAt, now);
    if (wait > 0) {
      this.#timer = setTimeout(() => this.#serve(), Math.min(Math.ceil(wait), MAX_TIMER_MS));
      return false;
    }
    this.#fullAt = takeToken(this.#rule, this.#fullAt, now);
    return true;
  }

  #serve(): void {
    while (this.#line?.next !== undefined && this.#takeOrSetTimer()) {
      this.#line.release(this.#line.next);
    }
  }

  #restIfEmpty(): void {
    if (this.#line?.next !== undefined) return;
    clearTimeout(this.#timer);
    this.#line = undefined;
    this.#timer = undefined;
  }
}
