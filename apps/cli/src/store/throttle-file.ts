import { existsSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { type Change, type DataStore, isSnapcapError } from "@snapcap/core";
import { updateKey } from "@snapcap/core/internal";
import { EncryptedDataStore, FileDataStore } from "@snapcap/native";
import { encryptionKeys } from "./encryption.ts";
import type { Location } from "./location.ts";

/**
 * Where the throttle keeps its budget. It writes at each request, and a file is written whole, so
 * beside a file store it gets a small file of its own. On a server it stays in the store.
 */
export function throttleStore(location: Location, store: DataStore): DataStore {
  if (location.kind !== "file") return store;
  const [file, keys] = [throttleFile(location), encryptionKeys()];
  const own = keys ? new EncryptedDataStore(file, keys) : file;
  // An earlier release kept the budget in the store itself.
  const update = (key: string, change: Change): Promise<void> =>
    updateKey(own, key, async (bytes) => change(bytes ?? (await store.get(key))));
  return {
    get: (key) => own.get(key),
    set: (key, value) => own.set(key, value),
    delete: (key) => own.delete(key),
    update: (key, change) =>
      update(key, change).catch(async (error) => {
        // The store has opened, so this is left from an earlier one with another key.
        if (!isSnapcapError(error) || error.reason !== "unreadable") throw error;
        await file.delete(key);
        await update(key, change);
      }),
  };
}

/** Deletes the throttle's file. It is emptied first, under its lock, so no late write restores it. */
export async function eraseThrottleFile(location: Location): Promise<void> {
  if (location.kind !== "file") return;
  const file = throttleFile(location);
  for (const key of await file.keys().catch(() => [])) await file.delete(key);
  await rm(file.path, { force: true });
}

/** Links are followed, so that every path to one store finds one budget. */
function throttleFile({ target }: Location): FileDataStore {
  return new FileDataStore(`${existsSync(target) ? realpathSync(target) : target}.throttle`);
}
