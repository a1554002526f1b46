import { decodeText, type Schema, SnapcapError, type UserId } from "@snapcap/core";
import * as z from "zod";
import type { Entries } from "./source.ts";

const VERSION = 1;
const versioned = z.object({ version: z.int().positive() });
const record = z.object({
  account: z.string(),
  entries: z.array(z.tuple([z.string(), z.unknown()])),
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
    return JSON.parse(decodeText(bytes));
  } catch {
    // No cause: the parser's message quotes its input.
    throw new UnreadableBaseline(key);
  }
}
