import { createHash, randomBytes } from "node:crypto";
import { readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { codeOf } from "./file-errors.ts";
import { type LockEntry, nameEntry } from "./lock-queue.ts";

let machine: string | undefined;

/** A fresh name for an entry of this process. */
export function newEntryName(place: number): string {
  const nonce = randomBytes(8).toString("hex");
  return nameEntry({ place, pid: process.pid, machine: thisMachine() }, nonce);
}

/** Whether the entry's process has ended. Of one on another machine we cannot tell. */
export function isOwnerDead(entry: LockEntry): boolean {
  if (entry.machine !== thisMachine()) return false;
  try {
    process.kill(entry.pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

function thisMachine(): string {
  machine ??= createHash("sha256").update(`${hostname()} ${pidSpace()}`).digest("hex").slice(0, 12);
  return machine;
}

/** Two containers can share a host name and still number their processes apart. */
function pidSpace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}
