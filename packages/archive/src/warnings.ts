import { quote } from "@snapcap/core/internal";
import { type Given, isKnown, isLaterPart, type Reading } from "./given.ts";
import type { Head } from "./head.ts";

const UNPACKED = "Unpacking changed the times of some files. Add the zips too, which keep them.";
const MEND = "Add your other downloads again to mend them.";

/** What the holder should know after a run. `toMend` counts the archive's damaged files. */
export function warningsOf(
  given: Given[],
  before: Head,
  read: Reading[],
  toMend: number,
): string[] {
  // The other parts are not missed where a later one is added to them.
  const toCount = given.filter((one) => !(isLaterPart(one) && isKnown(before, one)));
  const warnings = toCount.flatMap(({ missing }) => missing);
  const hasHolder = before.downloads.some(({ account }) => account);
  for (const { download, account } of read) {
    const [name, { skipped }] = [quote(download.path), download];
    if (skipped > 0) warnings.push(`${name} has records that cannot be read: ${skipped} left out.`);
    if (hasHolder && !account && !isKnown(before, { download })) {
      warnings.push(`${name} does not say whose it is, and was taken as yours.`);
    }
  }
  const files = given.flatMap((one) => one.files);
  if (files.some(({ time, crc32 }) => (time ?? crc32) === undefined)) warnings.push(UNPACKED);
  if (toMend > 0) warnings.push(`Files of the archive are still damaged (${toMend}). ${MEND}`);
  return warnings;
}
