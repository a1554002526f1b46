import type { Command } from "commander";

const readers = new WeakSet<Command>();

/** Lets a command take `--from`. */
export function readsDownloads(command: Command): Command {
  readers.add(command);
  return command;
}

/** Adds `--from`, and refuses it for a command that would go to the service all the same. */
export function addFrom(program: Command): void {
  program
    .option(
      "--from <path>",
      "read your Snapchat data download or archive, with no session",
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .hook("preAction", (_, command) => {
      if (!program.opts().from || readers.has(command)) return;
      const name = `${command.parent?.parent ? `${command.parent.name()} ` : ""}${command.name()}`;
      const instead =
        name === "friends search"
          ? "To look among its friends, use `friends list <text>`."
          : "Leave out --from.";
      command.error(`\`${name}\` cannot work from a download. ${instead}`);
    });
}

const DOWNLOAD = /\.zip$|(?:^|[/\\])mydata~[^/\\]*$/i;

/** The shell makes several words of `--from *.zip`. Each gets a `--from` of its own. */
export function withEachPart(words: readonly string[]): string[] {
  let isAfterFrom = false;
  return words.flatMap((word, n) => {
    const isPart = isAfterFrom && !word.startsWith("-") && DOWNLOAD.test(word);
    isAfterFrom = isPart || words[n - 1] === "--from";
    return isPart ? ["--from", word] : [word];
  });
}
