import { type DataStore, SnapcapError } from "@snapcap/core";
import {
  guardStore,
  inBatches,
  quote,
  readKey,
  readRecord,
  updateKey,
} from "@snapcap/core/internal";
import * as z from "zod";
import { pauseSchema } from "./pacing.ts";
import type { Entry, Registry, TenantFailure } from "./registry.ts";
import { tenantId } from "./tenant-fields.ts";

const PREFIX = "tenant:";
const VERSION = 1;
/** Enough to hide a server's round trips, and few enough not to crowd its pool. */
export const READS_AT_ONCE = 8;

const text = z.string().optional();
const time = z.number().min(0).max(8.64e15);
const schema = z.object({
  version: z.literal(VERSION),
  id: tenantId,
  userAgent: z.string(),
  userId: text,
  revision: text,
  username: text,
  syncedAt: time.optional(),
  changedAt: time.optional(),
  error: z
    .object({
      code: z.custom<TenantFailure["code"]>((code) => typeof code === "string"),
      message: z.string(),
    })
    .optional(),
  pause: pauseSchema.optional(),
});

/** The error for a record that this release cannot read. It is left as it is. */
export class DamagedEntry extends SnapcapError {
  constructor(key: string) {
    super(
      "store",
      `The registry's key ${quote(key)} is damaged, encrypted or of a newer version. ` +
        "Open the registry as it was written, upgrade snapcap, or delete the key.",
    );
  }
}

/** One key for each tenant, so that no change touches or waits for another tenant's. */
export class StoredRegistry implements Registry {
  readonly #store: DataStore;
  /** The id under each key. Only the record has its letter case, so each is read once. */
  #ids = new Map<string, string>();

  constructor(store: DataStore) {
    this.#store = store;
  }

  /** Those not seen before come last, the longest unsynced first, so that restarts starve nobody. */
  async ids(): Promise<string[]> {
    const keys = new Set(await guardStore("list", PREFIX, async () => this.#store.keys?.(PREFIX)));
    const ids = new Map([...this.#ids].filter(([key]) => keys.has(key)));
    const unseen = [...keys].filter((key) => !ids.has(key));
    const read = async (key: string) => ({
      key,
      ...decodeQuietly(key, await readKey(this.#store, key)),
    });
    const found = await inBatches(unseen, read, READS_AT_ONCE);
    found.sort((a, b) => (a.syncedAt ?? 0) - (b.syncedAt ?? 0));
    // A damaged record is listed by its key, so that it fails alone and is reported.
    for (const { key, id = key.slice(PREFIX.length) } of found) ids.set(key, id);
    this.#ids = ids;
    return [...ids.values()];
  }

  async get(id: string): Promise<Entry | undefined> {
    const key = keyOf(id);
    const bytes = await readKey(this.#store, key);
    const entry = bytes && decode(key, bytes);
    if (entry && this.#ids.has(key)) this.#ids.set(key, entry.id);
    return entry?.id === id ? entry : undefined;
  }

  update(id: string, change: (entry: Entry | undefined) => Entry | undefined): Promise<void> {
    const key = keyOf(id);
    return updateKey(this.#store, key, (bytes) => {
      const entry = bytes && decode(key, bytes);
      if (entry && entry.id !== id) throw sameButForCase(id, entry.id);
      const next = change(entry);
      if (next === entry) return bytes;
      return next && Buffer.from(JSON.stringify({ version: VERSION, ...next }));
    });
  }
}

/** In lower case, since ids that differ only in case would share a file on Windows and macOS. */
function keyOf(id: string): string {
  return PREFIX + id.toLowerCase();
}

function decodeQuietly(key: string, bytes: Uint8Array | undefined): Entry | undefined {
  const entry = bytes && readRecord(bytes, { version: VERSION, schema }).record;
  return entry && keyOf(entry.id) === key ? entry : undefined;
}

function decode(key: string, bytes: Uint8Array): Entry {
  const entry = decodeQuietly(key, bytes);
  if (entry) return entry;
  throw new DamagedEntry(key);
}

function sameButForCase(id: string, other: string): SnapcapError {
  const message = `The id ${quote(id)} differs from the tenant ${quote(other)} only in letter case. Use that spelling, or another id.`;
  return new SnapcapError("config", message);
}
