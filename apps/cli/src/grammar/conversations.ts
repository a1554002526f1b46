import type { Command } from "commander";
import { readsDownloads } from "./download.ts";
import { examples, lazily } from "./invocation.ts";
import { limitOption, withListFlags } from "./list-flags.ts";
import { withTimeRange } from "./times.ts";
import { addWatch } from "./watch.ts";

const CONVERSATION = "a username, a whole display name or group title, or an id";

/** Adds `conversations` and its commands. */
export function addConversations(program: Command): void {
  const conversations = program
    .command("conversations")
    .description("list, export, search and watch your conversations")
    .addHelpText("after", examples("snapcap conversations list", "snapcap conversations watch"));
  const reader = (name: string): Command => readsDownloads(conversations.command(name));
  const handlers = () => import("../commands/conversations.ts");

  withListFlags(reader("list"))
    .description("list your conversations")
    .addHelpText("after", examples("snapcap conversations list"))
    .action(lazily(async () => (await handlers()).list));
  withListFlags(reader("history"))
    .description("list messages, newest first; encrypted ones stay unreadable")
    .argument("<conversation>", CONVERSATION)
    .addOption(limitOption())
    .addHelpText("after", examples("snapcap conversations history sample_b --limit 20"))
    .action(lazily(async () => (await handlers()).history));
  withTimeRange(withListFlags(reader("export"), ["csv", "json", "html", "text"]))
    .description("write a conversation, oldest first, as CSV, JSON or a page")
    .argument("<conversation>", CONVERSATION)
    .addHelpText(
      "after",
      examples(
        "snapcap conversations export sample_b --output chat.html",
        'snapcap conversations export "Sample group" --format json',
      ),
    )
    .action(lazily(async () => (await handlers()).exportChat));
  withTimeRange(withListFlags(reader("search")))
    .description("find messages in your data download or archive, newest first")
    .argument("<text...>", 'words in any order; those in "double quotes" must stand together')
    .option("--with <conversation>", `only in this chat: ${CONVERSATION}`)
    .option("--sender <user>", "only from this username, or whole display name")
    .addOption(limitOption())
    .addHelpText(
      "after",
      examples(
        "snapcap conversations search picnic --from mydata.zip",
        `snapcap conversations search '"picnic blanket"' --sender sample_c --since 30d --from mydata.zip`,
      ),
    )
    .action(lazily(async () => (await handlers()).search));
  addWatch(conversations, "print each new message").action(
    lazily(async () => (await import("../commands/watch.ts")).watchMessages),
  );
}
