import { hash, randomUUID } from "node:crypto";
import { type ErrorHandler, SnapcapError } from "@snapcap/core";
import {
  type AccountStore,
  decodeRecord,
  encodeRecord,
  isUnreadable,
  Mutex,
} from "@snapcap/core/internal";
import type { Change } from "./changes.ts";
import { encodeHead, HEAD, type Head, HINT, type Hint, PAGE_SIZE, type State } from "./format.ts";
import { lastPaged, Pages } from "./pages.ts";

/** What a sync or a mutation has to record. */
export interface Update {
  state: State;
  changes: Change[];
  /** Whether `state` differs from the head's. If not, the head is not written. */
  isNew: boolean;
  /** When the sync began that showed all of `state`, if one did. */
  syncedAt?: number | undefined;
}

/** A hint can be wrong after a crash or a race, so the head is read this often in any case. */
const RELOAD_EVERY_MS = 60 * 60_000;
/** How far the stored time of the last sync may lag, so that most polls write nothing. */
const SYNC_TIME_LAG_MS = 10 * 60_000;
const KEPT_BY_DEFAULT = 100_000;
const MAX_TRIES = 50;

const hashOf = (bytes: Uint8Array): string => hash("sha256", bytes, "base64url");

/** One account's record of changes, which any number of processes may read and append to. */
export class Journal {
  /** The head as it was last read or written. There is none before the account's first sync. */
  head: Head | undefined;
  readonly pages: Pages;
  readonly #store: AccountStore;
  readonly #report: ErrorHandler;
  readonly #keepDays: number | undefined;
  readonly #key: string;
  readonly #mutex = new Mutex();
  /** The hash of the head's stored bytes, if the store had any when it was last read. */
  #hash: string | undefined;
  #hint: Hint | "unreadable" | undefined;
  #loadedAt = 0;

  /** `report` gets an error for each part that is skipped or was found changed. */
  constructor(store: AccountStore, report: ErrorHandler, keepDays?: number) {
    this.#store = store;
    this.#report = report;
    this.#keepDays = keepDays;
    this.#key = `local_snapcap:journal:friends:${store.account}`;
    this.pages = new Pages(store, this.#key, report);
  }

  /** Catches up with other processes. As a rule that reads only the hint; `force` reads the head. */
  refresh({ force = false }: { force?: boolean } = {}): Promise<void> {
    return this.#mutex.take(() => this.#refresh(force));
  }

  /** Records what `decide` makes of the head. If another process gets in first, it is asked again. */
  record(decide: (head: Head | undefined) => Update | undefined): Promise<void> {
    return this.#mutex.take(async () => {
      for (let tries = 1; !(await this.#tryToRecord(decide(this.head))); tries++) {
        if (tries === MAX_TRIES) throw this.#error(CONTENDED);
        await this.#refresh(true);
      }
      // The changes are safe by now, and the next record compacts again.
      if (this.head) await this.#compact(this.head).catch(this.#report);
    });
  }

