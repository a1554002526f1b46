import type { DataStore } from "@snapcap/core";
import { deleteKey, updateKey } from "@snapcap/core/internal";
import { SESSION_KEY } from "@snapcap/native/internal";
import { type Entry, UnknownTenant } from "./registry.ts";

/** What a tenant's client must pass before it writes. Each throws to refuse. */
export interface Fence {
  /** Whether the job still has its lease. */
  assertHeld(): void;
  /** Whether the tenant is still in the registry. It gives the entry that is there now. */
  assertListed(): Promise<Entry>;
}

/**
 * A store that takes no write from a job that lost its lease, and no new key for a removed tenant.
 *
 * Both checks run between a write's read and its compare-and-swap. So a worker that stalls after
 * them loses the swap to a newer write or to an erasure, and is checked again. A new key has no old
 * value to compare, so it is checked again after the write, and deleted if the tenant has gone.
 */
export function fenceStore(store: DataStore, fence: Fence): DataStore {
  const update: NonNullable<DataStore["update"]> = async (key, change) => {
    let isNew = false;
    await updateKey(store, key, async (current) => {
      const next = await change(current);
      isNew = !current && next !== undefined;
      if (isNew) await fence.assertListed();
      // A rotated cookie must be stored whoever got it, and storing it never undoes a newer one.
      if (key !== SESSION_KEY) fence.assertHeld();
      return next;
    });
    if (!isNew) return;
    await fence.assertListed().catch(async (error) => {
      if (error instanceof UnknownTenant) await deleteKey(store, key);
      throw error;
    });
  };
  return {
    get: (key) => store.get(key),
    set: (key, value) => update(key, () => value),
    delete: async (key) => {
      fence.assertHeld();
      await deleteKey(store, key);
    },
    update,
    ...(store.keys && { keys: store.keys.bind(store) }),
  };
}
