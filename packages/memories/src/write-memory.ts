// One Memory, from its bytes in the download to its file in the folder.
import { open, rename, rm, statfs, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { isSnapcapError } from "@snapcap/core";
import { escapeControls } from "@snapcap/core/internal";
import type { MyDataFile, MyDataMemory } from "@snapcap/my-data";
import { type MediaType, Sniffer } from "@snapcap/my-data/internal";
import type { ExifTool } from "exiftool-vendored";
import { withCaption } from "./caption.ts";
import type { Folder } from "./folder.ts";
import type { LocalTime } from "./local-time.ts";
import { tagsFor } from "./tags.ts";

/** What all the Memories of one export share. */
export interface Writing {
  folder: Folder;
  exifTool: ExifTool;
  location: boolean;
  captions: boolean;
  signal: AbortSignal;
}

/** A Memory, and what it is to be called. */
export interface Planned {
  memory: MyDataMemory;
  id: string;
  stem: string;
  time: LocalTime | undefined;
}

/** A file as it came. */
interface Copy extends MediaType {
  path: string;
  /** Why it is of no use. */
  flaw: string | undefined;
}

/** Returns the file's name, and why it is incomplete if it is. Only the folder's failures throw. */
export async function writeMemory(
  { memory, id, stem, time }: Planned,
  { folder, exifTool, location, captions, signal }: Writing,
): Promise<{ file: string; reason: string | undefined }> {
  const work = join(folder.work, id);
  const main = await copy(memory.file, work, signal);
  const isPhoto = main.kind === "photo";
  const wanted = captions || !isPhoto ? memory.overlay : undefined;
  let overlay = wanted && (await copy(wanted, `${work}-overlay`, signal));
  const reasons = [main.flaw];
  if (overlay && overlay.kind !== "photo") overlay.flaw ??= "It is not a picture.";
  if (overlay?.flaw) reasons.push(`Its overlay is broken. ${overlay.flaw}`);

  if (overlay && isPhoto && !reasons.some(Boolean)) {
    const drawn = await withCaption(main.path, overlay.path).catch((error: Error) => {
      reasons.push(`Its overlay could not be drawn: ${firstLine(error)}.`);
    });
    if (drawn) {
      await writeFile(main.path, drawn);
      await rm(overlay.path);
      overlay = undefined;
    }
  }
  const tags = main.flaw ? {} : tagsFor(isPhoto, time, location ? memory.place : "none");
  if (Object.keys(tags).length > 0) {
    const writeArgs = ["-overwrite_original"];
    await exifTool.write(main.path, tags, { writeArgs }).catch(async (error: Error) => {
      await throwIfFull(folder.work, memory.file.size);
      reasons.push(`Its time and place could not be written: ${firstLine(error)}.`);
    });
  }

  // Ctrl-C ends ExifTool too, which is no fault of the file's.
  signal.throwIfAborted();
  const reason = reasons.filter(Boolean).join(" ") || undefined;
  const name = reason ? `${stem}_incomplete` : stem;
  await folder.add(id, name, time?.instant, main, overlay);
  return { file: `${name}.${main.extension}`, reason };
}

/** Gives it the ending of its true type, without which ExifTool refuses it. */
async function copy(file: MyDataFile, to: string, signal: AbortSignal): Promise<Copy> {
  const sniffer = new Sniffer();
  const handle = await open(to, "wx", 0o600);
  let flaw: string | undefined;
  try {
    for await (const chunk of file.chunks()) {
      signal.throwIfAborted();
      sniffer.write(chunk);
      await handle.appendFile(chunk);
    }
  } catch (error) {
    if (signal.aborted || !isSnapcapError(error)) throw error;
    flaw = error.message;
  } finally {
    await handle.close();
  }
  const { kind, extension } = sniffer.type;
  if (kind === "other") flaw ??= "It is neither a photo nor a video.";
  await rename(to, `${to}.${extension}`);
  return { kind, extension, path: `${to}.${extension}`, flaw };
}

/** ExifTool writes a second copy, and tells a full disk from a bad file only in its words. */
async function throwIfFull(folder: string, needed: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize > needed + 2 ** 20) return;
  throw Object.assign(new Error("The disk is full."), { code: "ENOSPC", syscall: "write" });
}

/** ExifTool ends a message with the path, which is that of a file that will be gone. */
function firstLine({ message }: Error): string {
  return escapeControls(message.replace(/( - |\n).*/s, "").slice(0, 200));
}
