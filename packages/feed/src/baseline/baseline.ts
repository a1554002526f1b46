import type { Schema } from "@snapcap/core";
import { type AccountStore, decodeRecord, encodeRecord, Mutex } from "@snapcap/core/internal";
import * as z from "zod";
import { listOf } from "../list-of.ts";
import type { Entries } from "../source.ts";
import { type Salts, saltsSchema } from "./event-ids.ts";

/** What a baseline holds. Only a source that gives its events no ids has `salts`. */
interface Stored<Entry> {
  entries: Map<string, Entry>;
  salts?: Salts | undefined;
}

/** A value that we have to store. `savedBy` is the number of the write that stored it. */
interface Pending<T> {
  value: T;
  savedBy: number;
}

const UNSAVED = Number.POSITIVE_INFINITY;

/** The words for a consumer's record that cannot be read. */
export const CONSUMER_RECORD = {
  name: "The event baseline",
  cost: "Changes that were not yet delivered are then skipped. No events fire until then.",
};

const record = z.object({
  version: z.literal(1),
  account: z.string(),
  entries: listOf(z.tuple([z.string(), z.unknown()])),
  salts: saltsSchema.optional(),
});

/** A baseline whose entries fit a schema. */
export function baselineSchema<Entry>(
  entry: Schema<Entry>,
): z.ZodType<Stored<Entry> & { account: string }> {
  return record.transform(({ entries: unchecked, ...rest }, context) => {
    const entries = new Map<string, Entry>();
    for (const [key, value] of unchecked) {
      const result = entry.safeParse(value);
      if (!result.success) {
        context.addIssue("holds a bad entry");
        break;
      }
      entries.set(key, result.data);
    }
    return { ...rest, entries };
  });
}

/**
 * One consumer's last delivered entry for each key: what the store held, plus our moves since.
 * A write applies only those moves, so it keeps what another process did to other keys.
 */
export class Baseline<Entry> {
  readonly key: string;
  readonly #store: AccountStore;
  readonly #entry: Schema<Entry>;
  readonly #moves = new Map<string, Pending<Entry | undefined>>();
  readonly #saving = new Mutex();
  #salts: Pending<Salts> | undefined;
  #writes = 0;
  #opened: (Stored<Entry> & { bytes: Uint8Array }) | undefined;

  constructor(store: AccountStore, key: string, entry: Schema<Entry>) {
    this.key = key;
    this.#store = store;
    this.#entry = entry;
  }

  /** What the store holds, and how many of our writes had ended before. It is yet to be opened. */
  async read(): Promise<{ bytes: Uint8Array | undefined; writes: number }> {
    const writes = this.#writes;
    return { writes, bytes: await this.#store.get(this.key) };
  }

  /** Stores a first baseline, unless another process is quicker. Resolves to our bytes. */
  async create(entries: Entries<Entry>): Promise<Uint8Array> {
    const bytes = this.#encode(entries, this.salts);
    await this.#store.update(this.key, (stored) => stored ?? bytes);
    return bytes;
  }

  /** Makes `get` and `entries` answer from what `read` gave, or throws if that is damaged. */
  open(bytes: Uint8Array, writes: number): void {
    if (!this.#opened || Buffer.compare(this.#opened.bytes, bytes) !== 0) {
      this.#opened = { ...this.#decode(bytes), bytes };
    }
    if (this.#salts && this.#salts.savedBy <= writes) this.#salts = undefined;
    for (const [key, move] of this.#moves) if (move.savedBy <= writes) this.#moves.delete(key);
  }

  /** Every entry as it stands, if a baseline was ever opened. */
  entries(): Entries<Entry> | undefined {
    if (!this.#opened || this.#moves.size === 0) return this.#opened?.entries;
    return withMoves(new Map(this.#opened.entries), this.#moves);
  }

  get(key: string): Entry | undefined {
    const move = this.#moves.get(key);
    return move ? move.value : this.#opened?.entries.get(key);
  }

  set(key: string, value: Entry | undefined): void {
    this.#moves.set(key, { value, savedBy: UNSAVED });
  }

  get salts(): Salts | undefined {
    return this.#salts?.value ?? this.#opened?.salts;
  }

  setSalts(value: Salts): void {
    this.#salts = { value, savedBy: UNSAVED };
  }

  /** Stores what has moved, if anything has. After a failure the next call tries it all again. */
  save(): Promise<void> {
    return this.#saving.take(async () => {
      const salts = this.#salts?.savedBy === UNSAVED ? this.#salts : undefined;
      const moves = [...this.#moves].filter(([, move]) => move.savedBy === UNSAVED);
      if (moves.length === 0 && !salts) return;
      await this.#store.update(this.key, (bytes) => {
        if (!bytes) return bytes;
        const stored = this.#decode(bytes);
        return this.#encode(withMoves(stored.entries, moves), salts?.value ?? stored.salts);
      });
      this.#writes++;
      if (salts) salts.savedBy = this.#writes;
      for (const [, move] of moves) move.savedBy = this.#writes;
    });
  }

  #encode(entries: Entries<Entry>, salts: Salts | undefined): Uint8Array {
    const { account } = this.#store;
    return encodeRecord(this.key, { version: 1, account, entries: [...entries], salts });
  }

  #decode(bytes: Uint8Array): Stored<Entry> {
    const format = { ...CONSUMER_RECORD, version: 1, schema: baselineSchema(this.#entry) };
    return decodeRecord(format, { key: this.key, account: this.#store.account }, bytes);
  }
}

function withMoves<Entry>(
  entries: Map<string, Entry>,
  moves: Iterable<[string, Pending<Entry | undefined>]>,
): Map<string, Entry> {
  for (const [key, { value }] of moves) {
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
  }
  return entries;
}
