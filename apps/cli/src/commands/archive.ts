import {
  type AddResult,
  type ArchiveCounts,
  type ArchiveOptions,
  addToArchive,
  checkArchive,
} from "@snapcap/archive";
import { escapeControls, quote } from "@snapcap/core/internal";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags, Handler } from "../grammar/invocation.ts";
import { interruption } from "../interruption.ts";
import { withByteProgress } from "../output/byte-progress.ts";
import { printResult } from "../output/result.ts";
import { warn } from "../output/streams.ts";

/** `archive add`. What is damaged makes it fail, so that no script goes on to delete the download. */
export async function add(
  flags: GlobalFlags & { to: string; sameAccount?: boolean; sample?: boolean },
  ...downloads: string[]
): Promise<void> {
  const { to, sameAccount, sample } = flags;
  const result = await withSteps("Copying", (options) =>
    addToArchive(to, downloads, { ...options, sameAccount, sample }),
  );
  const { total, added, warnings, unread } = result;
  for (const sentence of [...warnings, ...unread]) warn(sentence);
  await printResult(flags, { total, added }, report(result));
  if (unread.length === 0) return;
  throw new Stop(Exit.failure, "What is named above could not be read. The rest was added.");
}

/** `archive check` */
export function check(usual: string): Handler<object> {
  return async (flags, folder = usual) => {
    const result = await withSteps("Checking", (options) => checkArchive(folder, options));
    const { files, problems, page } = result;
    const lines = problems.map(
      ({ file, problem, name }) => `${problem}: ${file}${name ? ` (${quote(name)})` : ""}`,
    );
    if (problems.length === 0) lines.push(`All ${count(files, "file")} are as they were recorded.`);
    lines.push(page ? openLine(page) : "The pages were left as they are.");
    await printResult(flags, result, lines.join("\n"));
    if (problems.length === 0) return;
    const found = `The archive is damaged: ${count(problems.length, "file")} of ${files.toLocaleString("en")}.`;
    throw new Stop(Exit.failure, `${found} Add your downloads again, which mends it.`);
  };
}

function withSteps<T>(verb: string, work: (options: ArchiveOptions) => Promise<T>): Promise<T> {
  const labels = { reading: "Reading the download", media: verb, pages: "Writing the pages" };
  return withByteProgress(verb, (update) =>
    work({
      signal: interruption,
      onProgress: (progress) => update({ ...progress, label: labels[progress.step] }),
    }),
  );
}

function report({ total, added, unpairedMedia, memoriesWithoutFile, page }: AddResult): string {
  const [news, all] = [inWords(added), inWords(total)];
  const lines = [news ? `Added ${news}.` : "Found no new messages, media or Memories."];
  if (all !== news) lines.push(`The archive holds ${all}.`);
  if (unpairedMedia > 0) {
    lines.push(
      `No message could be found for ${count(unpairedMedia, "chat file")}. The pages show such files by their day.`,
    );
  }
  if (memoriesWithoutFile > 0) {
    lines.push(
      `No file came for ${count(memoriesWithoutFile, "Memory", "Memories")} in the list. Add the download's other parts, or ask for one with your Memories.`,
    );
  }
  return [...lines, openLine(page)].join("\n");
}

function inWords({ conversations, messages, media, memories }: ArchiveCounts): string {
  const parts = [
    count(conversations, "chat"),
    count(messages, "message"),
    count(media, "chat file"),
    count(memories, "Memory", "Memories"),
  ];
  return new Intl.ListFormat("en-GB").format(parts.filter((part) => !part.startsWith("0")));
}

function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

function openLine(page: string): string {
  return `Open this in a browser: ${escapeControls(page)}`;
}
