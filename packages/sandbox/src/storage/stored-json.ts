import { type Schema, SnapcapError } from "@snapcap/core";
import { quote, readRecord } from "@snapcap/core/internal";
import * as z from "zod";

/** The version of every record that the sandbox stores. */
export const FORMAT = 1;

/** A list schema that stops at the first bad item. `z.array` reports all, and overflows on many. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.custom<T[]>(
    (list) => Array.isArray(list) && list.every((value) => item.safeParse(value).success),
  );
}

/** Reads a record of ours. A newer or damaged one is a `store` error. */
export function parseStored<T>(schema: Schema<T>, bytes: Uint8Array, key: string): T {
  const format = { version: FORMAT, versionAt: ["format"], schema, maxItems: Infinity };
  const { record, problem } = readRecord(bytes, format);
  if (!problem) return record;
  if (problem === "damaged") throw damaged(key);
  const message = `The sandbox's storage (${quote(key)}) was written by a newer snapcap. Upgrade to open it.`;
  throw new SnapcapError("store", message);
}

/** The error for a record that makes no sense. */
export function damaged(key: string): SnapcapError {
  const message = `The sandbox's storage (${quote(key)}) is damaged. Restore or delete that key.`;
  return new SnapcapError("store", message);
}
