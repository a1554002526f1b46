import type { GlobalFlags } from "../grammar/invocation.ts";
import { type Cell, readable, tabLine } from "./cells.ts";
import { toJson } from "./json.ts";
import { hint, print } from "./streams.ts";
import type { Column } from "./table.ts";

/** A list, in the forms that it can be printed in. */
export interface Listing {
  /** The SDK's own, for `--json`. */
  records: readonly unknown[];
  columns: readonly Column[];
  /** Not called for `--json`, so that names are looked up only when they are shown. */
  rows(): Cell[][] | Promise<Cell[][]>;
  /** What a person is told in place of an empty table. */
  empty: string;
}

/** Prints JSON if asked to, a table on a terminal, and tab-separated lines anywhere else. */
export async function printListing(flags: GlobalFlags, listing: Listing): Promise<void> {
  if (flags.json) return print(toJson(listing.records));
  const rows = await listing.rows();
  if (!process.stdout.isTTY) return print(rows.map(tabLine).join(""));
  if (rows.length === 0) return hint(listing.empty);
  const { formatTable } = await import("./table.ts");
  const texts = rows.map((cells) => cells.map(readable));
  await print(formatTable(listing.columns, texts, process.stdout.columns || Infinity));
}

/** Prints what a command did: as a record for `--json`, or else as a sentence. */
export function printResult(flags: GlobalFlags, record: unknown, sentence: string): Promise<void> {
  return print(flags.json ? toJson(record) : `${sentence}\n`);
}
