import type { DataStore, ErrorHandler, ThrottleGate } from "@snapcap/core";
import {
  assertDataStore,
  callQuietly,
  createReporter,
  MAX_TIMER_MS,
  Mutex,
  sleep,
  untilAborted,
  updateKey,
} from "@snapcap/core/internal";
import { takeTokens, timeToToken } from "./bucket.ts";
import { BUDGET_KEY, decodeBudgets, encodeBudgets } from "./budget-record.ts";
import { createGate, type Lane } from "./gate.ts";
import type { CheckedRule, ThrottleConfig, ThrottleRule } from "./rules.ts";

/** What a stored throttle is made from. */
export interface StoredThrottleOptions extends ThrottleConfig {
  /** Keeps the budget. Processes that run at the same time share it safely only with `update`. */
  dataStore: DataStore;
  /** Is told each time that a request has to wait, and for how long at least. */
  onWait?: ((wait: { rule: ThrottleRule; waitMs: number }) => void) | undefined;
  /** Gets each failure of the store. The budget then holds within this gate alone. */
  onError?: ErrorHandler | undefined;
}

/** A slower write delays its request, so that delay is added to the next request's wait. */
const SLOW_WRITE_MS = 20;

/**
 * One budget for every process that uses the store, now or later: the gate for a program that runs
 * briefly and often. Each request that matches a rule costs a write.
 */
export function createStoredThrottle(options: StoredThrottleOptions): ThrottleGate {
  assertDataStore(options?.dataStore, "dataStore");
  const shared = { ...options, onError: createReporter(options.onError), wasStored: false };
  return createGate(options, (rule) => new StoredLane(rule, shared));
}

/** What a gate's lanes share. `wasStored` says that one of them has found or written the record. */
type Shared = StoredThrottleOptions & { wasStored: boolean };

/** One rule's budget in a store. Waiting reserves nothing, so a killed process holds nobody up. */
class StoredLane implements Lane {
  readonly #rule: CheckedRule;
  readonly #options: Shared;
  readonly #queue = new Mutex();
  /** A copy of the stored time at which the bucket is full, used when the store fails. */
  #fullAt = 0;

  constructor(rule: CheckedRule, options: Shared) {
    this.#rule = rule;
    this.#options = options;
  }

  enter(_tenant: string, signal: AbortSignal | undefined): Promise<void> {
    return untilAborted(
      this.#queue.take(() => this.#waitForToken(signal)),
      signal,
    );
  }

  async #waitForToken(signal: AbortSignal | undefined): Promise<void> {
    const rule = this.#rule;
    for (;;) {
      signal?.throwIfAborted();
      let [waitMs, chargedAt] = [0, 0];
      await this.#change((fullAt, now) => {
        [waitMs, chargedAt] = [Math.ceil(timeToToken(rule, fullAt, now)), now];
        return waitMs > 0 ? fullAt : takeTokens(rule, fullAt, now, 1);
      }).catch(this.#options.onError);
      if (waitMs <= 0) return this.#chargeDelay(Date.now() - chargedAt);
      if (this.#options.onWait) callQuietly(this.#options.onWait, { rule, waitMs });
      await sleep(Math.min(waitMs, MAX_TIMER_MS), signal);
    }
  }

  /** The request does not wait for this write, and loses nothing if it fails. */
  #chargeDelay(lateMs: number): void {
    if (lateMs <= SLOW_WRITE_MS) return;
    const due = this.#fullAt + lateMs;
    this.#fullAt = due;
    this.#change((fullAt) => Math.max(fullAt, due)).catch(() => {});
  }

  /** Updates the time at which the bucket is full: in the store, and in memory in any case. */
  async #change(next: (fullAt: number, now: number) => number): Promise<void> {
    const { match, burst, minIntervalMs } = this.#rule;
    const name = String(match);
    const apply = (stored: number, now: number): number =>
      // Capped at a whole refill from now: a later time means that the clock or the rules changed.
      next(Math.min(Math.max(stored, this.#fullAt), now + burst * minIntervalMs), now);
    let fullAt = 0;
    try {
      await updateKey(this.#options.dataStore, BUDGET_KEY, (bytes) => {
        const [budgets, now] = [decodeBudgets(bytes), Date.now()];
        fullAt = apply(budgets.get(name) ?? 0, now);
        // An erased record is not brought back. The budget holds in memory until a new gate stores one.
        if (fullAt === budgets.get(name) || (!bytes && this.#options.wasStored)) return bytes;
        return encodeBudgets(budgets.set(name, fullAt), now);
      });
      this.#options.wasStored = true;
    } catch (error) {
      fullAt = apply(0, Date.now());
      throw error;
    } finally {
      this.#fullAt = fullAt;
    }
  }
}
