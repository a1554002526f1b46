import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { quote } from "@snapcap/core/internal";
import { retryWhileBusy } from "@snapcap/datastore-file/internal";
import { Exit, Stop, systemCode } from "../failure.ts";

const ADVICE: Record<string, string> = {
  ENOENT: "Its folder does not exist; make it first.",
  EISDIR: "That is a folder; give a file's name.",
  ENOSPC: "Free some disk space, then try again.",
  EBUSY: "Close the program that has it open, such as Excel, or choose another name.",
};

/** Windows refuses with these to replace a file that a spreadsheet or a virus scanner has open. */
const IN_USE = process.platform === "win32" ? ["EPERM", "EACCES", "EBUSY"] : [];

/** Links to files that the shell opened, perhaps to append to. They must not be replaced. */
const DESCRIPTOR = /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/;

type Content = string | AsyncIterable<string>;

/** Writes a file that only its owner can read, whole or not at all. A symbolic link is followed. */
export async function writePrivateFile(path: string, content: Content): Promise<void> {
  // An error from `content` is passed on unchanged, and not reported as a failed write.
  let contentError: unknown;
  async function* pieces(): AsyncGenerator<string> {
    try {
      yield* typeof content === "string" ? [content] : content;
    } catch (error) {
      contentError = error;
      throw error;
    }
  }
  try {
    const found = await stat(path).catch(() => undefined);
    // A pipe or a device, such as /dev/null, must be written to and never replaced.
    if (DESCRIPTOR.test(path) || (found && !found.isFile())) {
      await writeFile(path, pieces(), { flag: "a" });
    } else {
      await replace(found ? await realpath(path) : path, pieces());
    }
  } catch (error) {
    if (error === contentError) throw error;
    const code = systemCode(error) ?? "";
    const isInUse = IN_USE.includes(code) && (error as NodeJS.ErrnoException).syscall === "rename";
    const advice = ADVICE[isInUse ? "EBUSY" : code] ?? "Choose a place that you can write to.";
    throw new Stop(Exit.failure, `${quote(path)} could not be written (${code}). ${advice}`);
  }
}

async function replace(path: string, pieces: AsyncIterable<string>): Promise<void> {
  const temporary = join(dirname(path), `.snapcap-${randomUUID()}.tmp`);
  const handle = await open(temporary, "wx", 0o600);
  try {
    try {
      await writeFile(handle, pieces);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await retryWhileBusy(() => rename(temporary, path), IN_USE);
  } finally {
    await rm(temporary, { force: true });
  }
}
