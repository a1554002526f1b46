// Which file of `memories/` belongs to which row. It is pure, and gives nothing that is not sure.
import { dayOf, type MediaFile } from "./media-files.ts";
import { keyOf, type MemoryRow, type MyDataPlace } from "./memory-rows.ts";
import type { Attachment } from "./pair-chat-media.ts";
import type { MediaKind } from "./sniff.ts";

/** A Memory's file, with what is known of it. */
export interface PairedMemory<File> extends Attachment<File> {
  /** In UTC, as `YYYY-MM-DD`. */
  day?: string;
  /** In milliseconds. */
  time?: number;
  place?: MyDataPlace;
}

type MemoryFile = MediaFile & { kind: MediaKind };

const NAME = /^(?:\d{4}-\d\d-\d\d_)?(.*?)(?:-(main|overlay))?(?:\.[^.]*)?$/s;
const [QUARTER_HOUR, HOUR] = [900_000, 3_600_000];

const dayAt = (time: number): string => new Date(time).toJSON().slice(0, 10);
const idOf = ({ name }: MediaFile): string => NAME.exec(name)?.[1]?.toLowerCase() ?? name;
/** Whether its name says that it is a Memory's caption and drawings. */
export const isOverlay = ({ name }: MediaFile): boolean => NAME.exec(name)?.[2] === "overlay";

/**
 * Pairs by the id in a row's link, else by type and second, else by type and day. A file that fits
 * several rows gets what they all agree on. `missing` counts the rows that are left with no file.
 */
export function pairMemories<File extends MemoryFile>(
  files: readonly File[],
  rows: readonly MemoryRow[],
): { memories: PairedMemory<File>[]; missing: number } {
  const memories = withOverlays(files.filter(({ folder }) => folder === "memories"));
  const byKey = groupBy(rows, ({ keys }) => keys ?? []);
  const linked = new Set<MemoryRow>();
  const unlinked = memories.filter((memory) => {
    const day = dayOf(memory.file);
    const own = byKey.size > 0 ? byKey.get(keyOf(idOf(memory.file))) : undefined;
    // Rows may share an id, as when a Memory was saved again; the file's own facts then choose.
    const fit = narrow(
      narrow(own ?? [], ({ time }) => dayAt(time) === day),
      ({ time }) => time === memory.file.time,
    );
    for (const row of fit) linked.add(row);
    Object.assign(memory, day && { day }, agreed(fit));
    return fit.length === 0;
  });

  const freeRows = groupBy(rows, (row) =>
    linked.has(row) ? [] : [`${dayAt(row.time)} ${row.kind}`],
  );
  const days = groupBy(unlinked, ({ day, file }) => {
    const known = day ?? (file.time && dayAt(file.time));
    return known ? [`${known} ${kindOf(file)}`] : [];
  });
  let missing = rows.length - linked.size;
  for (const [key, ofDay] of days) missing -= pairDay(ofDay, freeRows.get(key) ?? []);

  const ages = new Map(memories.map((m) => [m, m.time ?? Date.parse(`${m.day}T12:00Z`)]));
  const age = (memory: PairedMemory<File>): number => ages.get(memory) || 0;
  return { memories: memories.sort((a, b) => age(a) - age(b)), missing };
}

/** Pairs the files and rows of one type and day. Returns how many of the rows have a file. */
function pairDay(memories: PairedMemory<MemoryFile>[], rows: MemoryRow[]): number {
  const rowsAt = groupBy(rows, ({ time }) => [time]);
  const filesAt = groupBy(memories, ({ file }) => (file.time === undefined ? [] : [file.time]));
  const spare = rows.filter(
    ({ time }) => (filesAt.get(time)?.length ?? 0) < (rowsAt.get(time)?.length ?? 0),
  );
  // An unpacker that takes a zip's zoneless time moves every file by some quarters of an hour.
  const spareAt = groupBy(spare, ({ time }) =>
    [0, 1000, -1000].map((by) => (time + by) % QUARTER_HOUR),
  );
  const isShifted = [...filesAt.keys()].some(
    (at) =>
      !rowsAt.has(at) &&
      spareAt
        .get(at % QUARTER_HOUR)
        ?.some(({ time }) => Math.abs(time - at) < 15 * HOUR && Math.abs(time - at) > 1000),
  );
  if (isShifted) return Math.min(memories.length, rows.length);

  for (const [time, ofSecond] of filesAt) {
    const fit = rowsAt.get(time) ?? [];
    // With more files than rows, one of them has a row that is not here.
    const known = ofSecond.length <= fit.length ? agreed(fit) : { day: dayAt(time), time };
    for (const memory of ofSecond) if (memory.day || fit.length > 0) Object.assign(memory, known);
  }
  const untimed = memories.filter(({ file }) => file.time === undefined);
  const hasStrays = [...filesAt.keys()].some((time) => !rowsAt.has(time));
  const known = memories.length <= rows.length && !hasStrays ? agreed(spare) : undefined;
  for (const memory of untimed) Object.assign(memory, known);
  return Math.min(memories.length, rows.length);
}

function agreed(rows: readonly MemoryRow[]): Omit<PairedMemory<unknown>, "file"> | undefined {
  if (!rows[0]) return undefined;
  const { time, place } = rows[0];
  const isSamePlace = (other?: MyDataPlace): boolean =>
    other?.latitude === place?.latitude && other?.longitude === place?.longitude;
  return {
    ...(rows.every((row) => dayAt(row.time) === dayAt(time)) && { day: dayAt(time) }),
    ...(rows.every((row) => row.time === time) && { time }),
    ...(place && rows.every((row) => isSamePlace(row.place)) && { place }),
  };
}

/** An overlay has its file's name. One whose file is not here is no Memory, and is left out. */
function withOverlays<File extends MemoryFile>(files: File[]): PairedMemory<File>[] {
  const sorted = files.sort((a, b) => (a.name < b.name ? -1 : +(a.name > b.name)));
  const stemOf = (file: File): string => `${dayOf(file)} ${idOf(file)}`;
  const overlays = new Map(sorted.filter(isOverlay).map((file) => [stemOf(file), file]));
  return sorted
    .filter((file) => !isOverlay(file))
    .map((file) => {
      const overlay = overlays.get(stemOf(file));
      return overlay ? { file, overlay } : { file };
    });
}

/** Where the bytes tell nothing, the ending says which rows the file may take the place of. */
function kindOf({ kind, name }: MemoryFile): MemoryRow["kind"] {
  if (kind === "other") return /\.(mp4|mov)$/i.test(name) ? "video" : "photo";
  return kind === "photo" ? "photo" : "video";
}

/** Those that pass, if any do. */
function narrow<Item>(items: Item[], passes: (item: Item) => boolean): Item[] {
  return items.length > 1 && items.some(passes) ? items.filter(passes) : items;
}

function groupBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]) {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
