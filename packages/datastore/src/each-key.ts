import { type CallOptions, type DataStore, SnapcapError } from "@snapcap/core";
import { guardStore, inBatches, signalOf } from "@snapcap/core/internal";

/** The options of work that goes over a whole store. */
export interface EachKeyOptions extends CallOptions {
  /** Which keys to take. Default: all, which needs a store with a `keys` method. */
  keys?: readonly string[] | undefined;
}

/** The keys that the caller named, or else all of the store's. */
export async function listKeys(store: DataStore, options: EachKeyOptions): Promise<string[]> {
  signalOf(options);
  const { keys } = options;
  if (Array.isArray(keys)) return [...new Set<string>(keys)];
  const listed = keys === undefined && (await guardStore("list", "*", async () => store.keys?.()));
  if (listed) return [...listed];
  throw new SnapcapError(
    "config",
    'options.keys must be a list such as ["cookie_jar"]. Only a store with keys() can do without.',
  );
}

/** Visits keys a few at a time. When it throws, no visit is still under way. */
export async function forEachKey(
  keys: readonly string[],
  { signal }: CallOptions,
  visit: (key: string) => Promise<void>,
): Promise<void> {
  await inBatches(keys, (key) => {
    signal?.throwIfAborted();
    return visit(key);
  });
}
