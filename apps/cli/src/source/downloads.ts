import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { groupDownloads, type MyData, openMyData } from "@snapcap/my-data";
import { HOW_TO_DOWNLOAD } from "../advice.ts";
import { Exit, Stop } from "../failure.ts";
import { plural } from "../output/cells.ts";
import { note } from "../output/streams.ts";

/** The flags of a command that reads downloads. */
interface DownloadFlags {
  from?: string[] | undefined;
  output?: string | undefined;
}

/** Runs `work` on the one download that `--from` names, in however many parts. */
export function withDownload(
  flags: DownloadFlags,
  work: (download: MyData) => Promise<void>,
): Promise<void> {
  return withDownloads(flags, (downloads) => work(onlyOne(downloads)));
}

/** Runs `work` on the downloads that `--from` names, then warns if any records were skipped. */
export async function withDownloads(
  flags: DownloadFlags,
  work: (downloads: MyData[]) => Promise<void>,
): Promise<void> {
  const downloads: MyData[] = [];
  for (const parts of groupDownloads(flags.from ?? [])) downloads.push(await open(parts));
  try {
    await refuseToOverwrite(flags.output, downloads);
    await work(downloads);
  } finally {
    const skipped = downloads.reduce((sum, download) => sum + download.skipped, 0);
    if (skipped > 0)
      note(`snapcap: warning: Skipped ${plural(skipped, "record")} that could not be read.`);
    await Promise.all(downloads.map((download) => download.close()));
  }
}

/** What `--from` names. An archive is known by either copy of its `archive.json`. */
export function kindOf([path = ""]: readonly string[] = []): "archive" | "download" {
  const has = (name: string): boolean => existsSync(join(path, name));
  const isArchive = has("record/archive.json") || (has("record") && has("archive.json"));
  return isArchive ? "archive" : "download";
}

/** The archive's code is loaded only for an archive. */
async function open(parts: string[]): Promise<MyData> {
  if (kindOf(parts) === "download") return openMyData(parts);
  return (await import("@snapcap/archive")).openArchive(`${parts[0]}`);
}

/** Throws a usage error unless there is just one. */
export function onlyOne([download, ...more]: readonly MyData[]): MyData {
  if (download && more.length === 0) return download;
  const message = download
    ? `--from names ${more.length + 1} downloads, and only \`friends history\` compares them. ` +
      "Give one, or join them with `snapcap archive add`."
    : `This command reads your data download. Add --from <zip>. ${HOW_TO_DOWNLOAD}`;
  throw new Stop(Exit.usage, message);
}

async function refuseToOverwrite(output: string | undefined, downloads: MyData[]): Promise<void> {
  const target = output && (await realpath(output).catch(() => undefined));
  if (!target) return;
  const sources = downloads.flatMap(({ paths }) => paths);
  const real = await Promise.all(sources.map((path) => realpath(path).catch(() => path)));
  if (real.includes(target)) {
    const message = "--output names the download, which would be lost. Give another file.";
    throw new Stop(Exit.usage, message);
  }
}
