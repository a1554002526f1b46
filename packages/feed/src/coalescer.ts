/** Runs one job at a time. Requests that come during a run share the single run that follows it. */
export class Coalescer {
  readonly #job: () => Promise<void>;
  #last: Promise<void> = Promise.resolve();
  #queued = false;

  constructor(job: () => Promise<void>) {
    this.#job = job;
  }

  /** The outcome of the last run that was asked for. */
  get last(): Promise<void> {
    return this.#last;
  }

  /** Resolves to the outcome of a run that starts after this call. */
  request(): Promise<void> {
    if (this.#queued) return this.#last;
    this.#queued = true;
    const start = (): Promise<void> => {
      this.#queued = false;
      return this.#job();
    };
    this.#last = this.#last.then(start, start);
    return this.#last;
  }
}
