import { untilAborted } from "./waiting.ts";

/** Work that several callers wait for. Each may give up; the work is aborted when all have. */
export class SharedTask<T> {
  readonly #controller = new AbortController();
  readonly #result: Promise<T>;
  #waiters = 0;
  #settled = false;

  constructor(work: (signal: AbortSignal) => Promise<T>) {
    this.#result = work(this.#controller.signal).finally(() => {
      this.#settled = true;
    });
  }

  /** Whether a new caller may still join: the work has neither ended nor been aborted. */
  get open(): boolean {
    return !this.#settled && !this.#controller.signal.aborted;
  }

  /** The signal that the work was given. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Waits for the work, or until `signal` aborts. */
  async join(signal?: AbortSignal): Promise<T> {
    this.#waiters++;
    try {
      return await untilAborted(this.#result, signal);
    } finally {
      if (--this.#waiters === 0 && !this.#settled) this.abort(signal?.reason);
    }
  }

  /** Aborts the work for everyone. */
  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }
}
