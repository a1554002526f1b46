import { isSnapcapError, type Schema, SnapcapError } from "@snapcap/core";
import { hasMoreJsonItems } from "@snapcap/core/internal";
import * as z from "zod";

/** Values and field names: a friend takes up to 25, and a conversation 3. */
const MAX_ITEMS = 4_000_000;
const versioned = z.object({ version: z.int().positive() });

/** A `store` error that waiting will not heal: a stored record cannot be understood. */
export class UnreadableRecord extends SnapcapError {
  constructor(message: string) {
    super("store", message, { reason: "unreadable" });
  }
}

/** Whether a value is stored but damaged, newer or sealed with another key. An outage is not. */
export function isUnreadable(error: unknown): boolean {
  return isSnapcapError(error, "store") && error.reason === "unreadable";
}

/** How to read one kind of stored record. */
export interface RecordFormat<T> {
  /** The newest version that `schema` knows. */
  version: number;
  schema: Schema<T>;
  /** Makes the error. `problem` is worded so that ", delete that key" can follow it. */
  refuse(problem: string): UnreadableRecord;
}

/** Reads a versioned JSON record, or throws because it is damaged or newer. */
export function decodeRecord<T>(bytes: Uint8Array, format: RecordFormat<T>): T {
  const json = parseJson(bytes);
  const version = versioned.safeParse(json).data?.version;
  if (version !== undefined && version > format.version) {
    throw format.refuse("is from a newer snapcap. Upgrade, or to reset it");
  }
  const result = format.schema.safeParse(json);
  if (version === undefined || !result.success) throw format.refuse("is damaged. To reset it");
  return result.data;
}

/** Refuses a record that `decodeRecord` would not take back. */
export function encodeRecord(key: string, record: { version: number }): Uint8Array {
  const json = JSON.stringify(record);
  if (!hasMoreJsonItems(json, MAX_ITEMS)) return new TextEncoder().encode(json);
  throw new SnapcapError(
    "limit",
    `${JSON.stringify(key)} would hold more than 4,000,000 values, and was not stored. ` +
      "Read this account without events.",
  );
}

/** `undefined` for bytes that are not JSON, or too much of it. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    const json = new TextDecoder().decode(bytes);
    return hasMoreJsonItems(json, MAX_ITEMS) ? undefined : JSON.parse(json);
  } catch {
    // The error's message quotes its input.
    return undefined;
  }
}

/** Like `z.array`, which would make an issue for each of a million bad items. This stops at one. */
export function listOf<T>(item: Schema<T>): z.ZodType<T[]> {
  return z.custom<unknown[]>(Array.isArray).transform((values, context) => {
    const items: T[] = [];
    for (const value of values) {
      const result = item.safeParse(value);
      if (!result.success) {
        context.addIssue("holds a bad item");
        break;
      }
      items.push(result.data);
    }
    return items;
  });
}
