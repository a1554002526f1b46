import type { Change, DataStore } from "@snapcap/core";
import {
  decodeRecord,
  encodeRecord,
  isUnreadable,
  readKey,
  SANDBOX_PREFIXES,
  updateKey,
} from "@snapcap/core/internal";
import * as z from "zod";

const INDEX_KEY = "local_snapcap:keys";
// Not z.array, which would make an issue for each of a million bad keys.
const keys = z.custom<string[]>(
  (list) => Array.isArray(list) && list.every((key) => typeof key === "string"),
);
const INDEX = {
  name: "The list of keys",
  cost: `Also delete each key that starts with ${Object.values(SANDBOX_PREFIXES).join(" or ")}.`,
  version: 1,
  schema: z.object({ version: z.literal(1), keys }),
};

/** Wraps a store that has no `keys`, and lists the keys that we write or read, for `erase`. */
export class IndexedStore implements DataStore {
  declare readonly update?: (key: string, change: Change) => Promise<void>;
  readonly #inner: DataStore;
  readonly #listed = new Set<string>();

  constructor(inner: DataStore) {
    this.#inner = inner;
    if (inner.update) {
      this.update = (key, change) => this.#update(key, change);
    }
  }

  /** Lists a key that it finds, since an older release may have written it unlisted. */
  async get(key: string): Promise<Uint8Array | undefined> {
    const value = await this.#inner.get(key);
    if (value) await this.#list(key).catch(() => {});
    // The store may have been emptied, and the list with it.
    else this.#listed.delete(key);
    return value;
  }

  /** A key is listed before it is written, so that a crash hides nothing from `erase`. */
  async set(key: string, value: Uint8Array): Promise<void> {
    await this.#list(key);
    await this.#inner.set(key, value);
  }

  async delete(key: string): Promise<void> {
    this.#listed.delete(key);
    await this.#inner.delete(key);
    await this.#change((keys) => keys.filter((other) => other !== key));
  }

  /** Deletes every listed key, and then the list. */
  async deleteAll(deleteKeys: (store: DataStore, keys: string[]) => Promise<void>): Promise<void> {
    this.#listed.clear();
    await deleteKeys(this.#inner, decode(await readKey(this.#inner, INDEX_KEY)));
    await deleteKeys(this.#inner, [INDEX_KEY]);
  }

  /** A change that leaves no value lists nothing, or a late one would bring back an erased list. */
  async #update(key: string, change: Change): Promise<void> {
    if (!this.#listed.has(key) && (await change(await readKey(this.#inner, key))))
      await this.#list(key);
    await this.#inner.update?.(key, change);
  }

  async #list(key: string): Promise<void> {
    if (this.#listed.has(key)) return;
    await this.#change((keys) => (keys.includes(key) ? keys : [...keys, key]));
    this.#listed.add(key);
  }

  /** A list that cannot be read is left as it is. It stops nothing but `erase`, which says so. */
  async #change(change: (keys: string[]) => string[]): Promise<void> {
    await updateKey(this.#inner, INDEX_KEY, (bytes) => {
      const before = decode(bytes);
      const record = { version: INDEX.version, keys: change(before) };
      if (record.keys.length === before.length) return bytes;
      return record.keys.length === 0 ? undefined : encodeRecord(INDEX_KEY, record);
    }).catch((error) => isUnreadable(error) || Promise.reject(error));
  }
}

const indexed = new WeakMap<DataStore, IndexedStore>();

/** The store itself if it has `keys`. Otherwise one wrapper, which all its clients share. */
export function listable(store: DataStore): DataStore {
  if (store.keys) return store;
  const wrapper = indexed.get(store) ?? new IndexedStore(store);
  indexed.set(store, wrapper);
  return wrapper;
}

function decode(bytes: Uint8Array | undefined): string[] {
  return bytes ? decodeRecord(INDEX, { key: INDEX_KEY }, bytes).keys : [];
}
