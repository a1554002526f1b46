// What is refused before anything is added.
import { readdir, statfs } from "node:fs/promises";
import { dirname } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { escapeControls, formatBytes, quote } from "@snapcap/core/internal";
import { codeOf, ignoring } from "@snapcap/datastore-file/internal";
import { theArchive } from "./errors.ts";
import { type Given, isKnown, isLaterPart, type Reading } from "./given.ts";
import { emptyHead, type Head, readHead } from "./head.ts";

/** What a system leaves in any folder, and what a first run leaves if it is killed at once. */
const LITTER = /^(\.work(\.lock)?|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|lost\+found)$/;

/** The folder's head, or an empty one if the folder is new or empty. */
export async function admitFolder(folder: string): Promise<Head> {
  const refusal = (cause: string): SnapcapError => {
    const advice = "Give a new or empty folder, or an archive.";
    return new SnapcapError("config", `"${escapeControls(folder)}" ${cause}. ${advice}`);
  };
  // Listed first, since another process may be making the archive just now.
  const names = await readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === "ENOTDIR") throw refusal("is not a folder");
    return ignoring("ENOENT")(error);
  });
  const head = await readHead(folder);
  const other = names?.find((name) => !LITTER.test(name));
  if (!head && other) throw refusal(`holds other things, such as ${quote(other)}`);
  return head ?? emptyHead();
}

/** Refuses downloads of another account than the archive's, or than each other's. */
export function admitHolders(
  head: Head,
  given: readonly Pick<Reading, "path" | "account">[],
): void {
  const known = head.downloads.flatMap(({ account }) => account?.username ?? []);
  for (const { path, account } of given) {
    const holder = account?.username;
    if (holder === undefined) continue;
    if (known.length === 0) known.push(holder);
    if (known.some((name) => name.toLowerCase() === holder.toLowerCase())) continue;
    const cause = `${quote(path)} is of the account ${quote(holder)}, not ${quote(`${known.at(-1)}`)}`;
    const message = `${cause}. Each account needs an archive of its own.`;
    throw new SnapcapError("config", message, { reason: "other_holder" });
  }
}

/** Only a first part says whose a download is, and media cannot be taken out again. */
export function admitLoneParts(head: Head, given: readonly Given[]): void {
  const stray = given.find((one) => isLaterPart(one) && !isKnown(head, one));
  if (!stray || !head.downloads.some(({ account }) => account)) return;
  const cause = "is a later part of a download, and does not say whose it is";
  const message = `${quote(stray.download.path)} ${cause}. Add its first part before it.`;
  throw new SnapcapError("config", message, { reason: "unknown_holder" });
}

/** Refuses work that the disk has no room for. */
export async function admitBytes(folder: string, needed: number): Promise<void> {
  const free = await freeBytes(folder);
  if (needed <= free) return;
  const cause = `needs ${formatBytes(needed)} more, and its disk has ${formatBytes(free)} free`;
  const advice = "Make room, choose another disk, or add a large download one part at a time.";
  throw new SnapcapError("limit", `${theArchive(folder)} ${cause}. ${advice}`, {
    reason: "no_room",
  });
}

async function freeBytes(path: string): Promise<number> {
  try {
    const { bavail, bsize, blocks } = await statfs(path);
    // Some network and cloud drives report no size at all.
    return blocks > 0 ? bavail * bsize : Number.POSITIVE_INFINITY;
  } catch (error) {
    const isNew = codeOf(error) === "ENOENT" && dirname(path) !== path;
    return isNew ? freeBytes(dirname(path)) : Number.POSITIVE_INFINITY;
  }
}
