import type { Command } from "commander";
import { readsDownloads } from "./download.ts";
import { examples, lazily } from "./invocation.ts";
import { withListFlags } from "./list-flags.ts";

const LIST = "snapcap memories list --from mydata.zip";
const EXPORT = "snapcap memories export --from mydata.zip --to photos";

/** Adds `memories` and its commands. */
export function addMemories(program: Command): void {
  const memories = program
    .command("memories")
    .description("move the Memories in your data download to a photo library")
    .addHelpText("after", examples(LIST, EXPORT));
  const handlers = () => import("../commands/memories.ts");

  withListFlags(readsDownloads(memories.command("list")))
    .description("list the Memories in your data download or archive, oldest first")
    .addHelpText("after", examples(LIST))
    .action(lazily(async () => (await handlers()).list));
  readsDownloads(memories.command("export"))
    .description("write each Memory as a file with its time, place and caption")
    .requiredOption("--to <folder>", "where to write; Memories that are already there are kept")
    .option("--time-zone <name>", "such as Europe/Paris (default: the place's, or this computer's)")
    .option("--no-location", "leave places out")
    .option("--no-captions", "do not draw captions onto photos")
    .addHelpText("after", examples(EXPORT))
    .action(lazily(async () => (await handlers()).exportAll));
}
