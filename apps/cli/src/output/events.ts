import type { WatchOptions } from "@snapcap/native";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption } from "../interruption.ts";
import { type Cell, readable, tabLine } from "./cells.ts";
import { toJson } from "./json.ts";
import { hint, print } from "./streams.ts";

/** Lines come one at a time, so only what has a known width is aligned: a type or time, and a username. */
const WIDTHS = [17, 15];

/** The flags of both `watch` commands. */
export interface WatchFlags extends GlobalFlags {
  once?: boolean;
  consumer?: string;
  interval: number;
}

/** A kind of event, as a `watch` command needs to know it. */
export interface EventSource<Event> {
  watch(options: WatchOptions): AsyncIterable<Event>;
  shows?(event: Event): boolean;
  cells(event: Event): Promise<Cell[]>;
}

/** Prints a line for each event. One whose line could not be written comes again in the next run. */
export async function printEvents<Event>(
  { once, interval, json }: WatchFlags,
  source: EventSource<Event>,
): Promise<void> {
  const events = source.watch({ once, intervalMs: interval * 1000, signal: interruption });
  if (!once) hint(`Looking every ${interval} s. Press Ctrl-C to stop.`);
  let count = 0;
  // Asking for the next event is what marks this one as delivered, so each write is awaited.
  for await (const event of events) {
    if (source.shows?.(event) === false) continue;
    await print(json ? toJson(event, 0) : lineOf(await source.cells(event)));
    count++;
  }
  if (count === 0) hint("Nothing new. A first run only notes how things stand.");
}

function lineOf(cells: Cell[]): string {
  if (!process.stdout.isTTY) return tabLine(cells);
  const texts = cells.map((cell, n) => readable(cell).padEnd(WIDTHS[n] ?? 0));
  return `${texts.filter(Boolean).join("  ")}\n`;
}
