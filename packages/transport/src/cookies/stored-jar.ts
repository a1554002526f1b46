import type { DataStore } from "@snapcap/core";
import { Mutex } from "@snapcap/core/internal";
import { applyChanges, type CookieChange, isRepeat } from "./changes.ts";
import {
  type Cookie,
  cookiesFor,
  isExpired,
  isSameCookie,
  isSendable,
  toHeaderBytes,
} from "./cookie.ts";
import { type CookieSet, type JarRecord, readJar, updateJar } from "./jar-record.ts";

/**
 * One import's cookies in memory, with their changes merged back into the store. A change is
 * written only while the store still holds that import, so none outlives a logout or a new import.
 */
export class StoredJar {
  readonly #store: DataStore;
  #set: CookieSet | undefined;
  #unsaved: CookieChange[] = [];
  /** Reads and writes take turns, so that an older view of the store never replaces a newer. */
  readonly #mutex = new Mutex();

  /** Without `set`, it takes the store's current cookies when first used. */
  constructor(store: DataStore, set?: CookieSet) {
    this.#store = store;
    this.#set = set;
  }

  /** Whether the cookies have been loaded or given, even if there are none. */
  get loaded(): boolean {
    return this.#set !== undefined;
  }

  /** Whether some change has not reached the store yet. */
  get unsaved(): boolean {
    return this.#unsaved.length > 0;
  }

  /** Every cookie, the expired too. */
  get cookies(): readonly Cookie[] {
    return this.#set?.cookies ?? [];
  }

  /** Saves what is unsaved, then takes the store's current cookies and resolves to its record. */
  load(): Promise<JarRecord | undefined> {
    return this.#mutex.take(async () => {
      const record = this.unsaved ? await this.#save() : await readJar(this.#store);
      this.adopt(record ?? { cookies: [] });
      return record;
    });
  }

  /** Takes these cookies. Unsaved changes carry over within one import only. */
  adopt({ id, cookies }: CookieSet): void {
    if (id !== this.#set?.id) this.#unsaved = [];
    this.#set = { id, cookies: applyChanges(cookies, this.#unsaved, Date.now()) };
  }

  /** Writes the unsaved changes. If that fails they are kept, and go with the next write. */
  flush(): Promise<void> {
    return this.#mutex.take(async () => {
      if (!this.unsaved) return;
      const record = await this.#save();
      const ours = [record, record?.pending].find((set) => set && set.id === this.#set?.id);
      if (ours) this.adopt(ours);
    });
  }

  /** Drops the cookies and their unsaved changes, once a write that is under way has ended. */
  forget(): Promise<void> {
    return this.#mutex.take(async () => {
      this.#unsaved = [];
      this.#set = { cookies: [] };
    });
  }

  /** The `Cookie` header for a URL; with `script`, what `document.cookie` shows there. */
  header(url: URL, { script = false }: { script?: boolean } = {}): string {
    return cookiesFor(this.cookies, url, Date.now())
      .filter((cookie) => !(script && cookie.httpOnly))
      .map(({ key, value }) => `${key}=${script ? value : toHeaderBytes(value)}`)
      .join("; ");
  }

  /**
   * Gives the function that takes the cookies in the reply to a request which is sent now; with
   * `script`, an assignment to `document.cookie`. It changes memory; `flush()` stores that.
   */
  receiver({ script = false }: { script?: boolean } = {}): (received: Cookie[]) => void {
    const sent = this.#set;
    return (received) => {
      if (!sent || sent.id !== this.#set?.id) return;
      const now = Date.now();
      const changes = changesFrom(received, sent.cookies, script, now);
      this.#unsaved.push(...changes);
      this.#set = { id: sent.id, cookies: applyChanges(this.cookies, changes, now) };
    };
  }

  async #save(): Promise<JarRecord | undefined> {
    const id = this.#set?.id;
    const queue = this.#unsaved;
    const changes = queue.slice();
    const changed = <T extends CookieSet>(set: T): T => ({
      ...set,
      cookies: applyChanges(set.cookies, changes, Date.now()),
    });
    const record = await updateJar(this.#store, (stored) => {
      if (stored?.id === id) return changed(stored ?? { cookies: [] });
      if (stored?.pending && id && stored.pending.id === id) {
        return { ...stored, pending: changed(stored.pending) };
      }
      return stored;
    });
    queue.splice(0, changes.length);
    return record;
  }
}

function changesFrom(
  received: Cookie[],
  sent: readonly Cookie[],
  script: boolean,
  now: number,
): CookieChange[] {
  const changes: CookieChange[] = [];
  let cookies = sent;
  for (const cookie of received.filter(isSendable)) {
    const held = cookies.find((other) => isSameCookie(other, cookie) && !isExpired(other, now));
    if (isRepeat(held, cookie, now) || (script && (cookie.httpOnly || held?.httpOnly))) continue;
    const change = { cookie, replaces: held?.value };
    changes.push(change);
    cookies = applyChanges(cookies, [change], now);
  }
  return changes;
}
