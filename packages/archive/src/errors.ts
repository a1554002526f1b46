import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { escapeControls } from "@snapcap/core/internal";
import { codeOf } from "@snapcap/datastore-file/internal";

const FULL = "Its disk is full. Nothing in it was lost: make room, and run this again.";
const DENIED = "Check that you may read and write it, and that no other program has it open.";
const ADVICE: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: "A file is too large for its disk. Move it to another, and run this again.",
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: DENIED,
  EROFS: "Its disk is read-only.",
  ENOTDIR: "A part of its path is a file.",
};

/** Starts a message. */
export function theArchive(folder: string): string {
  return `The archive "${escapeControls(folder)}"`;
}

/** For `.catch()`: turns a failure of the file system into a `store` error. */
export function explaining(folder: string): (cause: unknown) => never {
  return (cause) => {
    if (isSnapcapError(cause) || !(cause instanceof Error && "syscall" in cause)) throw cause;
    const code = codeOf(cause);
    const advice = ADVICE[code] ?? "Check its disk, and run this again.";
    const message = `${theArchive(folder)} could not be used (${code}). ${advice}`;
    throw new SnapcapError("store", message, { cause });
  };
}

export function notAnArchive(folder: string): SnapcapError {
  const message = `There is no archive at "${escapeControls(folder)}".`;
  const advice = "Give the folder that has archive.json in it.";
  return new SnapcapError("config", `${message} ${advice}`, { reason: "no_archive" });
}

export function damaged(folder: string, file: string, cause?: unknown): SnapcapError {
  const advice = "If nothing is writing to it, check it and add your downloads again to mend it.";
  const message = `${theArchive(folder)} has lost or changed ${file}. ${advice}`;
  return new SnapcapError("store", message, { reason: "damaged", cause });
}
