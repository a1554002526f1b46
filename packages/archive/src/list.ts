// Reading and updating the record's files of JSON lines.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { SnapcapError } from "@snapcap/core";
import { readRecord } from "@snapcap/core/internal";
import { ignoring } from "@snapcap/datastore-file/internal";
import type * as z from "zod";
import { damaged } from "./errors.ts";
import { type List, sha256 } from "./head.ts";
import { byTime, type Likeness, merge, type Timed } from "./merge.ts";
import type { Writer } from "./writer.ts";

/** What can be read of a list. A missing one has no lines. */
export interface Contents<Line> {
  lines: Line[];
  isSound: boolean;
  bytes?: Buffer;
}

const NEWLINE = 0x0a;
/** A download's record is at most 1 MiB, and a line may hold several views of it. */
const MAX_LINE_BYTES = 2 ** 24;

/** Reads a list, passing over each line that is damaged. */
export async function readList<Line>(
  folder: string,
  list: List | undefined,
  schema: z.ZodType<Line>,
): Promise<Contents<Line>> {
  const lines: Line[] = [];
  const bytes = list && (await readFile(join(folder, list.file)).catch(ignoring("ENOENT")));
  if (!bytes) return { lines, isSound: !list };
  assertFits(list.lines, bytes.length);
  const format = { version: 1, versionAt: [], schema, maxItems: 1_000_000 };
  // A file that grew is not parsed to its end: that could take any time and memory.
  let left = list.lines + 1000;
  for (const json of eachLine(bytes)) {
    if (left-- === 0) break;
    const { record } = json.length < MAX_LINE_BYTES ? readRecord(json.toString(), format) : {};
    if (record) lines.push(record);
  }
  return {
    lines,
    bytes,
    isSound: list.file.includes(sha256(bytes)) && lines.length === list.lines,
  };
}

/** A file's lines. As one string it could pass the longest that V8 allows. */
export function* eachLine(bytes: Buffer): Generator<Buffer> {
  for (let [start, end] = [0, 0]; start < bytes.length; start = end) {
    end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    yield bytes.subarray(start, end);
  }
}

/** Like `readList`, for a reader that must not be given a part as the whole. */
export async function readSoundList<Line>(
  folder: string,
  list: List | undefined,
  schema: z.ZodType<Line>,
): Promise<Line[]> {
  const { lines, isSound } = await readList(folder, list, schema);
  if (isSound) return lines;
  throw damaged(folder, `${list?.file}`);
}

/** Refuses a list that would run the process out of memory while another is merged into it. */
export function assertFits(lines: number, bytes: number): void {
  const needed = lines * 800 + bytes * 5;
  if (needed < getHeapStatistics().heap_size_limit) return;
  const flag = `--max-old-space-size=${Math.ceil(needed / 2 ** 30) * 2048}`;
  const message = "One chat or list is too large for the memory that Node may use.";
  throw new SnapcapError("limit", `${message} Set NODE_OPTIONS to ${flag}, and run this again.`);
}

/** Merges downloads' lines into a list, and mends it as far as they allow. */
export async function mergeIntoList<Line extends Timed>(
  writer: Writer,
  list: List | undefined,
  incoming: Line[][],
  schema: z.ZodType<Line>,
  likeness: Likeness<Line>,
): Promise<List> {
  const held = await readList(writer.folder, list, schema);
  const fresh = merge(incoming, likeness);
  if (list && !held.isSound) {
    if ((await writer.putList(fresh, list.file)).file === list.file) return list;
    // A line that a download contradicts is most likely the damage.
    const atTime = new Map<string, Line[]>();
    for (const line of fresh) atTime.set(line.time, [...(atTime.get(line.time) ?? []), line]);
    held.lines = held.lines
      .sort(byTime)
      .filter((line) => atTime.get(line.time)?.some((other) => likeness(line, other) > 0) ?? true);
  }
  return replaceList(writer, list, held, merge([held.lines, fresh], likeness));
}

/** Writes a list's new lines. A damaged one is kept aside, and what it lost is remembered. */
export async function replaceList(
  writer: Writer,
  list: List | undefined,
  held: Contents<unknown>,
  lines: readonly object[],
): Promise<List> {
  const written = await writer.putList(lines);
  if (!list) return written;
  if (!held.isSound && held.bytes && written.file !== list.file) {
    await writer.put([held.bytes], () => `${list.file}.damaged`);
  }
  const expected = list.expected ?? (held.isSound ? 0 : list.lines);
  return { ...written, expected: expected > lines.length ? expected : undefined };
}
