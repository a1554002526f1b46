import { type Schema, SnapcapError, type UserId } from "@snapcap/core";
import { MAX_RECORD_ITEMS, readRecord } from "@snapcap/core/internal";
import * as z from "zod";

/** One kind of stored JSON record, and the words for one that cannot be read. */
export interface StoredFormat<T> {
  /** Such as "The journal". */
  name: string;
  /** The newest version that `schema` knows. */
  version: number;
  schema: Schema<T>;
  /** What deleting its key costs. */
  cost: string;
}

/** Reads a record, or throws a `store` error because it is damaged, newer or another account's. */
export function decodeRecord<T extends object>(
  { name, cost, ...format }: StoredFormat<T>,
  { key, account }: { key: string; account?: UserId },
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
