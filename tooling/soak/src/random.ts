import { hash } from "node:crypto";

/** A seeded stream of choices. Streams of different names do not disturb each other. */
export class Random {
  #state: number;

  constructor(seed: number, name: string) {
    this.#state = Number.parseInt(hash("sha256", `${seed} ${name}`).slice(0, 8), 16);
  }

  /** A whole number from 0 up to, but not with, `bound`. */
  below(bound: number): number {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * bound);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}
