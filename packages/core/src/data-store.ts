/**
 * Maps a key's value to its next one. `undefined` stands for no value, in and out; returning
 * `current` itself writes nothing. It may be called more than once, so it must be pure.
 */
export type Change = (
  current: Uint8Array | undefined,
) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

/** Where one account's state lives. A backend of your own needs only the first three methods. */
export interface DataStore {
  /** The key's value, or `undefined`. An empty value is not a missing one. */
  get(key: string): Promise<Uint8Array | undefined>;
  /** Resolves once the value is stored as safely as the backend can. */
  set(key: string, value: Uint8Array): Promise<void>;
  /** Removes the key, if it is there. */
  delete(key: string): Promise<void>;
  /** The keys that start with `prefix`, in no promised order. */
  keys?(prefix?: string): Promise<string[]>;
  /** An atomic read-modify-write across processes. If `change` throws, so does this, unchanged. */
  update?(key: string, change: Change): Promise<void>;
}
