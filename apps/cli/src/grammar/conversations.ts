import type { Command } from "commander";
import { examples, lazily } from "./invocation.ts";
import { wholeNumber } from "./numbers.ts";
import { addWatch } from "./watch.ts";

/** Adds `conversations` and its commands. */
export function addConversations(program: Command): void {
  const conversations = program
    .command("conversations")
    .description("list conversations, and see who wrote when")
    .addHelpText("after", examples("snapcap conversations list", "snapcap conversations watch"));

  conversations
    .command("list")
    .description("list your conversations")
    .addHelpText("after", examples("snapcap conversations list"))
    .action(lazily(async () => (await import("../commands/conversations.ts")).list));
  conversations
    .command("history")
    .description("list messages, newest first; encrypted ones stay unreadable")
    .argument("<id>", "from `snapcap conversations list`")
    .option("-L, --limit <count>", "the most messages (default: all)", wholeNumber(1, 1e9))
    .addHelpText(
      "after",
      examples("snapcap conversations history 00112233-4455-4677-8899-aabbccddeeff --limit 20"),
    )
    .action(lazily(async () => (await import("../commands/conversations.ts")).history));
  addWatch(conversations, "print each new message").action(
    lazily(async () => (await import("../commands/conversations.ts")).watchMessages),
  );
}
