import { existsSync, lstatSync } from "node:fs";
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { readRecord } from "@snapcap/core/internal";
import { SITE_FOLDER, sitePages } from "@snapcap/pages";
import * as z from "zod";
import { encodeHead, type Head, sha256 } from "./head.ts";
import { Holdings } from "./holdings.ts";
import { readList } from "./list.ts";
import { type ArchiveOptions, startStep } from "./progress.ts";
import { type ArchiveSummary, siteOf } from "./site.ts";
import type { Writer } from "./writer.ts";

/** The page to open. */
export const INDEX = "index.html";
/** Written last, so it stands only beside pages that are complete. */
const NOTE = `${SITE_FOLDER}/written.json`;
const Note = z.object({ of: z.string(), unpairedMedia: z.int(), memoriesWithoutFile: z.int() });

/** Writes the pages anew, from all of the record that can be read. Each is replaced whole. */
export async function writePages(
  writer: Writer,
  head: Head,
  options: ArchiveOptions & { sample?: boolean },
): Promise<ArchiveSummary> {
  const { folder } = writer;
  const advance = startStep(options, "pages");
  // The folder is emptied of all else below, so it must not be a link to another.
  const stats = lstatSync(join(folder, SITE_FOLDER), { throwIfNoEntry: false });
  await rm(join(folder, stats?.isDirectory() ? NOTE : SITE_FOLDER), { force: true });
  let isWhole = true;
  const holdings = new Holdings(folder, head, async (...args) => {
    const { lines, isSound } = await readList(...args);
    isWhole &&= isSound;
    return lines;
  });
  const { site, summary } = await siteOf(holdings, () => advance(0));
  const written = new Set<string>();
  for await (const { path, content } of sitePages({ ...site, sample: options.sample })) {
    advance(0);
    await writer.put([content], () => path, false);
    written.add(path);
  }
  await writer.flush();
  for (const name of await readdir(join(folder, SITE_FOLDER))) {
    const path = `${SITE_FOLDER}/${name}`;
    if (!written.has(path)) await rm(join(folder, path), { force: true, recursive: true });
  }
  const { total, ...counts } = summary;
  const note = { of: stampOf({ ...head, total }), ...counts };
  if (isWhole) await writer.put([JSON.stringify(note)], () => NOTE, false);
  await writer.flush();
  return summary;
}

/** The summary that the pages were written with, if they show this very record. */
export async function currentSummary(
  folder: string,
  head: Head,
): Promise<ArchiveSummary | undefined> {
  const text = await readFile(join(folder, NOTE), "utf8").catch(() => "");
  const { record: data } = readRecord(text, { version: 1, schema: Note });
  if (data?.of !== stampOf(head) || !existsSync(join(folder, INDEX))) return undefined;
  const { unpairedMedia, memoriesWithoutFile } = data;
  return { total: head.total, unpairedMedia, memoriesWithoutFile };
}

/** The pages show times in this computer's zone. */
function stampOf(head: Head): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return sha256(timeZone + encodeHead({ ...head, read: [], changed: [] }));
}
