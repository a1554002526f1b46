import { quote } from "@snapcap/core/internal";
import type { ExportResult } from "@snapcap/memories";
import type { MyDataMemory } from "@snapcap/my-data";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import type { ListFlags } from "../grammar/list-flags.ts";
import { interruption as signal } from "../interruption.ts";
import { importOptional } from "../optional.ts";
import { withByteProgress } from "../output/byte-progress.ts";
import type { Column } from "../output/column.ts";
import { writeList } from "../output/list.ts";
import { withProgress } from "../output/progress.ts";
import { printResult } from "../output/result.ts";
import { warn } from "../output/streams.ts";
import { withDownload } from "../source/downloads.ts";

interface ExportFlags extends GlobalFlags {
  from?: string[];
  to: string;
  timeZone?: string;
  location: boolean;
  captions: boolean;
}

const COLUMNS: Column<MyDataMemory>[] = [
  { field: "day", title: "DAY", verbatim: true, cell: ({ day }) => day },
  { field: "takenAt", title: "TAKEN", cell: ({ takenAt }) => takenAt },
  { field: "kind", title: "KIND", cell: ({ kind }) => kind },
  ...(["latitude", "longitude"] as const).map((field) => ({
    field,
    title: field.toUpperCase(),
    verbatim: true,
    cell: ({ place }: MyDataMemory) => place?.[field].toString(),
  })),
  { field: "hasOverlay", title: "OVERLAY", cell: ({ hasOverlay }) => (hasOverlay ? "yes" : "no") },
  { field: "name", title: "NAME", shrinks: true, cell: ({ name }) => name },
];

const count = (n: number): string => n.toLocaleString("en");

/** `snapcap memories list` */
export function list(flags: ListFlags & { from?: string[] }): Promise<void> {
  return withDownload(flags, async (download) => {
    const found = await withProgress("Reading the Memories", () => download.memories({ signal }));
    await writeList(flags, {
      records: found.memories,
      columns: COLUMNS,
      json: ({ file: _file, overlay: _overlay, ...facts }) => facts,
      noun: "row",
      empty: "No Memories.",
    });
    for (const warning of found.warnings) warn(warning);
    if (found.missing > 0)
      warn(`Listed in the download, but with no file: ${count(found.missing)}.`);
  });
}

/** `snapcap memories export` */
export function exportAll(flags: ExportFlags): Promise<void> {
  return withDownload(flags, async (download) => {
    const loading = import("@snapcap/memories");
    const { exportMemories } = await importOptional(loading, "This command", "@snapcap/memories");
    const { timeZone, location, captions } = flags;
    const { failures, warnings, ...counts } = await withByteProgress("Exporting", (onProgress) =>
      exportMemories(download, flags.to, { timeZone, location, captions, signal, onProgress }),
    );
    for (const warning of warnings) warn(warning);
    for (const { name, file, reason } of failures) warn(`${quote(name)} is in ${file}. ${reason}`);
    if (counts.kept > 0 && !location) {
      warn("Files that were already there may hold places. To be sure, export to a new folder.");
    }
    await printResult(flags, counts, account(counts, flags));
    if (counts.failed > 0) throw new Stop(Exit.failure);
  });
}

function account(counts: Omit<ExportResult, "failures" | "warnings">, flags: ExportFlags): string {
  const { written, kept, dayOnly, noPlace, missing, failed } = counts;
  const lines: [number, string, string][] = [
    [
      dayOnly,
      "With only a day",
      "They are dated noon. If you gave an unpacked folder, give the zips instead, and run this again.",
    ],
    [
      noPlace,
      "With no place",
      flags.location
        ? "The download has none for them, or does not say which of several is theirs."
        : "You asked for none.",
    ],
    [
      kept,
      "Already there",
      "They were left as they are. To have them written anew, export to another folder.",
    ],
    [missing, "Listed, but with no file", "Check that you have every part of the download."],
    [
      failed,
      "Failed",
      'What could be read of them is in the files with "incomplete" in their names.',
    ],
  ];
  return [
    `Wrote ${count(written)} ${written === 1 ? "Memory" : "Memories"} to ${quote(flags.to)}.`,
    ...lines.filter(([n]) => n > 0).map(([n, what, why]) => `${what}: ${count(n)}. ${why}`),
  ].join("\n");
}
