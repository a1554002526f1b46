import { setImmediate } from "node:timers/promises";
import { toJson } from "@snapcap/core";
import type { Format, ListFlags } from "../grammar/list-flags.ts";
import { collect, inBatches } from "../interruption.ts";
import { plural, readable, tabLine } from "./cells.ts";
import { type Column, shownCells } from "./column.ts";
import { outputFile } from "./destination.ts";
import { writePrivateFile } from "./private-file.ts";
import { hint, print } from "./streams.ts";

type Many<T> = Iterable<T> | AsyncIterable<T>;
type Batches<T> = AsyncIterable<T[]>;

/** A list, and what each format needs to know of it. */
export interface List<Item> {
  /** They are read once, and written as they come. */
  records: Many<Item>;
  columns: readonly Column<Item>[];
  /** What JSON holds of one. Default: the record as it is. */
  json?(item: Item): unknown;
  /** Sorts the rows by this text, which needs all of them in memory. JSON keeps its order. */
  sortBy?(item: Item): string | undefined;
  /** The page for `--format html`, in pieces. */
  html?(records: AsyncIterable<Item>): AsyncIterable<string>;
  /** What one record is called, such as `friend`. */
  noun: string;
  /** What a person is told in place of an empty table. */
  empty: string;
}

/** Writes a list in the flags' format, to stdout or to a file, which is replaced atomically. */
export async function writeList<Item>(flags: ListFlags, list: List<Item>): Promise<void> {
  const file = await outputFile(flags);
  const onScreen = !file && Boolean(process.stdout.isTTY);
  let count = 0;
  async function* counted(): AsyncGenerator<Item> {
    for await (const record of list.records) {
      count++;
      yield record;
    }
  }
  const records = counted();
  const rows = inBatches(list.sortBy ? sorted(records, list.sortBy) : records);
  const formats: Record<Format, () => AsyncIterable<string>> = {
    text: () => (onScreen ? table(rows, list.columns) : lines(rows, list.columns)),
    csv: () => csv(rows, list.columns, onScreen),
    json: () => jsonArray(inBatches(records), list.json ?? ((item) => item)),
    html: () => list.html?.(records) ?? formats.text(),
  };
  const pieces = formats[flags.format]();
  if (file) {
    await writePrivateFile(file, pieces);
    return hint(`Wrote ${plural(count, list.noun)} to ${file}.`);
  }
  for await (const piece of pieces) {
    await print(piece);
    // A terminal and a file are written at once, which gives a signal no turn.
    await setImmediate();
  }
  if (count === 0 && onScreen && flags.format === "text") hint(list.empty);
}

async function* lines<Item>(rows: Batches<Item>, columns: readonly Column<Item>[]) {
  for await (const items of rows) {
    yield items.map((item) => tabLine(shownCells(columns, item))).join("");
  }
}

async function* table<Item>(rows: Batches<Item>, columns: readonly Column<Item>[]) {
  const { formatTable } = await import("./table.ts");
  async function* texts(): AsyncGenerator<string[][]> {
    for await (const items of rows)
      yield items.map((item) => shownCells(columns, item).map(readable));
  }
  const headings = columns.filter(({ title }) => title);
  yield* formatTable(headings, texts(), process.stdout.columns || Infinity);
}

async function* csv<Item>(
  rows: Batches<Item>,
  columns: readonly Column<Item>[],
  onScreen: boolean,
) {
  const { asText, toCsv } = await import("./csv.ts");
  const textOf = (column: Column<Item>, item: Item): string => {
    const cell = column.cell(item) ?? "";
    if (cell instanceof Date) return cell.toJSON() ?? "";
    const text = column.verbatim ? cell : asText(cell);
    // On a screen, a row is one line.
    return onScreen ? readable(text) : text;
  };
  // The header waits for the first row, so that a read that fails at once prints nothing.
  let header = toCsv([columns.map(({ field }) => field)], { bom: !onScreen });
  for await (const items of rows) {
    const cells = items.map((item) => columns.map((column) => textOf(column, item)));
    yield header + toCsv(cells, { bom: false });
    header = "";
  }
  yield header;
}

async function* jsonArray<Item>(records: Batches<Item>, recordOf: (item: Item) => unknown) {
  let opening = "[";
  for await (const items of records) {
    yield opening + toJson(items.map(recordOf), 2).slice("[".length, -"\n]".length);
    opening = ",";
  }
  yield opening === "[" ? "[]\n" : "\n]\n";
}

async function* sorted<Item>(records: Many<Item>, keyOf: (item: Item) => string | undefined) {
  const all = await collect(records);
  const { compare } = new Intl.Collator("en", { numeric: true });
  yield* all.sort((a, b) => compare(keyOf(a) ?? "", keyOf(b) ?? ""));
}
