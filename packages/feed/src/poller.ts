import { type ErrorHandler, isSnapcapError } from "@snapcap/core";

/** What a poller syncs, and how often. */
export interface Polling {
  sync(signal: AbortSignal): Promise<void>;
  intervalMs: number;
  /** How long to wait after so many failures in a row. */
  pauseAfter(failures: number, error: unknown): number;
  report: ErrorHandler;
  /** Whether its timer keeps the process alive. */
  keepsAlive: boolean;
  /** When anyone last synced, as `Date.now()` counts. Their sync postpones the next one. */
  syncedAt?(): number | undefined;
}

/** The longest that failures make a poller wait, unless the service asks for longer. */
export const MAX_PAUSE_MS: number = 5 * 60_000;
const MIN_PAUSE_MS = 1000;
/** So many syncs may follow one another without a break. A flood of requests then gets one a second. */
const MAX_BURST = 10;

/** Syncs at once, whenever it is asked to, and after an interval in any case. */
export class Poller {
  /** Resolves when the first sync has ended, well or not. */
  readonly tried: Promise<void>;
  readonly #polling: Polling;
  #isWanted = false;
  #isStopped = false;
  /** Made for each sync, since an idle client should not hold one. */
  #syncing: AbortController | undefined;
  #pause: { end(): void; endsOnRequest: boolean } | undefined;

  constructor(polling: Polling) {
    this.#polling = polling;
    this.tried = new Promise((resolve) => void this.#run(resolve));
  }

  /** Asks for a sync that starts after this call. All that ask during a sync share the next. */
  request(): void {
    this.#isWanted = true;
    if (this.#pause?.endsOnRequest) this.#pause.end();
  }

  stop(): void {
    this.#isStopped = true;
    this.#syncing?.abort();
    this.#pause?.end();
  }

  async #run(onTried: () => void): Promise<void> {
    const { intervalMs, syncedAt } = this.#polling;
    for (let failures = 0, burst = 0; !this.#isStopped; ) {
      const failure = await this.#sync();
      onTried();
      if (failure) {
        await this.#backOff(failure.error, ++failures);
        continue;
      }
      failures = 0;
      burst = this.#isWanted ? burst + 1 : 0;
      if (burst >= MAX_BURST) await this.#wait(MIN_PAUSE_MS, false);
      for (let leftMs = intervalMs; leftMs > 0 && leftMs <= intervalMs; ) {
        await this.#wait(leftMs, true);
        if (this.#isWanted || this.#isStopped) break;
        leftMs = (syncedAt?.() ?? -Infinity) + intervalMs - Date.now();
      }
    }
  }

  async #sync(): Promise<{ error: unknown } | undefined> {
    this.#isWanted = false;
    this.#syncing = new AbortController();
    try {
      await this.#polling.sync(this.#syncing.signal);
      return undefined;
    } catch (error) {
      if (!this.#isStopped) this.#polling.report(error);
      return { error };
    } finally {
      this.#syncing = undefined;
    }
  }

  /** A request ends the pause early only after a network failure, which it shows to be over. */
  async #backOff(error: unknown, failures: number): Promise<void> {
    const pauseMs = this.#polling.pauseAfter(failures, error);
    const fixedMs = isSnapcapError(error, "network") ? Math.min(MIN_PAUSE_MS, pauseMs) : pauseMs;
    await this.#wait(fixedMs, false);
    if (pauseMs > fixedMs) await this.#wait(pauseMs - fixedMs, true);
  }

  #wait(ms: number, endsOnRequest: boolean): Promise<void> {
    return new Promise((resolve) => {
      if (this.#isStopped || (endsOnRequest && this.#isWanted)) return resolve();
      const end = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(end, ms);
      if (!this.#polling.keepsAlive) timer.unref();
      this.#pause = { end, endsOnRequest };
    });
  }
}