  async #refresh(force: boolean): Promise<void> {
    await this.#readHint();
    const isRecent = Math.abs(Date.now() - this.#loadedAt) < RELOAD_EVERY_MS;
    if (force || !isRecent || !this.#validHint()) await this.#readHead();
    const { head } = this;
    if (!head) return;
    if (!this.#hash) return this.#writeAgain(head);
    const syncedAt = this.#validHint()?.syncedAt ?? head.syncedAt;
    if (syncedAt > head.syncedAt) this.head = { ...head, syncedAt };
  }

  async #readHint(): Promise<void> {
    const key = `${this.#key}:hint`;
    try {
      const bytes = await this.#store.get(key);
      this.#hint = bytes && decodeRecord(HINT, { key }, bytes);
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      if (this.#hint !== "unreadable") this.#report(error);
      this.#hint = "unreadable";
    }
  }

  /** The hint, if it names the head that is in memory. */
  #validHint(): Hint | undefined {
    const hint = this.#hint;
    return typeof hint === "object" && hint.head === this.#hash ? hint : undefined;
  }

  async #readHead(): Promise<void> {
    const bytes = await this.#store.get(this.#key);
    const stored = bytes && hashOf(bytes);
    if (bytes && stored !== this.#hash) {
      const head = decodeRecord(HEAD, { key: this.#key, account: this.#store.account }, bytes);
      const { id, last } = this.head ?? head;
      if (head.id !== id || head.last.seq < last.seq) this.#report(this.#error(REPLACED));
      this.head = head;
    }
    [this.#hash, this.#loadedAt] = [stored, Date.now()];
  }

  /** The head has gone from the store. If that was an erase, the write is refused. */
  async #writeAgain(head: Head): Promise<void> {
    const paged = lastPaged(head);
    const hasPages = paged < head.first.seq || (await this.pages.has(paged));
    const first = hasPages ? head.first : { ...head.first, seq: paged + 1 };
    if (!(await this.#replace({ ...head, first }))) await this.#readHead();
    else this.#report(this.#error(hasPages ? VANISHED : `${VANISHED} Its older history is lost.`));
  }

  async #tryToRecord(update: Update | undefined): Promise<boolean> {
    if (!update) return true;
    if (!this.head || update.isNew) return this.#replace(appended(this.head, update));
    const { state, syncedAt } = update;
    if (syncedAt === undefined) return true;
    this.head = { ...this.head, state, syncedAt };
    await this.#noteSync(syncedAt);
    return true;
  }

  /** Stores `next`, and resolves to true, unless another process has replaced the head since. */
  async #replace(next: Head): Promise<boolean> {
    const bytes = encodeHead(this.#key, this.#store.account, next);
    const hint = { version: 1, head: hashOf(bytes), syncedAt: next.syncedAt };
    if (this.#hint !== "unreadable") {
      await this.#store.set(`${this.#key}:hint`, encodeRecord(this.#key, hint));
      this.#hint = hint;
    }
    let isReplaced = false;
    await this.#store.update(this.#key, (stored) => {
      isReplaced = (stored && hashOf(stored)) === this.#hash;
      return isReplaced ? bytes : stored;
    });
    if (isReplaced) [this.head, this.#hash] = [next, hint.head];
    return isReplaced;
  }

  /** A sync that found nothing writes only the hint, and that seldom. */
  async #noteSync(syncedAt: number): Promise<void> {
    const [key, seen] = [`${this.#key}:hint`, this.#hint];
    const lagMs = syncedAt - (this.#validHint()?.syncedAt ?? Number.NaN);
    if (seen === "unreadable" || Math.abs(lagMs) < SYNC_TIME_LAG_MS) return;
    const hint = { version: 1, head: this.#hash ?? "", syncedAt };
    await this.#store.update(key, (stored) => {
      const isAsSeen = (stored && decodeRecord(HINT, { key }, stored).head) === seen?.head;
      return isAsSeen ? encodeRecord(key, hint) : stored;
    });
    this.#hint = hint;
  }

  /** Leaves the newest 100 to 199 entries in the head, and drops those that are not to be kept. */
  async #compact(head: Head): Promise<void> {
    const pagedUpTo = Math.floor(head.last.seq / PAGE_SIZE - 1) * PAGE_SIZE;
    // By count, whole pages go, so that the head is not written twice for every change.
    const first =
      this.#keepDays === undefined
        ? {
            ...head.first,
            seq: Math.max(head.first.seq, pagedUpTo + PAGE_SIZE - KEPT_BY_DEFAULT + 1),
          }
        : await this.pages.firstSince(head, Date.now() - this.#keepDays * 86_400_000);
    const kept = head.recent.filter(({ seq }) => seq >= first.seq);
    const older = kept.filter(({ seq }) => seq <= pagedUpTo);
    const hasMoved = first.seq !== head.first.seq || first.at !== head.first.at;
    if (!hasMoved && older.length === 0) return;

    await this.pages.write(older);
    const isReplaced = await this.#replace({ ...head, first, recent: kept.slice(older.length) });
    if (isReplaced && hasMoved) await this.pages.drop(first.seq);
  }

  #error(problem: string): SnapcapError {
    return new SnapcapError("store", `The journal ${JSON.stringify(this.#key)} ${problem}`);
  }
}

const VANISHED =
  "has gone from the DataStore, and is written again from memory. Find out what deleted it.";
const REPLACED =
  "was reset or restored while this client ran. Events go on from what it holds now, so some may " +
  "be missing or come again. Find out what changed it.";
const CONTENDED =
  `changed under ${MAX_TRIES} tries to write it. ` +
  "Check that the DataStore gives back what was last stored.";

function appended(head: Head | undefined, { state, changes, ...update }: Update): Head {
  const at = Date.now();
  const syncedAt = update.syncedAt ?? head?.syncedAt ?? at;
  if (!head) {
    const id = randomUUID();
    return { id, first: { seq: 1, at }, last: { seq: 0, id, at }, syncedAt, state, recent: [] };
  }
  // A sync that began after this one proves nothing about the time before the changes.
  const after = head.syncedAt <= Math.min(syncedAt, at) ? head.syncedAt : undefined;
  let { last } = head;
  const entries = changes.map((change) => {
    last = { seq: last.seq + 1, id: randomUUID(), at };
    return { ...last, after, change };
  });
  return { ...head, last, syncedAt, state, recent: [...head.recent, ...entries] };
}
