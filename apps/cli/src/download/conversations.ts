import type { MyDataConversation, MyDataMatch, MyDataMessage } from "@snapcap/my-data";
import { chatPage } from "@snapcap/pages";
import { Exit, Stop } from "../failure.ts";
import { interruption as signal } from "../interruption.ts";
import { type MessageRow, ROW_COLUMNS } from "../lists/messages.ts";
import { foldText } from "../lists/people.ts";
import type { Column } from "../output/column.ts";
import { collect, writeList } from "../output/list.ts";
import { withProgress } from "../output/progress.ts";
import { findChat, type People, peopleIn } from "./find-chat.ts";
import { type DownloadFlags, withDownloads } from "./open.ts";

const READING = "Reading the download";
const MESSAGES = { noun: "message", empty: "No messages." };

/** `snapcap conversations list --from` */
export function list(flags: DownloadFlags): Promise<void> {
  return withDownloads(flags, async (download) =>
    writeList<MyDataConversation>(flags, {
      records: await withProgress(READING, () => download.conversations({ signal })),
      columns: [
        { field: "conversationId", title: "ID", cell: ({ conversationId }) => conversationId },
        { field: "type", title: "TYPE", cell: ({ type }) => type },
        { field: "with", title: "WITH", shrinks: true, cell: titleOf },
        { field: "lastEventAt", title: "LAST", cell: ({ lastEventAt }) => lastEventAt },
        {
          field: "messageCount",
          title: "MESSAGES",
          verbatim: true,
          cell: (chat) => `${chat.messageCount}`,
        },
      ],
      noun: "conversation",
      empty: "No conversations.",
    }),
  );
}

/** `snapcap conversations history <conversation> --from` */
export function history(flags: DownloadFlags & { limit?: number }, name: string): Promise<void> {
  return withDownloads(flags, async (download) => {
    const people = await peopleIn(download);
    const { messages } = await withProgress(READING, () =>
      findChat(download, name, people, flags.from[0]),
    );
    const records = await newestFirst(messages, flags.limit);
    await writeList(flags, { records, columns: messageColumns(people), ...MESSAGES });
  });
}

/** `snapcap conversations export <conversation> --from` */
export function exportChat(flags: DownloadFlags, name: string): Promise<void> {
  return withDownloads(flags, async (download) => {
    const people = await peopleIn(download);
    const { title, messages } = await withProgress(READING, () =>
      findChat(download, name, people, flags.from[0]),
    );
    async function* named(records: AsyncIterable<MyDataMessage>) {
      for await (const message of records) {
        yield { ...message, sender: people(message.sender)?.displayName ?? message.sender };
      }
    }
    const origin = { account: download.account?.username, asOf: download.madeAt };
    await writeList(flags, {
      records: messages,
      columns: messageColumns(people),
      html: (records) =>
        chatPage({ title, source: "download", ...origin, messages: named(records) }),
      ...MESSAGES,
    });
  });
}

/** `snapcap conversations search <text...> --from` */
export function search(
  flags: DownloadFlags & { limit?: number },
  ...words: string[]
): Promise<void> {
  const wanted = foldText(words.join(" ").trim());
  if (wanted === "") throw new Stop(Exit.usage, "The text is empty. Give a word to look for.");
  return withDownloads(flags, async (download) => {
    const found = download.search((text) => foldText(text).includes(wanted), { signal });
    const records = await withProgress(READING, () => newestFirst(found, flags.limit));
    const shown = messageColumns(await peopleIn(download));
    const columns: Column<MyDataMatch>[] = [
      ...shown.slice(0, 1),
      { field: "with", title: "WITH", shrinks: true, cell: titleOf },
      ...shown.slice(1),
      { field: "conversationId", cell: ({ conversationId }) => conversationId },
    ];
    await writeList(flags, { records, columns, noun: "message", empty: "No message holds that." });
  });
}

function titleOf({ title, conversationId }: Pick<MyDataMatch, "title" | "conversationId">): string {
  return title ?? conversationId;
}

function messageColumns(people: People): Column<MessageRow>[] {
  return ROW_COLUMNS.map((column) =>
    column.field === "senderDisplayName"
      ? { ...column, cell: ({ sender }) => people(sender)?.displayName }
      : column,
  );
}

async function newestFirst<T>(oldestFirst: AsyncIterable<T>, limit = Infinity): Promise<T[]> {
  return (await collect(oldestFirst)).slice(-limit).reverse();
}
