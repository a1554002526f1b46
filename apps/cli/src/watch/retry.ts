import { backOffMs, sleep } from "@snapcap/core/internal";

const PAUSES = { firstMs: 500, maxMs: 60_000 };

/** How a delivery is repeated. */
export interface Retry {
  /** After this many tries, the last failure is thrown. */
  tries: number;
  signal: AbortSignal;
  /** Gets the first failure only: a hook that is down fails alike each time. */
  onFailure(error: unknown): void;
}

/** Tries until it works, with pauses that double up to a minute. Gives the number of tries. */
export async function withRetries(attempt: () => Promise<void>, retry: Retry): Promise<number> {
  for (let tries = 1; ; tries++) {
    try {
      await attempt();
      return tries;
    } catch (error) {
      retry.signal.throwIfAborted();
      if (tries >= retry.tries) throw error;
      if (tries === 1) retry.onFailure(error);
      await sleep(backOffMs(tries, PAUSES, error), retry.signal);
    }
  }
}
