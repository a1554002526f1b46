// The files of `chat_media/` and `memories/`, in all of a download's parts.
import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { diskEntry, type Entry, unreadable } from "./entry.ts";
import { Holding } from "./holding.ts";
import { type MediaFolder, mediaFile, readName } from "./layout.ts";
import type { Located } from "./locate.ts";
import { namesIn } from "./part.ts";
import type { MediaKind } from "./sniff.ts";
import { entriesOfZip } from "./zip.ts";

/** A file that can be read without unpacking it to disk. */
export interface MyDataFile {
  /** The download's own. Never use it as a path. */
  name: string;
  /** In bytes. */
  size: number;
  /** Its checksum, where that is known without reading it. */
  crc32?: number | undefined;
  /** Reads it from its start. If its checksum is wrong, this throws after the last chunk. */
  chunks(): AsyncIterable<Buffer>;
}

/** What pairing knows of a file. */
export interface MediaFile {
  folder: MediaFolder;
  name: string;
  /** When it was sent or taken, in milliseconds, if its entry's time can be believed. */
  time?: number | undefined;
}

/** A media file of a download or an archive. */
export interface SourceFile extends MediaFile, MyDataFile {
  /** The zip or folder that it is in. */
  part?: string | undefined;
  /** Where this is absent, the file's first bytes are read for it. */
  kind?: MediaKind | undefined;
  /** Its path within an archive. */
  file?: string | undefined;
}

/** All the media, and a sentence for each part that could not be looked at. */
export interface Media {
  files: SourceFile[];
  missing?: string[] | undefined;
  damaged?: string[] | undefined;
}

const MAX_FILES = 500_000;
const MAX_BYTES = 1e12;

/** The UTC day that a file's name starts with. */
export function dayOf({ name }: Pick<MediaFile, "name">): string | undefined {
  const day = /^\d{4}-\d\d-\d\d(?=_)/.exec(name)?.[0];
  return day && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

/** Lists the media of every part, and reads none of it. */
export async function listMedia({ main, parts }: Located, signal?: AbortSignal): Promise<Media> {
  const files = new Map<string, SourceFile>();
  const damaged: string[] = [];
  const holding = new Holding("Give fewer parts at a time");
  let bytes = 0;
  const add = (file: SourceFile): void => {
    signal?.throwIfAborted();
    const key = `${file.folder}/${file.size}/${file.name}`;
    if (files.has(key)) return;
    // With what pairing makes of it, a file takes about a kilobyte.
    holding.add(3 * key.length + 200);
    bytes += file.size;
    if (files.set(key, file).size <= MAX_FILES && bytes <= MAX_BYTES) return;
    const advice = "Give fewer parts at a time, from a folder of their own.";
    throw new SnapcapError("limit", `The download has over 500,000 files or 1 TB. ${advice}`);
  };
  for (const copies of main.isLoneFile ? [] : parts) {
    let failure: string | undefined;
    for (const part of copies) {
      try {
        await ((await stat(part)).isDirectory() ? inFolder : inZip)(part, add);
        failure = undefined;
        break;
      } catch (error) {
        if (signal?.aborted || (isSnapcapError(error) && error.code === "limit")) throw error;
        failure ??= unreadable(part, error).message;
      }
    }
    if (failure) damaged.push(failure);
  }
  return { files: [...files.values()], missing: missingParts({ main, parts }), damaged };
}

async function inZip(part: string, add: (file: SourceFile) => void): Promise<void> {
  for await (const [path, open] of entriesOfZip(part)) {
    const media = mediaFile(path);
    if (media) add(toFile(media, open(), part));
  }
}

/** A link is passed over: a zip that was unpacked can hold one to any file. */
async function inFolder(part: string, add: (file: SourceFile) => void): Promise<void> {
  for (const folder of (await namesIn(part)).filter((name) => mediaFile(`${name}x`))) {
    for (const child of await readdir(join(part, folder), { withFileTypes: true })) {
      const [media, path] = [mediaFile(folder + child.name), join(part, folder, child.name)];
      if (media && child.isFile()) add(toFile(media, diskEntry(path, await stat(path)), part));
    }
  }
}

function toFile({ folder, name }: MediaFile, entry: Entry, part: string): SourceFile {
  const [day, time] = [dayOf({ name }), Math.floor(entry.modifiedAt / 1000) * 1000];
  // Unpacking, copying and zipping again reset times. With no day in the name, only a row can tell.
  const isBelieved =
    entry.hasZone && (day ? new Date(time).toJSON().startsWith(day) : folder === "memories");
  const { size, crc32 } = entry;
  const chunks = entry.chunks.bind(entry);
  return { folder, name, size, crc32, part, time: isBelieved ? time : undefined, chunks };
}

/** Nothing says how many parts there are, so only those before the last that is here can be missed. */
function missingParts({ main, parts }: Omit<Located, "failure">): string[] {
  const names = parts.flatMap(([path = ""]) => readName(basename(path)) ?? []);
  const here = new Set(names.map(({ part }) => Math.max(part, 1)));
  if (!main.refusal) here.add(1);
  return Array.from({ length: Math.max(0, ...here) }, (_, n) => n + 1)
    .filter((part) => !here.has(part))
    .map((part) => `${names[0]?.stem}${part > 1 ? `-${part}` : ""}.zip`)
    .map((name) => `The part ${quote(name)} is not beside the others.`);
}
