// A download's rows have no ids, so they are told apart within the second that they fall in.
import { isDeepStrictEqual } from "node:util";
import { SnapcapError } from "@snapcap/core";

/** A line of the record that has a time, in ISO form: with milliseconds only if they are known. */
export interface Timed {
  time: string;
  /**
   * On the first line of a second that no one download had in full: each download's lines for it.
   * The second is worked out from these anew at each merge, so the order of merges leaves no trace.
   */
  seen?: Timed[][];
}

/** 0 if two lines of one second cannot be the same thing; else higher the surer it is. */
export type Likeness<Line> = (a: Line, b: Line) => number;

/** Matching a second takes the square of its lines. */
const MAX_PAIRS = 1_000_000;

/**
 * Merges lists, each a download's or an earlier merge's, into the fewest lines that hold them all.
 * Each is oldest first. Its lines never merge with each other, so two equal messages stay two.
 */
export function merge<Line extends Timed>(lists: Line[][], likeness: Likeness<Line>): Line[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length < 2) return filled[0] ?? [];
  const merged: Line[] = [];
  const cursors = filled.map((list) => ({ list, at: 0 }));
  for (;;) {
    const [first] = cursors.flatMap(({ list, at }) => list[at]?.time ?? []).sort();
    if (first === undefined) return merged;
    const second = first.slice(0, "2025-01-01T00:00:00".length);
    const views = cursors.flatMap((cursor) => {
      const start = cursor.at;
      while (cursor.list[cursor.at]?.time.startsWith(second)) cursor.at++;
      const lines = cursor.list.slice(start, cursor.at);
      return (lines[0]?.seen as Line[][] | undefined) ?? (lines.length > 0 ? [lines] : []);
    });
    for (const line of settle(views, likeness)) merged.push(line);
  }
}

/** Whether a line's milliseconds are known. */
export function hasMs({ time }: Timed): boolean {
  return time.includes(".");
}

/** Orders lines, oldest first. */
export function byTime(a: Timed, b: Timed): number {
  return Date.parse(a.time) - Date.parse(b.time);
}

/** One second's lines, from the views of it that the downloads gave. */
function settle<Line extends Timed>(views: Line[][], likeness: Likeness<Line>): Line[] {
  let kept: Line[][] = [];
  for (const view of views) {
    if (kept.some((other) => covers(other, view, likeness))) continue;
    kept = [...kept.filter((other) => !covers(view, other, likeness)), view];
  }
  if (kept.length === 1) return kept[0] ?? [];
  // Exact times go first, since they decide which texts belong together.
  const rank = (view: Line[]): string => `${view.every(hasMs) ? 0 : 1}${JSON.stringify(view)}`;
  const seen = kept.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  return seen
    .reduce((lines, view) => unite(lines, view, likeness))
    .sort(byTime)
    .map((line, index) => (index === 0 ? { ...line, seen } : line));
}

/** Whether `whole` has every line of `part`, in order, with all that is known of it. */
function covers<Line extends Timed>(
  whole: Line[],
  part: Line[],
  likeness: Likeness<Line>,
): boolean {
  let found = 0;
  for (const line of whole) {
    const wanted = part[found];
    if (wanted && likeness(line, wanted) > 0 && knowsAll(line, wanted)) found++;
  }
  return found === part.length;
}

function knowsAll<Line extends Timed>(line: Line, other: Line): boolean {
  for (const field in other) {
    const value = other[field];
    if (value === undefined || value === line[field]) continue;
    if (field === "time" ? hasMs(other) : !isDeepStrictEqual(value, line[field])) return false;
  }
  return true;
}

/** Pairs the likest lines first. A line with no partner goes in after the one that it followed. */
function unite<Line extends Timed>(lines: Line[], view: Line[], likeness: Likeness<Line>): Line[] {
  if (lines.length * view.length > MAX_PAIRS) {
    const message = `Two downloads differ on over 1,000 records at ${view[0]?.time}, as no real ones do.`;
    throw new SnapcapError("limit", `${message} Use the files as they came.`);
  }
  const pairs = view
    .flatMap((line) => lines.map((held) => ({ line, held, score: likeness(held, line) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const partners = new Map<Line, Line>();
  for (const { line, held } of pairs) {
    if (!partners.has(line) && !partners.has(held)) partners.set(line, held).set(held, line);
  }
  const united = [...lines];
  let next = 0;
  for (const line of view) {
    const held = partners.get(line);
    if (held) next = united.indexOf(held);
    united.splice(next++, held ? 1 : 0, held ? combine(held, line) : line);
  }
  return united;
}

/** All that either line knows. Lists of ids are joined. */
function combine<Line extends Timed>(held: Line, line: Line): Line {
  const both: Record<string, unknown> = { time: hasMs(held) ? held.time : line.time };
  for (const field of [...Object.keys(held), ...Object.keys(line)].sort()) {
    const values = [held, line].map((one) => one[field as keyof Line]).filter((one) => one != null);
    both[field] ??= Array.isArray(values[0]) ? [...new Set(values.flat())] : values[0];
  }
  return both as Line;
}
