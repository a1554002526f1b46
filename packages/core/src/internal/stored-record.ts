import { isSnapcapError, SnapcapError } from "../error.ts";
import { hasMoreJsonItems } from "./json-size.ts";
import type { Schema } from "./parse-options.ts";

/** How to read one kind of stored JSON record. */
export interface RecordFormat<T> {
  /** The newest version that `schema` knows. */
  version: number;
  /** Checks the whole record, its version included. */
  schema: Schema<T>;
  /** The fields that lead to the version. Default `["version"]`. */
  versionAt?: readonly string[];
  /** More values and field names than this count as damage, unparsed. Default 100,000. */
  maxItems?: number;
}

/** A record, or why there is none. A newer one must be left as it is. */
export type RecordRead<T> =
  { record: T; problem?: undefined } | { record?: undefined; problem: "damaged" | "newer" };

/** Reads a versioned JSON record. It never throws, so no error can quote what is stored. */
export function readRecord<T>(stored: Uint8Array | string, format: RecordFormat<T>): RecordRead<T> {
  const { schema, versionAt = ["version"], maxItems = 100_000 } = format;
  try {
    const text = typeof stored === "string" ? stored : new TextDecoder().decode(stored);
    if (hasMoreJsonItems(text, maxItems)) return { problem: "damaged" };
    const json: unknown = JSON.parse(text);
    const version = versionAt.reduce((value, field) => Object(value)[field], json);
    if (typeof version === "number" && version > format.version) return { problem: "newer" };
    const result = schema.safeParse(json);
    return result.success ? { record: result.data } : { problem: "damaged" };
  } catch {
    return { problem: "damaged" };
  }
}

/** The most values and field names in an account's record: a friend takes up to 25. */
const MAX_RECORD_ITEMS = 4_000_000;

/** The bytes of an account's record. Refuses one that is too large to be read back. */
export function encodeRecord<T extends { version: number }>(key: string, record: T): Uint8Array {
  const json = JSON.stringify(record);
  if (!hasMoreJsonItems(json, MAX_RECORD_ITEMS)) return new TextEncoder().encode(json);
  throw new SnapcapError(
    "limit",
    `${JSON.stringify(key)} would hold more than 4,000,000 values, and was not stored. ` +
      "Read this account without events.",
  );
}

/** One kind of an account's records, and the words for one that cannot be read. */
export interface StoredFormat<T> extends RecordFormat<T> {
  /** Such as "The journal". */
  name: string;
  /** What deleting its key costs. */
  cost: string;
}

/** Reads a record, or throws a `store` error because it is damaged, newer or another account's. */
export function decodeRecord<T extends object>(
  { name, cost, ...format }: StoredFormat<T>,
  { key, account }: { key: string; account?: string },
  bytes: Uint8Array,
): T {
  const { record, problem } = readRecord(bytes, { ...format, maxItems: MAX_RECORD_ITEMS });
  if (record && (!("account" in record) || record.account === account)) return record;
  const cure = problem === "newer" ? "is from a newer snapcap. Upgrade, or to" : "is damaged. To";
  throw new SnapcapError(
    "store",
    `${name} ${JSON.stringify(key)} ${cure} reset it, delete that key from the DataStore. ${cost}`,
    { reason: "unreadable" },
  );
}

/** Whether a value is stored but damaged, newer or sealed with another key. An outage is not. */
export function isUnreadable(error: unknown): boolean {
  return isSnapcapError(error, "store") && error.reason === "unreadable";
}
