import { SnapcapError } from "@snapcap/core";
import { onAbort, quote } from "@snapcap/core/internal";
import type { CheckedRule } from "./rules.ts";

const MAX_WAITERS = 10_000;

/** Takes a request out of the line: it goes, or with a refusal it fails. */
type Waiter = (refusal?: { reason: unknown }) => void;

/** The requests that wait on one rule, by tenant. */
export class WaitingLine {
  readonly #rule: CheckedRule;
  readonly #onChange: (tenant: string) => void;
  /** In the order of the tenants' turns, each with its oldest request first. */
  readonly #waiters = new Map<string, Set<Waiter>>();
  #size = 0;

  /** `onChange` is called when a tenant's first request has joined, or its last has left. */
  constructor(rule: CheckedRule, onChange: (tenant: string) => void) {
    this.#rule = rule;
    this.#onChange = onChange;
  }

  /** The tenant whose turn it is, or `undefined` if nobody waits. */
  get next(): string | undefined {
    return this.#waiters.keys().next().value;
  }

  /** The tenants that have a request waiting. */
  tenants(): Iterable<string> {
    return this.#waiters.keys();
  }

  /** Whether the tenant has a request waiting. */
  has(tenant: string): boolean {
    return this.#waiters.has(tenant);
  }

  /** Resolves when released. Rejects on abort, and with `limit` if the line is full. */
  join(tenant: string, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#size >= MAX_WAITERS) throw lineIsFull(this.#rule);
      const waiters = this.#waiters.get(tenant) ?? new Set();
      const waiter: Waiter = (refusal) => {
        stopListening?.();
        waiters.delete(waiter);
        this.#size--;
        if (waiters.size === 0 && this.#waiters.delete(tenant)) this.#onChange(tenant);
        if (refusal) reject(refusal.reason);
        else resolve();
      };
      const stopListening = signal && onAbort(signal, () => waiter({ reason: signal.reason }));
      this.#waiters.set(tenant, waiters.add(waiter));
      this.#size++;
      if (waiters.size === 1) this.#onChange(tenant);
    });
  }

  /** Lets the tenant's oldest request go, and sends the tenant to the back of the line. */
  release(tenant: string): void {
    const waiters = this.#waiters.get(tenant);
    if (!waiters) return;
    this.#waiters.delete(tenant);
    this.#waiters.set(tenant, waiters);
    waiters.values().next().value?.();
  }

  /** Rejects every request that waits. */
  refuseAll(reason: unknown): void {
    for (const waiters of this.#waiters.values()) for (const waiter of waiters) waiter({ reason });
  }
}

function lineIsFull({ match }: CheckedRule): SnapcapError {
  return new SnapcapError(
    "limit",
    `${MAX_WAITERS} requests already wait on the throttle rule ${quote(String(match))}. ` +
      "Start fewer at once, or poll less often.",
  );
}
