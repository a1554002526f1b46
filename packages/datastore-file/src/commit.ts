import { randomBytes } from "node:crypto";
import { SnapcapError } from "@snapcap/core";
import { applyBatch, type Outcome, type Write } from "./batch.ts";
import { prepareTarget, replaceFile } from "./disk.ts";
import { theFile } from "./file-errors.ts";
import { encodeFile } from "./format.ts";
import { withLock } from "./lock.ts";
import { readSnapshot, type Snapshot, stampOf } from "./snapshot.ts";

const MAX_ATTEMPTS = 5;

/** Locks, reads, applies the writes and replaces the file; starts over if it loses the lock. */
export async function commit(
  path: string,
  known: Snapshot,
  writes: readonly Write[],
): Promise<Outcome & { snapshot: Snapshot }> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const target = await prepareTarget(path);
    const done = await withLock(target, async (claim) => {
      const before = await readSnapshot(path, known);
      const outcome = await applyBatch(before.entries, writes, path);
      const { entries } = outcome;
      if (!entries) return { ...outcome, snapshot: before };

      const bytes = encodeFile(entries, randomBytes(12).toString("hex"));
      const stats = await replaceFile(target, claim, bytes);
      return stats && { ...outcome, snapshot: { stamp: stampOf(stats, bytes), entries } };
    });
    if (done) return done;
  }
  throw new SnapcapError(
    "store",
    `${theFile(path)} was not written: this process stalled ${MAX_ATTEMPTS} times while it ` +
      "held the lock, and others took over. Find what blocks it, then try again.",
  );
}
