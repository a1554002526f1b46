import {
  decodeText,
  hasMoreJsonItems,
  type Schema,
  SnapcapError,
  type UserId,
} from "@snapcap/core";
import * as z from "zod";
import type { Entries } from "./source.ts";

const VERSION = 1;
/** Values and field names: a friend takes up to 25, and a conversation 3. */
const MAX_ITEMS = 4_000_000;
const versioned = z.object({ version: z.int().positive() });
// Not z.array, which would make an issue for each of a million bad entries.
const isPair = (item: unknown): boolean =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "string";
const record = z.object({
  account: z.string(),
  entries: z.custom<[string, unknown][]>((list) => Array.isArray(list) && list.every(isPair)),
});

/** Which baseline is meant, and what its entries look like. */
export interface BaselineAddress<Entry> {
  key: string;
  account: UserId;
  entry: Schema<Entry>;
}

/** A `store` error that waiting will not heal: a stored baseline cannot be understood. */
export class UnreadableBaseline extends SnapcapError {
  constructor(key: string, problem = "is damaged. To reset it") {
    super(
      "store",
      `The event baseline ${JSON.stringify(key)} ${problem}, delete that key from the DataStore; ` +
        "changes that were not yet delivered are then skipped. No events fire until then.",
    );
  }
}

/** The consumer is percent-encoded, so that any name is one safe key in every backend. */
export function baselineKey(source: string, account: UserId, consumer: string): string {
  return `local_snapcap:feed:${source}:${account}:${encodeURIComponent(consumer)}`;
}

export function encodeBaseline<Entry>(account: UserId, entries: Entries<Entry>): Uint8Array {
  const json = JSON.stringify({ version: VERSION, account, entries: [...entries] });
  if (hasMoreJsonItems(json, MAX_ITEMS)) {
    const message = "The event baseline would hold more than 4,000,000 values, and was not stored.";
    throw new SnapcapError("limit", `${message} Read this account without events.`);
  }
  return new TextEncoder().encode(json);
}

export function decodeBaseline<Entry>(
  bytes: Uint8Array,
  { key, account, entry }: BaselineAddress<Entry>,
): Map<string, Entry> {
  const json = parseBaselineJson(bytes, key);
  const version = versioned.safeParse(json).data?.version;
  if (version !== undefined && version > VERSION) {
    throw new UnreadableBaseline(key, "is from a newer snapcap. Upgrade, or to reset it");
  }
  const stored = version && record.safeParse(json).data;
  if (!stored || stored.account !== account) throw new UnreadableBaseline(key);

  const entries = new Map<string, Entry>();
  for (const [name, value] of stored.entries) {
    const result = entry.safeParse(value);
    if (!result.success) throw new UnreadableBaseline(key);
    entries.set(name, result.data);
  }
  return entries;
}

/** Reads the JSON stored under `key`, or throws a `store` error that says how to reset it. */
export function parseBaselineJson(bytes: Uint8Array, key: string): unknown {
  try {
    const json = decodeText(bytes);
    if (!hasMoreJsonItems(json, MAX_ITEMS)) return JSON.parse(json);
  } catch {
    // Reported below without this error, whose message quotes its input.
  }
  throw new UnreadableBaseline(key);
}
