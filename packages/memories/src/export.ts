import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { crc32 } from "node:zlib";
import { type CallOptions, isSnapcapError, SnapcapError } from "@snapcap/core";
import { A_FUNCTION, A_SIGNAL, parseOptions, quote } from "@snapcap/core/internal";
import type { MyData, MyDataFile, MyDataMemory } from "@snapcap/my-data";
import * as z from "zod";
import { startExifTool } from "./exiftool.ts";
import { Folder, idOf, stemOf } from "./folder.ts";
import { formatIn, localTimeOf } from "./local-time.ts";
import { type Planned, type Writing, writeMemory } from "./write-memory.ts";

/** How Memories are exported. */
export interface ExportOptions extends CallOptions {
  /** Such as `Europe/Paris`. Default: the zone of each Memory's place, else this computer's. */
  timeZone?: string | undefined;
  /** `false` leaves places out. */
  location?: boolean | undefined;
  /** `false` leaves photos without their overlays. */
  captions?: boolean | undefined;
  /** Gets the bytes that are done, after each Memory. */
  onProgress?: ((bytes: { done: number; total: number }) => void) | undefined;
}

/** What an export did. Each file of a Memory is one of `written`, `kept` and `failed`. */
export interface ExportResult {
  written: number;
  /** They were already there, and were left as they are. */
  kept: number;
  /** Of those written, how many have no time of day. */
  dayOnly: number;
  /** Of those written, how many have no place. */
  noPlace: number;
  /** Memories that the download lists, and has no file of. */
  missing: number;
  failed: number;
  /** For each that failed: its name in the download, the file that has its bytes, and the cause. */
  failures: { name: string; file: string; reason: string }[];
  /** A sentence for each part or list of the download that is missing or damaged. */
  warnings: string[];
}

const Options = z.strictObject({
  timeZone: z.string().optional(),
  location: z.boolean().default(true),
  captions: z.boolean().default(true),
  onProgress: z.custom(...A_FUNCTION).optional(),
  signal: z.custom(...A_SIGNAL).optional(),
});

/** More than this gain nothing from one disk. */
const MAX_PROCESSES = 8;

/** Writes a file for each Memory of an opened download or archive. It can be stopped and run again. */
export async function exportMemories(
  source: MyData,
  folder: string,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const { location, captions, timeZone } = parseOptions(Options, options, "options");
  const path = checkFolder(folder, source);
  if (!formatIn(timeZone)) {
    const advice = "Give a name such as Europe/Paris, America/New_York or UTC.";
    throw new SnapcapError("config", `There is no time zone ${quote(`${timeZone}`)}. ${advice}`);
  }
  const cores = Math.min(availableParallelism(), MAX_PROCESSES);
  const exifTool = await startExifTool(cores);
  const failing = new AbortController();
  const signal = AbortSignal.any([failing.signal, options.signal ?? []].flat());
  let target: Folder | undefined;
  try {
    const { memories, missing, warnings } = await source.memories({ signal });
    if (memories.length === 0) throw new SnapcapError("config", warnings.join(" "));
    target = await Folder.open(path);
    const counts = { written: 0, kept: 0, dayOnly: 0, noPlace: 0, missing, failed: 0 };
    const result: ExportResult = { ...counts, failures: [], warnings };
    const writing = { folder: target, exifTool, location, captions, signal };
    const total = memories.reduce((sum, { file }) => sum + file.size, 0);
    let done = 0;
    const queue = plan(memories, timeZone);
    const work = async (): Promise<void> => {
      for await (const planned of queue) {
        signal.throwIfAborted();
        await exportOne(planned, writing, result);
        done += planned.memory.file.size;
        options.onProgress?.({ done, total });
      }
    };
    // More than one for each process, so that it has a file while others are unpacked or stored.
    const workers = Array.from({ length: 3 * cores }, work);
    await Promise.all(workers.map((worker) => worker.catch((error) => failing.abort(error))));
    signal.throwIfAborted();
    return result;
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? unwritable(path, error) : error;
  } finally {
    await exifTool.end();
    await target?.close();
  }
}

async function exportOne(planned: Planned, writing: Writing, result: ExportResult): Promise<void> {
  const { memory, id, stem } = planned;
  if (await writing.folder.has(id, stem)) return void result.kept++;
  const { file, reason } = await writeMemory(planned, writing);
  if (reason) {
    result.failed = result.failures.push({ name: memory.name, file, reason });
    return;
  }
  result.written++;
  if (!memory.takenAt) result.dayOnly++;
  if (!memory.place || !writing.location) result.noPlace++;
}

/** In order, so that each Memory gets the same id in every run. */
async function* plan(memories: MyDataMemory[], timeZone?: string): AsyncGenerator<Planned> {
  const copies = new Map<string, number>();
  for (const memory of memories) {
    const checksum = memory.file.crc32 ?? (await checksumOf(memory.file));
    const first = idOf(memory, checksum, 0);
    const copy = copies.get(first) ?? 0;
    copies.set(first, copy + 1);
    const [id, time] = [idOf(memory, checksum, copy), localTimeOf(memory, timeZone)];
    yield { memory, id, time, stem: stemOf(id, time, memory.takenAt !== undefined) };
  }
}

async function checksumOf(file: MyDataFile): Promise<number> {
  let checksum = 0;
  try {
    for await (const chunk of file.chunks()) checksum = crc32(chunk, checksum);
  } catch (error) {
    // It fails again when it is copied, and is named then.
    if (!isSnapcapError(error)) throw error;
  }
  return checksum;
}

function checkFolder(folder: string, source: MyData): string {
  const refusal = (cause: string) => new SnapcapError("config", `${cause} Give another folder.`);
  // ExifTool reads its arguments by the line.
  if (typeof folder !== "string" || !folder || /[\r\n\0]/.test(resolve(folder))) {
    throw refusal("The folder's name is empty, or has a line break in it.");
  }
  const path = resolve(folder);
  if (source.paths.includes(path.replace(/[\\/](memories|chat_media)$/i, ""))) {
    throw refusal(`${quote(path)} is what the Memories are read from.`);
  }
  return path;
}

function unwritable(path: string, cause: Error): SnapcapError {
  const { code } = cause as NodeJS.ErrnoException;
  const advice = /^(ENOSPC|EDQUOT)$/.test(`${code}`)
    ? "The disk is full. Free some space and run this again: what is done is kept."
    : "Give a folder that you can write to.";
  return new SnapcapError("store", `${quote(path)} could not be written (${code}). ${advice}`, {
    cause,
  });
}
