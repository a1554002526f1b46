import { randomUUID } from "node:crypto";
import { appendFile, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { quote } from "@snapcap/core";
import { Exit, Stop, systemCode } from "../failure.ts";

const ADVICE: Record<string, string> = {
  ENOENT: "Its folder does not exist; make it first.",
  EISDIR: "That is a folder; give a file's name.",
  ENOSPC: "Free some disk space, then try again.",
  EBUSY: "Close the program that has it open.",
};

/** Each is a link to whatever the shell opened, such as a log that it appends to. */
const DESCRIPTOR = /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/;

/** Writes a file that only its owner can read, whole or not at all. A link keeps pointing at it. */
export async function writePrivateFile(path: string, text: string): Promise<void> {
  try {
    const found = await stat(path).catch(() => undefined);
    // A pipe or a device, such as /dev/null, must be written to and never replaced.
    if (DESCRIPTOR.test(path) || (found && !found.isFile())) await appendFile(path, text);
    else await replace(found ? await realpath(path) : path, text);
  } catch (error) {
    const code = systemCode(error) ?? "";
    const advice = ADVICE[code] ?? "Choose a place that you can write to.";
    throw new Stop(Exit.failure, `${quote(path)} could not be written (${code}). ${advice}`);
  }
}

async function replace(path: string, text: string): Promise<void> {
  const draft = join(dirname(path), `.snapcap-${randomUUID()}.tmp`);
  const handle = await open(draft, "wx", 0o600);
  try {
    try {
      await handle.writeFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
