import type { DataStore } from "@snapcap/core";
import {
  deleteKey,
  guardStore,
  inBatches,
  SANDBOX_PREFIXES,
  sandboxIndexKey,
} from "@snapcap/core/internal";
import { IndexedStore } from "@snapcap/datastore/internal";

const OUR_PREFIX = "local_snapcap:";

/** Deletes all of our records but the session. After a failure it can be called again. */
export async function eraseRecords(store: DataStore): Promise<void> {
  if (store instanceof IndexedStore) return store.deleteAll(deleteKeys);
  const all = (await guardStore("list", "", async () => store.keys?.())) ?? [];
  // Keys under these prefixes may be the user's own, unless a sandbox has written an index there.
  const used = Object.values(SANDBOX_PREFIXES).filter((prefix) =>
    all.includes(sandboxIndexKey(prefix)),
  );
  const indexes = used.map(sandboxIndexKey);
  const ours = all.filter((key) => [OUR_PREFIX, ...used].some((prefix) => key.startsWith(prefix)));
  await deleteKeys(
    store,
    ours.filter((key) => !indexes.includes(key)),
  );
  // The indexes go last, so that a second try still finds their keys.
  await deleteKeys(store, indexes);
}

async function deleteKeys(store: DataStore, keys: string[]): Promise<void> {
  await inBatches(keys, (key) => deleteKey(store, key));
}
