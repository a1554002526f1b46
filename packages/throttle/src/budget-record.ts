import { SnapcapError } from "@snapcap/core";
import { readRecord } from "@snapcap/core/internal";
import * as z from "zod";

/** Where a stored throttle keeps its budgets. */
export const BUDGET_KEY = "local_snapcap:throttle";

/** For each rule's `match`, when its bucket is full again, in milliseconds since 1970. */
export type Budgets = Map<string, number>;

const VERSION = 1;
const schema = z.object({
  version: z.literal(VERSION),
  fullAt: z.array(z.tuple([z.string(), z.number()])),
});

/** A damaged record counts as none, since it holds nothing but the last few seconds' timing. */
export function decodeBudgets(bytes: Uint8Array | undefined): Budgets {
  if (!bytes) return new Map();
  const { record, problem } = readRecord(bytes, { version: VERSION, schema });
  if (problem !== "newer") return new Map(record?.fullAt);
  const message = `The store's "${BUDGET_KEY}" is from a newer snapcap. Upgrade to open it.`;
  throw new SnapcapError("store", message);
}

/** Leaves out the buckets that are full by now. */
export function encodeBudgets(budgets: Budgets, now: number): Uint8Array {
  const fullAt = [...budgets].filter(([, time]) => time > now);
  return new TextEncoder().encode(JSON.stringify({ version: VERSION, fullAt }));
}
