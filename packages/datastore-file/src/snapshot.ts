import { type BigIntStats, constants } from "node:fs";
import { open } from "node:fs/promises";
import { SnapcapError } from "@snapcap/core";
import { importLate } from "@snapcap/core/internal";
import { ignoring, theFile } from "./file-errors.ts";
import { decodeFile, type Entries, HEADER_BYTES, MAX_FILE_BYTES, tooLarge } from "./format.ts";

/** The file's content at one moment. */
export interface Snapshot {
  /** Differs between any two states of the file. */
  readonly stamp: string;
  readonly entries: Entries;
}

export const MISSING: Snapshot = { stamp: "", entries: new Map() };

// Without O_NONBLOCK, a path that names a pipe would hang. Windows has no such flag.
const READ = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/**
 * Inodes are reused and file times are coarse, so two quick commits can have equal stats. The
 * header's random revision tells those apart. The stats catch a hand edit, which keeps the
 * revision.
 */
export function stampOf(stats: BigIntStats, bytes: Buffer): string {
  return `${stats.ino} ${stats.size} ${stats.mtimeNs} ${bytes.toString("latin1", 0, HEADER_BYTES)}`;
}

/** The file as it is now. If it is still `known`, only its header is read. */
export async function readSnapshot(path: string, known: Snapshot): Promise<Snapshot> {
  const file = await open(path, READ).catch(ignoring("ENOENT"));
  if (!file) return MISSING;
  try {
    const stats = await file.stat({ bigint: true });
    if (!stats.isFile()) {
      const message = `${theFile(path)} is a folder or a device. Give the path of a file.`;
      throw new SnapcapError("store", message);
    }
    if (stats.size > MAX_FILE_BYTES) throw tooLarge(path);

    const header = Buffer.alloc(HEADER_BYTES);
    const { bytesRead } = await file.read(header, 0, HEADER_BYTES, 0);
    const stamp = stampOf(stats, header.subarray(0, bytesRead));
    if (stamp === known.stamp) return known;
    const { decodeText } = await importLate(() => import("@snapcap/core/internal/decode-text"));
    const text = decodeText(await file.readFile(), theFile(path), "store");
    return { stamp, entries: decodeFile(text, path) };
  } finally {
    await file.close();
  }
}
