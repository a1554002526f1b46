import type { BigIntStats } from "node:fs";
import { mkdir, open, readlink, realpath, rename } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { retryWhileBusy } from "./busy.ts";
import { ignoring } from "./file-errors.ts";

/** Follows links, dangling ones too, to the file that is to be replaced, and makes its folder. */
export async function prepareTarget(path: string): Promise<string> {
  const existing = await realpath(path).catch(ignoring("ENOENT"));
  if (existing) return existing;
  await makeFolder(dirname(path));
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(ignoring("ENOENT", "EINVAL"));
  return link ? prepareTarget(resolve(folder, link)) : join(folder, basename(path));
}

/**
 * Writes the bytes to the claim file (see `withLock`) and renames it onto the target, durably.
 * Gives `undefined`, with the target untouched, if the claim is gone: the lock was taken over.
 */
export async function replaceFile(
  target: string,
  claim: string,
  bytes: Uint8Array,
): Promise<BigIntStats | undefined> {
  const stats = await fillAndRename(target, claim, bytes).catch(ignoring("ENOENT"));
  if (stats) await syncFolder(dirname(target));
  return stats;
}

async function fillAndRename(to: string, from: string, bytes: Uint8Array): Promise<BigIntStats> {
  // "r+" never creates: a claim that was deleted must stay deleted.
  const file = await open(from, "r+");
  let stats: BigIntStats;
  try {
    await file.writeFile(bytes);
    await file.sync();
    stats = await file.stat({ bigint: true });
  } finally {
    await file.close();
  }
  await retryWhileBusy(() => rename(from, to));
  return stats;
}

async function makeFolder(folder: string): Promise<void> {
  const topmost = await mkdir(folder, { recursive: true, mode: 0o700 });
  if (topmost === undefined) return;
  // A new folder survives a power cut only once its parent is synced.
  for (let made = folder; made.length >= topmost.length; made = dirname(made)) {
    await syncFolder(dirname(made));
  }
}

/** Makes the names in a folder survive a power cut. */
export async function syncFolder(path: string): Promise<void> {
  // Windows and some network file systems cannot sync a folder.
  const unsupported = ignoring("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP");
  const folder = await open(path, "r").catch(unsupported);
  try {
    await folder?.sync().catch(unsupported);
  } finally {
    await folder?.close();
  }
}
