import { getHeapStatistics } from "node:v8";
import { SnapcapError } from "@snapcap/core";

/** What a record takes apart from its text, in bytes. */
const RECORD_BYTES = 200;
/** The rest is for what the caller makes of the answer. */
const SHARE_OF_HEAP = 0.4;

/** Counts what one read keeps in memory. A small zip can unpack to more than the heap holds. */
export class Holding {
  readonly #advice: string;
  #room = getHeapStatistics().heap_size_limit * SHARE_OF_HEAP;

  constructor(advice = "Ask for a download of a shorter date range") {
    this.#advice = advice;
  }

  /** Takes room for a record with so many characters, or throws `limit`. */
  add(characters: number): void {
    this.#room -= RECORD_BYTES + 2 * characters;
    if (this.#room >= 0) return;
    const more = "or give Node more memory with NODE_OPTIONS=--max-old-space-size=8192";
    throw new SnapcapError(
      "limit",
      `That is too much to hold in memory. ${this.#advice}, ${more}.`,
    );
  }

  /** Gives that room back. */
  drop(characters: number): void {
    this.#room += RECORD_BYTES + 2 * characters;
  }
}
