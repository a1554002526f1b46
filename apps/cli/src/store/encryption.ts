import type { DataStore } from "@snapcap/core";
import { readKey } from "@snapcap/core/internal";
import { EncryptedDataStore, type EncryptionOptions, encryptionFromEnv } from "@snapcap/native";
import { isSealed, SESSION_KEY } from "@snapcap/native/internal";
import { Exit, Stop } from "../failure.ts";
import { SETTINGS_KEY } from "./settings.ts";

/** The encryption keys in the environment. A bad one is a usage error, in `doctor` too. */
export function encryptionKeys(): EncryptionOptions | undefined {
  try {
    return encryptionFromEnv();
  } catch (error) {
    throw new Stop(Exit.usage, (error as Error).message);
  }
}

/**
 * Adds encryption if there are keys. They are tried before anything is written or deleted, so that
 * a wrong or missing key is never mistaken for an empty or damaged store.
 */
export async function unlock(
  inner: DataStore,
  keys: EncryptionOptions | undefined,
): Promise<DataStore> {
  const store = keys ? new EncryptedDataStore(inner, keys) : inner;
  for (const name of [SETTINGS_KEY, SESSION_KEY]) {
    const value = await readKey(inner, name);
    if (!value) continue;
    if (isSealed(value) && !keys)
      refuse("The store is encrypted. Set SNAPCAP_STORE_KEY to its key.");
    if (!isSealed(value) && keys) {
      refuse(
        "SNAPCAP_STORE_KEY is set, but the store is not encrypted. Unset it, or import the " +
          "session into a new profile.",
      );
    }
    if (keys) {
      const message =
        "SNAPCAP_STORE_KEY does not open the store. Set the key that wrote it, there or in " +
        "SNAPCAP_STORE_OLD_KEYS.";
      await new EncryptedDataStore(singleValueStore(value), keys)
        .get(name)
        .catch(() => refuse(message));
    }
    break;
  }
  return store;
}

/** A store of one value that is already read, so that an outage is not mistaken for a wrong key. */
function singleValueStore(value: Uint8Array): DataStore {
  return { get: async () => value, set: async () => {}, delete: async () => {} };
}

function refuse(message: string): never {
  throw new KeyMismatch(Exit.failure, message);
}

/** The key and the store do not fit. Its message shows no key and no path. */
export class KeyMismatch extends Stop {}
