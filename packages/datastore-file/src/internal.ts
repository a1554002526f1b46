// What the archive shares with the file store. It is not for programs, and may change.

export { retryWhileBusy } from "./busy.ts";
export { syncFolder } from "./disk.ts";
export { codeOf, ignoring } from "./file-errors.ts";
export { withLock } from "./lock.ts";
