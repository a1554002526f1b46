import { type ErrorHandler, SnapcapError, type UserId } from "@snapcap/core";
import { type AccountStore, decodeRecord, encodeRecord, Mutex } from "@snapcap/core/internal";
import { CONSUMER_RECORD } from "@snapcap/feed/internal";
import * as z from "zod";
import type { Act } from "../graph/graph.ts";
import { type Entry, entriesSchema, type Head, type Mark, markSchema } from "./format.ts";
import type { Journal } from "./journal.ts";
import { type Baseline, inheritBaseline, owedSince, version1 } from "./older-baselines.ts";

/** How much of the journal was delivered to a consumer. */
export interface Progress {
  /** Every entry up to this one is delivered, except for `owed`. */
  mark: Mark;
  /** Undelivered entries, oldest first: those that failed, or that come from an older baseline. */
  owed: Entry[];
  /** The digest of the last snapshot that was delivered. */
  digest: string;
}

/** What a consumer has yet to hear, up to one head. */
export interface Unheard {
  head: Head;
  progress: Progress;
  /** The journal's entries after the progress's mark, oldest first. */
  entries: Entry[];
}

const version2 = z.object({
  version: z.literal(2),
  account: z.string(),
  mark: markSchema,
  owed: entriesSchema,
  digest: z.string(),
});
const POSITION = { ...CONSUMER_RECORD, version: 2, schema: z.union([version2, version1]) };

/** One consumer's progress through the journal, in memory and under its key. */
export class Position {
  /** There is none before the first `open`. Delivery moves it, and `save` stores it. */
  progress: Progress | undefined;
  /** Where this consumer starts, if the store has no place for it. */
  start: Progress | undefined;
  readonly #store: AccountStore;
  readonly #key: string;
  readonly #journal: Journal;
  readonly #mutex = new Mutex();
  /** The progress that the store is known to hold. Any other is ours, and is yet to be saved. */
  #stored: Progress | undefined;

  constructor(store: AccountStore, key: string, journal: Journal) {
    this.#store = store;
    this.#key = key;
    this.#journal = journal;
  }

