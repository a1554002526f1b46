/** Results by the source text that they came from. Past its size, the least recently used go. */
export class SourceCache<T> {
  readonly #results = new Map<string, T>();
  readonly #maxChars: number;
  #chars = 0;

  constructor(maxChars: number) {
    this.#maxChars = maxChars;
  }

  get(source: string, make: () => T): T {
    const result = this.#results.get(source) ?? make();
    if (!this.#results.delete(source)) this.#chars += source.length;
    this.#results.set(source, result);
    for (const oldest of this.#results.keys()) {
      if (this.#chars <= this.#maxChars) break;
      this.#results.delete(oldest);
      this.#chars -= oldest.length;
    }
    return result;
  }
}
