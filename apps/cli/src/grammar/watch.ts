import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, lazily } from "./invocation.ts";
import { wholeNumber } from "./numbers.ts";
import { EVENT_TYPES, typeOption } from "./types.ts";

const FORMATS = ["json", "discord", "slack", "ntfy"];
const REFERENCE = `
Environment:
  SNAPCAP_WEBHOOK_URL     stands for --webhook; a URL with a secret goes here
  SNAPCAP_WEBHOOK_SECRET  signs the webhook's requests`;

/** Adds `snapcap watch`. */
export function addWatchAll(program: Command): void {
  withWatchFlags(program.command("watch"), "cli")
    .description("hear of friend changes and messages, or pass them on")
    .addOption(typeOption([...EVENT_TYPES, "session:ended"]))
    .option("--own", "your own messages too")
    .option("--exec <command>", "run it for each event, with the event's JSON on stdin")
    .option("--webhook <url>", "POST each event there")
    .addOption(
      new Option("--webhook-format <format>", "what to post; the default follows the URL").choices(
        FORMATS,
      ),
    )
    .option("--test", "give the hook one test event, and end")
    .addHelpText(
      "after",
      examples(
        "snapcap watch",
        "snapcap watch --type request:received --exec ./notify.sh",
        "snapcap watch --test --webhook http://127.0.0.1:8080",
      ),
    )
    .addHelpText("after", REFERENCE)
    .action(lazily(async () => (await import("../commands/watch.ts")).watchAll));
}

/** Adds `friends watch` or `conversations watch`. */
export function addWatch(group: Command, description: string): Command {
  const name = `snapcap ${group.name()} watch`;
  return withWatchFlags(group.command("watch"), "default")
    .description(description)
    .addHelpText("after", examples(name, `${name} --once --consumer cron --json >> log.jsonl`));
}

function withWatchFlags(command: Command, consumer: string): Command {
  const live = "hear at once, on a socket that may displace your browser's tab";
  return command
    .option("--once", "print what changed since the last run, and end")
    .addOption(new Option("--live", live).conflicts("once"))
    .option(
      "--consumer <name>",
      "name this watcher; each name gets all events",
      consumerName,
      consumer,
    )
    .option("--interval <seconds>", "the pause between two polls", wholeNumber(1, 86_400), 30);
}

function consumerName(name: string): string {
  if (name.length >= 1 && name.length <= 200) return name;
  throw new InvalidArgumentError("Give a name of 1 to 200 characters.");
}
