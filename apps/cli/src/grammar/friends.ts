import type { Command } from "commander";
import { readsDownloads } from "./download.ts";
import { examples, lazily } from "./invocation.ts";
import { type Formats, withListFlags } from "./list-flags.ts";
import { withTimeRange } from "./times.ts";
import { CHANGE_TYPES, typeOption } from "./types.ts";
import { addWatch } from "./watch.ts";

const LISTS = [
  ["requests", "list the requests that wait for your answer"],
  ["sent", "list your requests that wait for an answer"],
  ["blocked", "list the users whom you have blocked"],
] as const;

const CHANGES = [
  ["add", "send a friend request"],
  ["accept", "accept a friend request"],
  ["reject", "turn a friend request down"],
  ["block", "block a user, which also ends a friendship"],
  ["unblock", "unblock a user"],
] as const;

/** Adds `friends` and its commands. */
export function addFriends(program: Command): void {
  const friends = program
    .command("friends")
    .description("list, export, watch and change your friends")
    .addHelpText("after", examples("snapcap friends list", "snapcap friends accept sample_e"));
  const list = (name: "friends" | (typeof LISTS)[number][0]) =>
    lazily(async () => (await import("../commands/friends-lists.ts")).list(name));

  addStoredList(friends, "list")
    .description("list your friends")
    .argument("[text...]", "only those whose username or name holds it")
    .addHelpText("after", examples("snapcap friends list", "snapcap friends list sam | cut -f1"))
    .action(list("friends"));
  for (const [name, description] of LISTS) {
    addStoredList(friends, name)
      .description(description)
      .addHelpText(
        "after",
        examples(`snapcap friends ${name}`, `snapcap friends ${name} --output ${name}.csv`),
      )
      .action(list(name));
  }
  withListFlags(friends.command("search"))
    .description("find users by name")
    .argument("<query...>", "part of a name; under three characters may find nothing")
    .addHelpText("after", examples("snapcap friends search sample"))
    .action(lazily(async () => (await import("../commands/friends-search.ts")).search));
  addStoredList(friends, "export", ["csv", "json"])
    .description("write your friends as CSV or JSON")
    .addHelpText(
      "after",
      examples("snapcap friends export -o friends.csv", "snapcap friends export --format json"),
    )
    .action(list("friends"));
  withTimeRange(addStoredList(friends, "history", ["text", "csv", "json", "html"]))
    .description("show who came and who went, newest first")
    .argument("[user]", "one id, or one exact username")
    .addOption(typeOption(CHANGE_TYPES))
    .addHelpText(
      "after",
      examples(
        "snapcap friends history --since 30d --type friend:removed",
        "snapcap friends history --output history.html",
      ),
    )
    .action(lazily(async () => (await import("../commands/friends-history.ts")).history));
  friends
    .command("review")
    .description("answer the waiting requests, one by one")
    .addHelpText("after", examples("snapcap friends review"))
    .action(lazily(async () => (await import("../commands/friends-review.ts")).review));
  addWatch(friends, "print who asks, who joins and who leaves").action(
    lazily(async () => (await import("../commands/watch.ts")).watchFriends),
  );

  for (const [name, description] of CHANGES) {
    const command = friends
      .command(name)
      .description(description)
      .argument("<user>", "one id, or one exact username")
      .addHelpText("after", examples(`snapcap friends ${name} sample_e`))
      .action(lazily(async () => (await import("../commands/friends-change.ts")).change(name)));
    if (name === "block") command.option("-y, --yes", "do not ask first");
  }
}

/** Adds a list command that also takes `--offline` and `--from`. */
function addStoredList(friends: Command, name: string, formats?: Formats): Command {
  const offline = "read the last sync from the store, and send nothing";
  return withListFlags(readsDownloads(friends.command(name)), formats).option("--offline", offline);
}
