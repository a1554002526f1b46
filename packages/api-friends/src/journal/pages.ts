import { type ErrorHandler, SnapcapError } from "@snapcap/core";
import {
  type AccountStore,
  decodeRecord,
  encodeRecord,
  inBatches,
  isUnreadable,
} from "@snapcap/core/internal";
import { type Entry, type Head, PAGE_SIZE, pageFormat } from "./format.ts";

/** Bounds the reads that a damaged head can cause by naming pages that do not exist. */
const MAX_MISSING = 20;

const pageOf = (seq: number): number => Math.floor((seq - 1) / PAGE_SIZE);

/** The `seq` of the newest entry that has left the head. */
export function lastPaged({ last, recent }: Head): number {
  return last.seq - recent.length;
}

/** The journal's older entries. A page that is missing or damaged is reported and passed over. */
export class Pages {
  readonly #store: AccountStore;
  readonly #journalKey: string;
  readonly #report: ErrorHandler;

  constructor(store: AccountStore, journalKey: string, report: ErrorHandler) {
    this.#store = store;
    this.#journalKey = journalKey;
    this.#report = report;
  }

  /** A head's entries from `fromSeq` on, in groups, the newest group and entry first. */
  async *newestFirst(head: Head, fromSeq = 1): AsyncGenerator<Entry[]> {
    const from = Math.max(fromSeq, head.first.seq);
    const wanted = (entries: Entry[]): Entry[] =>
      entries.filter(({ seq }) => seq >= from).reverse();
    yield wanted(head.recent);

    const newest = lastPaged(head);
    for (let page = pageOf(newest), missing = 0; newest >= from && page >= pageOf(from); page--) {
      const entries = await this.#read(page);
      missing = entries ? 0 : missing + 1;
      if (missing > MAX_MISSING) return;
      yield wanted(entries ?? []);
    }
  }

  /** The `first` of a head that keeps only the entries from `cutoff` on. */
  async firstSince(head: Head, cutoff: number): Promise<Head["first"]> {
    if (head.first.at >= cutoff || head.first.seq > head.last.seq) return head.first;
    let { seq } = head.first;
    for (let page = pageOf(seq), missing = 0; ; page++) {
      const isPaged = page <= pageOf(lastPaged(head)) && seq <= lastPaged(head);
      const inHead = !isPaged || missing > MAX_MISSING;
      const entries = inHead ? head.recent : await this.#read(page);
      missing = entries?.length ? 0 : missing + 1;
      for (const entry of entries?.filter((one) => one.seq >= seq) ?? []) {
        if (entry.at >= cutoff) return { seq, at: entry.at };
        seq = entry.seq + 1;
      }
      if (inHead) return { seq, at: Date.now() };
    }
  }

  /** `entries` must end at a page's end. Every process writes the same bytes, so races are safe. */
  async write(entries: Entry[]): Promise<void> {
    const pages = new Map<number, Entry[]>();
    for (const entry of entries) {
      if (!pages.get(pageOf(entry.seq))?.push(entry)) pages.set(pageOf(entry.seq), [entry]);
    }
    await inBatches([...pages], ([page, held]) =>
      this.#store.set(this.#key(page), this.#encode(page, held)),
    );
  }

  /** Deletes the entries before `firstSeq`, with any that a process left behind when it died. */
  async drop(firstSeq: number): Promise<void> {
    const page = pageOf(firstSeq);
    const older: number[] = [];
    for (let at = page - 1; at >= Math.max(0, (older.at(-1) ?? page) - MAX_MISSING); at--) {
      if (await this.has(at * PAGE_SIZE + 1)) older.push(at);
    }
    // The oldest go first, so that what is left after a crash is found again.
    for (const at of older.reverse()) await this.#store.delete(this.#key(at));

    await this.#store.update(this.#key(page), (bytes) => {
      const entries = bytes && this.#decode(page, bytes);
      const kept = entries?.filter(({ seq }) => seq >= firstSeq);
      return kept && kept.length !== entries?.length ? this.#encode(page, kept) : bytes;
    });
  }

  /** Whether the page of an entry is stored, readable or not. */
  has(seq: number): Promise<boolean> {
    const reading = this.#store.get(this.#key(pageOf(seq)));
    return reading.then(Boolean, (error) => isUnreadable(error) || Promise.reject(error));
  }

  /** `undefined` for a missing page, and no entries for one that cannot be read. */
  async #read(page: number): Promise<Entry[] | undefined> {
    try {
      const bytes = await this.#store.get(this.#key(page));
      if (bytes) return this.#decode(page, bytes);
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      this.#report(error);
      return [];
    }
    const key = JSON.stringify(this.#key(page));
    const message = `The history's page ${key} is missing. Only its own changes are left out.`;
    this.#report(new SnapcapError("store", message, { reason: "unreadable" }));
    return undefined;
  }

  #encode(page: number, entries: Entry[]): Uint8Array {
    return encodeRecord(this.#key(page), { version: 1, entries });
  }

  #decode(page: number, bytes: Uint8Array): Entry[] {
    return decodeRecord(pageFormat(page), { key: this.#key(page) }, bytes).entries;
  }

  #key(page: number): string {
    return `${this.#journalKey}:page:${page}`;
  }
}
