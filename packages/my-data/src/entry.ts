import { createReadStream, type Stats } from "node:fs";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";

/** How much is read, or unpacked, at a time. */
export const CHUNK_BYTES: number = 256 * 1024;

/** A file of the download, in a zip or on disk. */
export interface Entry {
  /** The file on disk that is read for it. */
  readonly path: string;
  /** Unpacked, in bytes. */
  readonly size: number;
  /** What a zip's directory says. */
  readonly crc32?: number;
  /** In milliseconds. */
  readonly modifiedAt: number;
  /** Whether `modifiedAt` has a time zone. A zip's oldest kind of time has none. */
  readonly hasZone: boolean;
  /** Reads it from its start. Nothing stays open between reads. */
  chunks(): AsyncIterable<Buffer>;
}

/** A file on disk as an entry. */
export function diskEntry(path: string, { size, mtimeMs }: Stats): Entry {
  return { path, size, modifiedAt: Math.floor(mtimeMs), hasZone: true, chunks: () => read(path) };
}

async function* read(path: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The error for a path that the system would not let us read. */
export function unreadable(path: string, cause: unknown): SnapcapError {
  if (isSnapcapError(cause)) return cause;
  const { code } = cause as NodeJS.ErrnoException;
  const message =
    code === "ENOENT" || code === "ENOTDIR"
      ? `There is no ${quote(path)}. Give the path of your download's zip, or of its folder.`
      : `${quote(path)} could not be read (${code}). Check that you may read it.`;
  return new SnapcapError("config", message, { cause });
}
