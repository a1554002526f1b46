import type { Command } from "commander";
import { examples, lazily } from "./invocation.ts";

const FOLDER = "snapchat-archive";

/** Adds `archive add` and `archive check`. */
export function addArchive(program: Command): void {
  const archive = program
    .command("archive")
    .description("keep your data downloads in one folder that opens in a browser")
    .addHelpText("after", examples("snapcap archive add mydata.zip"));

  archive
    .command("add")
    .description("add chats, media, Memories and friend lists, and write the pages")
    .argument("<download...>", "a zip or folder; its other parts are found beside it")
    .option("--to <folder>", "the archive", FOLDER)
    .option("--same-account", "take a download under another username as yours")
    .addHelpText("after", examples("snapcap archive add mydata.zip --to snapchat"))
    .action(lazily(async () => (await import("../commands/archive.ts")).add));

  archive
    .command("check")
    .description("name each file that is missing or changed, and write the pages anew")
    .argument("[folder]", `the archive (default: "${FOLDER}")`)
    .addHelpText("after", examples("snapcap archive check snapchat"))
    .action(lazily(async () => (await import("../commands/archive.ts")).check(FOLDER)));
}
