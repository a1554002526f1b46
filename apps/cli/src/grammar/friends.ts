import { type Command, Option } from "commander";
import { examples, lazily } from "./invocation.ts";
import { addWatch } from "./watch.ts";

const LISTS = [
  ["list", "list your friends"],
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

  for (const [name, description] of LISTS) {
    friends
      .command(name)
      .description(description)
      .addHelpText(
        "after",
        examples(`snapcap friends ${name}`, `snapcap friends ${name} | cut -f1`),
      )
      .action(lazily(async () => (await import("../commands/friends-lists.ts")).lists[name]));
  }
  friends
    .command("search")
    .description("find users by name")
    .argument("<query...>", "part of a name; under three characters may find nothing")
    .addHelpText("after", examples("snapcap friends search sample"))
    .action(lazily(async () => (await import("../commands/friends-lists.ts")).search));
  friends
    .command("export")
    .description("write your friends as CSV or JSON")
    .addOption(
      new Option("--format <format>", "default: json for a .json file, or else csv").choices([
        "csv",
        "json",
      ]),
    )
    .option("-o, --output <file>", "write a file that only you can read")
    .addHelpText(
      "after",
      examples("snapcap friends export -o friends.csv", "snapcap friends export --format json"),
    )
    .action(lazily(async () => (await import("../commands/friends-export.ts")).exportFriends));
  addWatch(friends, "print who asks, who joins and who leaves").action(
    lazily(async () => (await import("../commands/friends-watch.ts")).watchFriends),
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
