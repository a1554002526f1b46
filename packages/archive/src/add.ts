import { chmod, mkdir, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { inBatches, parseOptions, signalOf } from "@snapcap/core/internal";
import { ignoring } from "@snapcap/datastore-file/internal";
import * as z from "zod";
import { addRecords } from "./add-records.ts";
import { admitBytes, admitFolder, admitHolders, admitLoneParts } from "./admit.ts";
import { faultOf } from "./checked.ts";
import { explaining } from "./errors.ts";
import { fingerprintOf, type Given, openGiven, readDownloads } from "./given.ts";
import { type ArchiveCounts, type Head, listsOf } from "./head.ts";
import { MediaStore } from "./media.ts";
import { folderOf } from "./open.ts";
import { currentSummary, INDEX, writePages } from "./pages.ts";
import { type ArchiveOptions, startStep } from "./progress.ts";
import type { ArchiveSummary } from "./site.ts";
import { warningsOf } from "./warnings.ts";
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
  const isBroken = (await countBroken(folder, before)) > 0;
  let head = isBroken ? { ...before, read: [] } : before;
  const all = given.map(({ download }) => download);
  const unseen = all.filter((download) => !head.read.includes(`${fingerprintOf(download)}`));
  const files = given.flatMap((one) => one.files);
  const media = await MediaStore.open(writer, head);
  if (!sameAccount) admitHolders(head, all);
  if (!sameAccount) admitLoneParts(head, given);
  // The record and the pages each take less than the JSON that they come from.
  const json = unseen.flatMap((download) => Object.values(download.json));
  const needed = json.reduce((sum, { size }) => sum + 2 * size, await media.roomFor(files));
  await admitBytes(folder, needed);

  const read = await readDownloads(unseen, writer.scratch, signal);
  const unread = [...given.flatMap(({ damaged }) => damaged), ...read.unread];
  if (!sameAccount) admitHolders(head, read.readings);
  const empty = read.readings.filter(({ isEmpty }) => isEmpty);
  if (unread[0] && files.length === 0 && empty.length === all.length) {
    throw new SnapcapError("config", unread[0]);
  }

  // Some disks, such as exFAT ones, have no modes.
  await chmod(folder, 0o700).catch(ignoring("EPERM", "ENOTSUP", "ENOSYS"));
  // From its first file on, the folder must be known as an archive.
  if (head.downloads.length === 0) await writer.commit(head);
  head = await addRecords(writer, head, read, signal);
  unread.push(...(await media.addAll(head, files, options)));
  head = await media.commit(head);
  const summary = (await currentSummary(folder, head)) ?? (await writePages(writer, head, options));
  const { total } = summary;
  if (!isDeepStrictEqual(total, head.total)) await writer.commit({ ...head, total });

  const incomplete = listsOf(head).filter(({ expected }) => expected).length;
  const toMend = incomplete + media.lost() + (isBroken ? await countBroken(folder, head) : 0);
  const added = { ...total };
  for (const count of Object.keys(total) as (keyof ArchiveCounts)[]) {
    added[count] = Math.max(total[count] - before.total[count], 0);
  }
  return {
    ...summary,
    added,
    page: join(folder, INDEX),
    unread: [...new Set(unread)],
    warnings: warningsOf(given, before, read.readings, toMend),
  };
}

async function countBroken(folder: string, head: Head): Promise<number> {
  const faults = await inBatches(listsOf(head), ({ file }) => faultOf(folder, file, () => {}));
  return faults.filter(Boolean).length;
}