  /** The graph that this consumer last heard of, if that was before there was a journal. */
  async baseline(): Promise<Baseline | undefined> {
    const stored = (await this.#read()) ?? (await inheritBaseline(this.#store));
    return stored && "graph" in stored ? stored : undefined;
  }

  /** Makes the journal's present head the start, unless there is one already. */
  startAtHead(): void {
    const { head } = this.#journal;
    if (head) this.start ??= { mark: head.last, owed: [], digest: head.state.summary.digest };
  }

  /**
   * After a sync is recorded: loads the progress, which another process of this consumer may have
   * moved, or stores a first one. `acts` explain how the graph differs from an older baseline.
   */
  open(acts: ReadonlyMap<UserId, Act>): Promise<void> {
    this.startAtHead();
    return this.#mutex.take(async () => {
      const stored = await this.#read();
      if (stored && "mark" in stored) return this.#adopt(stored);
      const baseline = stored ?? (this.progress ? undefined : await inheritBaseline(this.#store));
      const { head } = this.#journal;
      let first =
        baseline && head ? owedSince(baseline, head, acts) : (this.progress ?? this.start);
      if (!first) return;
      const bytes = this.#encode(first);
      // Of two processes that start a consumer, the first one counts.
      await this.#store.update(this.#key, (found) => {
        const theirs = found && this.#decode(found);
        if (!theirs || !("mark" in theirs)) return bytes;
        first = theirs;
        return found;
      });
      this.#adopt(first);
    });
  }

  /** Stores the progress, if it has moved. */
  save(): Promise<void> {
    return this.#mutex.take(async () => {
      const { progress } = this;
      if (!progress || progress === this.#stored) return;
      // Decoding throws for a record that is damaged or newer, which is left as it is.
      await this.#store.update(
        this.#key,
        (stored) => stored && this.#decode(stored) && this.#encode(progress),
      );
      this.#stored = progress;
    });
  }

  /** Reads what follows the progress. A gap is reported, and the progress is moved past it. */
  async unheard(report: ErrorHandler): Promise<Unheard> {
    const journal = this.#journal;
    // Another process of this consumer may have delivered some, even of entries that we have not
    // loaded yet. If the store fails here, an event may repeat, and `save` reports the failure.
    if (this.progress?.mark.id !== journal.head?.last.id || this.progress?.owed.length) {
      await this.#catchUp().catch(() => {});
    }
    const { progress } = this;
    if ((progress?.mark.seq ?? 0) > (journal.head?.last.seq ?? 0)) {
      await journal.refresh({ force: true });
    }
    const { head } = journal;
    if (!head || !progress) throw new Error("A backlog was asked for before the first sync.");
    const { mark } = progress;
    if (mark.id === head.last.id) return { head, progress, entries: [] };

    const fromMark = await this.#entries(head, mark.seq);
    const entries = fromMark.filter(({ seq }) => seq > mark.seq);
    if (isUnknown(mark, head, fromMark[0])) {
      report(unknownPosition(this.#key));
      const all = await this.#entries(head);
      const start = all.findLastIndex(({ at }) => at < mark.at) + 1;
      return this.#restart({ head, progress, entries: all.slice(start) }, all[start - 1]);
    }
    const dropped = head.first.seq - 1 - mark.seq;
    if (dropped <= 0) return { head, progress, entries };
    report(fellBehind(this.#key, dropped));
    return this.#restart({ head, progress, entries }, undefined);
  }

  /** A head's entries from `fromSeq` on, oldest first. */
  async #entries(head: Head, fromSeq = 1): Promise<Entry[]> {
    const groups: Entry[][] = [];
    for await (const group of this.#journal.pages.newestFirst(head, fromSeq)) groups.push(group);
    return groups.flat().reverse();
  }

  /** Goes on after `entry`, or from the oldest. An empty digest makes `change` fire too. */
  #restart(unheard: Unheard, entry: Entry | undefined): Unheard {
    const { head, progress } = unheard;
    const { seq, id, at } = entry ?? { seq: head.first.seq - 1, id: head.id, at: head.first.at };
    this.progress = { ...progress, mark: { seq, id, at }, digest: "" };
    return { ...unheard, progress: this.progress };
  }

  #catchUp(): Promise<void> {
    return this.#mutex.take(async () => {
      const stored = await this.#read();
      if (stored && "mark" in stored) this.#adopt(stored);
    });
  }

  #adopt(stored: Progress): void {
    if (this.progress === this.#stored) this.progress = stored;
    this.#stored = stored;
  }

  async #read(): Promise<Progress | Baseline | undefined> {
    const bytes = await this.#store.get(this.#key);
    return bytes && this.#decode(bytes);
  }

  #decode(bytes: Uint8Array): Progress | Baseline {
    return decodeRecord(POSITION, { key: this.#key, account: this.#store.account }, bytes);
  }

  #encode({ mark, owed, digest }: Progress): Uint8Array {
    const { account } = this.#store;
    return encodeRecord(this.#key, { version: 2, account, mark, owed, digest });
  }
}

/** Whether the journal was reset, or restored from a time before the mark. */
function isUnknown(mark: Mark, head: Head, oldestRead: Mark | undefined): boolean {
  if (mark.seq === 0) return mark.id !== head.id;
  return mark.seq > head.last.seq || (oldestRead?.seq === mark.seq && oldestRead.id !== mark.id);
}

function unknownPosition(key: string): SnapcapError {
  return new SnapcapError(
    "store",
    `The position ${JSON.stringify(key)} names a change that the journal does not hold: that was ` +
      "reset or restored. Events go on with what was recorded since, and some may be missing.",
    { reason: "position_unknown" },
  );
}

function fellBehind(key: string, dropped: number): SnapcapError {
  return new SnapcapError(
    "store",
    `The history dropped ${dropped} of its oldest changes before the consumer ` +
      `${JSON.stringify(key)} heard them. Run it more often, or raise history.keepDays.`,
    { reason: "position_dropped" },
  );
}
