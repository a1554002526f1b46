import type { Change, DataStore } from "@snapcap/core";
import { updateBySwap } from "./compare-and-swap.ts";
import { assertKey } from "./key-rules.ts";
import { assertValue, sameValue } from "./value-rules.ts";

/** Keeps values until the process ends. It copies them on the way in and out. */
export class MemoryDataStore implements DataStore {
  readonly #values = new Map<string, Uint8Array>();

  /** A copy of the key's value, or `undefined`. */
  async get(key: string): Promise<Uint8Array | undefined> {
    assertKey(key);
    return this.#values.get(key)?.slice();
  }

  /** Stores a copy of the value. */
  async set(key: string, value: Uint8Array): Promise<void> {
    assertKey(key);
    assertValue(value);
    this.#values.set(key, new Uint8Array(value));
  }

  /** Removes the key, if it is there. */
  async delete(key: string): Promise<void> {
    assertKey(key);
    this.#values.delete(key);
  }

  /** The keys that start with `prefix`. */
  async keys(prefix = ""): Promise<string[]> {
    assertKey(prefix, "prefix");
    return [...this.#values.keys()].filter((key) => key.startsWith(prefix));
  }

  /** Changes a key atomically; `change` runs again if another write came in between. */
  update(key: string, change: Change): Promise<void> {
    return updateBySwap(this, key, change, (expected, next) => {
      if (!sameValue(this.#values.get(key), expected)) return false;
      if (next) this.#values.set(key, next);
      else this.#values.delete(key);
      return true;
    });
  }
}
