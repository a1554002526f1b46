import { chmod, mkdir, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { parseOptions, quote, signalOf } from "@snapcap/core/internal";
import { ignoring } from "@snapcap/datastore-file/internal";
import type { SourceFile } from "@snapcap/my-data/internal";
import * as z from "zod";
import { addRecords } from "./add-records.ts";
import { admitBytes, admitFolder, admitHolders, admitLoneParts } from "./admit.ts";
import { faultOf } from "./checked.ts";
import { explaining } from "./errors.ts";
import {
  fingerprintOf,
  type Given,
  isKnown,
  isLaterPart,
  openGiven,
  type Reading,
  readDownloads,
} from "./given.ts";
import { type ArchiveCounts, type Head, type List, listsOf } from "./head.ts";
import { MediaStore } from "./media.ts";
import { folderOf } from "./open.ts";
import { currentSummary, INDEX, writePages } from "./pages.ts";
import { type ArchiveOptions, inParallel, startStep } from "./progress.ts";
import type { ArchiveSummary } from "./site.ts";
import { type Writer, withWriter } from "./writer.ts";

/** The options of `addToArchive`. */
export interface AddOptions extends ArchiveOptions {
  /** Takes downloads under another username as the same holder's. */
  sameAccount?: boolean;
  /** Makes every page say that it shows a sample. */
  sample?: boolean;
}

/** What an archive holds after `addToArchive`, and what could not be added. */
export interface AddResult extends ArchiveSummary {
  /** What it holds beyond the last run that finished. */
  added: ArchiveCounts;
  /** The absolute path of the page to open. */
  page: string;
  /** A sentence for each part or file that is damaged, and so was left out. */
  unread: string[];
  /** A sentence for each missing part, and whatever else the holder should know. */
  warnings: string[];
}

const EXPECTED = "must be the path of a download, or a list of them";
const Paths = z.array(z.string(EXPECTED).min(1, EXPECTED)).min(1, EXPECTED);
/** A run that is stopped copies at most this much again. */
const BYTES_A_COMMIT = 2 ** 30;

/** Adds downloads to an archive, which it makes if need be, and writes its pages. */
export async function addToArchive(
  folder: string,
  downloads: string | readonly string[],
  options: AddOptions = {},
): Promise<AddResult> {
  const path = folderOf(folder);
  const paths = parseOptions(Paths, [downloads].flat(), "downloads");
  const signal = signalOf(options);
  const run = async (): Promise<AddResult> => {
    startStep(options, "reading");
    await admitFolder(path);
    const given = await openGiven(paths, signal);
    const isNew = await mkdir(path, { recursive: true, mode: 0o700 });
    try {
      return await withWriter(path, (writer) => add(writer, given, options));
    } catch (error) {
      // A refusal leaves no empty folder behind.
      if (isNew) await rmdir(path).catch(() => {});
      throw error;
    }
  };
  return run().catch(explaining(path));
}

async function add(writer: Writer, given: Given[], options: AddOptions): Promise<AddResult> {
  const { folder } = writer;
  const { signal, sameAccount } = options;
  const before = await admitFolder(folder);
  const broken = await brokenLists(folder, listsOf(before));
  let head = broken.length > 0 ? { ...before, read: [] } : before;
  const all = given.map(({ download }) => download);
  const unseen = all.filter((download) => !head.read.includes(`${fingerprintOf(download)}`));
  const files = given.flatMap((one) => one.files);
  const media = await MediaStore.open(folder, head);
  const jsonSizes = unseen.flatMap(({ json }) => Object.values(json).map(({ size }) => size));
  if (!sameAccount) admitHolders(head, all);
  if (!sameAccount) admitLoneParts(head, given);
  await admitBytes(
    folder,
    jsonSizes.reduce((sum, size) => sum + size, media.roomFor(files)),
  );

  const read = await readDownloads(unseen, writer.scratch, signal);
  const unread = [...given.flatMap(({ damaged }) => damaged), ...read.unread];
  if (!sameAccount) admitHolders(head, read.readings);
  const isEmpty =
    files.length === 0 && read.readings.filter((one) => one.isEmpty).length === all.length;
  if (isEmpty && unread.length > 0) throw new SnapcapError("config", `${unread[0]}`);

  // Some disks, such as exFAT ones, have no modes.
  await chmod(folder, 0o700).catch(ignoring("EPERM", "ENOTSUP", "ENOSYS"));
  // From its first file on, the folder must be known as an archive.
  if (head.downloads.length === 0) await writer.commit(head);
  head = await addRecords(writer, head, read, signal);
  unread.push(...(await addMedia(writer, head, media, files, options)));
  head = await media.commit(writer, head);
  const summary = (await currentSummary(folder, head)) ?? (await writePages(writer, head, options));
  const { total } = summary;
  if (!isDeepStrictEqual(total, head.total)) await writer.commit({ ...head, total });

  const stillBroken = broken.length > 0 ? await brokenLists(folder, listsOf(head)) : [];
  const toMend =
    stillBroken.length + listsOf(head).filter((list) => list.expected).length + media.lost();
  const more = (count: keyof ArchiveCounts): number =>
    Math.max(total[count] - before.total[count], 0);
  return {
    ...summary,
    added: {
      conversations: more("conversations"),
      messages: more("messages"),
      media: more("media"),
      memories: more("memories"),
    },
    page: join(folder, INDEX),
    unread: [...new Set(unread)],
    warnings: warningsOf(given, before, read.readings, toMend),
  };
}

/** Copies the files, with a commit now and then. Gives a sentence for each part that has bad ones. */
async function addMedia(
  writer: Writer,
  head: Head,
  media: MediaStore,
  files: SourceFile[],
  options: AddOptions,
): Promise<string[]> {
  const batches: SourceFile[][] = [];
  let total = 0;
  for (const file of files) {
    if (total >= batches.length * BYTES_A_COMMIT) batches.push([]);
    batches.at(-1)?.push(file);
    if (file.crc32 === undefined || !media.find(file)) total += file.size;
  }
  const advance = startStep(options, "media", total);
  const bad = new Map<string, string[]>();
  for (const batch of batches) {
    await media.commit(writer, head);
    await inParallel(batch, (file) =>
      media.add(writer, file, advance).catch((error: unknown) => {
        if (!isSnapcapError(error) || options.signal?.aborted) throw error;
        const part = file.part ?? "the other archive";
        if (!bad.get(part)?.push(file.name)) bad.set(part, [file.name]);
      }),
    );
  }
  return [...bad].map(([part, names]) => {
    const shown =
      names.sort().slice(0, 5).map(quote).join(", ") +
      (names.length > 5 ? ` and ${names.length - 5} more` : "");
    return `${quote(part)} is damaged: ${shown} could not be read. Download it again, and add it.`;
  });
}

async function brokenLists(folder: string, lists: List[]): Promise<List[]> {
  const broken: List[] = [];
  await inParallel(lists, async (list) => {
    if (await faultOf(folder, list.file, () => {})) broken.push(list);
  });
  return broken;
}

function warningsOf(given: Given[], before: Head, readings: Reading[], toMend: number): string[] {
  // The other parts are not missed where a later one is added to them.
  const warnings = given.flatMap((one) =>
    isLaterPart(one) && isKnown(before, one) ? [] : one.missing,
  );
  const hasHolder = before.downloads.some(({ account }) => account);
  for (const { download, account } of readings) {
    const { path, skipped } = download;
    if (skipped > 0)
      warnings.push(`${quote(path)} has records that cannot be read: ${skipped} left out.`);
    if (hasHolder && !account && !isKnown(before, { download })) {
      warnings.push(`${quote(path)} does not say whose it is, and was taken as yours.`);
    }
  }
  if (
    given.some(({ files }) =>
      files.some(({ time, crc32 }) => time === undefined && crc32 === undefined),
    )
  ) {
    warnings.push(
      "Unpacking changed the times of some files. Add the zips themselves, which keep them.",
    );
  }
  if (toMend > 0)
    warnings.push(
      `Files of the archive are damaged (${toMend}). Add your other downloads again to mend them.`,
    );
  return warnings;
}
