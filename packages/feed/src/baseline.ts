import { type DataStore, readKey, updateKey } from "@snapcap/core";
import { type BaselineAddress, decodeBaseline, encodeBaseline } from "./baseline-format.ts";
import { Coalescer } from "./coalescer.ts";
import type { Amendment, Entries } from "./source.ts";

/** What the store held at one moment, and how many of our writes had ended before it. */
export interface Reading {
  bytes: Uint8Array | undefined;
  writes: number;
}

/** Something of ours on its way to the store. `savedBy` numbers the write that took it there. */
interface Pending<T> {
  value: T;
  savedBy: number;
}

const UNSAVED = Number.POSITIVE_INFINITY;

/**
 * How far one consumer has heard: a reading of the store, under the moves that we made since.
 * A write applies only those moves, so it keeps what another process did to other keys.
 */
export class Baseline<Entry> {
  readonly #store: DataStore;
  readonly #address: BaselineAddress<Entry>;
  readonly #moves = new Map<string, Pending<Amendment<Entry>>>();
  readonly #saves = new Coalescer(() => this.#write());
  #seed: Pending<Uint8Array> | undefined;
  #writes = 0;
  #bytes: Uint8Array | undefined;
  #entries: Entries<Entry> | undefined;

  constructor(store: DataStore, address: BaselineAddress<Entry>) {
    this.#store = store;
    this.#address = address;
  }

  /** Reads the store. Nothing changes until the reading is opened. */
  async read(): Promise<Reading> {
    const writes = this.#writes;
    return { writes, bytes: await readKey(this.#store, this.#address.key) };
  }

  /** Stands in for a reading that found nothing. `first` is used unless a seed is under way. */
  seed(reading: Reading, first: () => Entries<Entry>): Reading {
    if (!this.#seed || this.#seed.savedBy <= reading.writes) {
      this.#seed = { value: encodeBaseline(this.#address.account, first()), savedBy: UNSAVED };
    }
    return { ...reading, bytes: this.#seed.value };
  }

  /** Makes `get` and `keys` answer from this reading, or throws if it is damaged. */
  open({ bytes = new Uint8Array(), writes }: Reading): void {
    if (!this.#bytes || Buffer.compare(this.#bytes, bytes) !== 0) {
      this.#entries = decodeBaseline(bytes, this.#address);
      this.#bytes = bytes;
    }
    if (this.#seed && this.#seed.savedBy <= writes) this.#seed = undefined;
    for (const [key, move] of this.#moves) if (move.savedBy <= writes) this.#moves.delete(key);
  }

  get(key: string): Entry | undefined {
    const entry = this.#entries?.get(key);
    const move = this.#moves.get(key);
    return move ? move.value(entry) : entry;
  }

  /** Every key that may have an entry. Some come twice. */
  *keys(): Iterable<string> {
    yield* this.#entries?.keys() ?? [];
    yield* this.#moves.keys();
  }

  set(key: string, entry: Entry | undefined): void {
    this.#moves.set(key, { value: () => entry, savedBy: UNSAVED });
  }

  /** Changes an entry without knowing it, so it needs no reading. */
  amend(key: string, change: Amendment<Entry>): void {
    const earlier = this.#moves.get(key)?.value;
    const value: Amendment<Entry> = earlier ? (entry) => change(earlier(entry)) : change;
    this.#moves.set(key, { value, savedBy: UNSAVED });
  }

  /** Stores what has moved, if anything has. After a failure the next call tries it all again. */
  save(): Promise<void> {
    return this.#saves.request();
  }

  async #write(): Promise<void> {
    const seed = this.#seed?.savedBy === UNSAVED ? this.#seed : undefined;
    const moves = [...this.#moves].filter(([, move]) => move.savedBy === UNSAVED);
    if (!seed && moves.length === 0) return;

    await updateKey(this.#store, this.#address.key, (stored) => {
      const bytes = stored ?? seed?.value;
      if (!bytes || moves.length === 0) return bytes;
      const entries = decodeBaseline(bytes, this.#address);
      return applyMoves(entries, moves) ? encodeBaseline(this.#address.account, entries) : bytes;
    });
    this.#writes++;
    if (seed) seed.savedBy = this.#writes;
    for (const [, move] of moves) move.savedBy = this.#writes;
  }
}

/** Returns whether any entry changed. */
function applyMoves<Entry>(
  entries: Map<string, Entry>,
  moves: [string, Pending<Amendment<Entry>>][],
): boolean {
  let changed = false;
  for (const [key, move] of moves) {
    const before = entries.get(key);
    const after = move.value(before);
    if (after === undefined) entries.delete(key);
    else entries.set(key, after);
    changed ||= after !== before;
  }
  return changed;
}
