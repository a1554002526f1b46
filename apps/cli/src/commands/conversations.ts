import { foldText, searchTerms } from "@snapcap/core/internal";
import { type ChatMessage, chatPage, type Member } from "@snapcap/pages";
import { Exit, Stop } from "../failure.ts";
import { findMessages } from "../find-messages.ts";
import type { TimeRange } from "../grammar/times.ts";
import { CHAT_COLUMNS, MATCH_COLUMNS, MESSAGE_COLUMNS, withWhom } from "../lists/messages.ts";
import type { Named } from "../lists/people.ts";
import { partnerIn } from "../match-conversation.ts";
import { writeList } from "../output/list.ts";
import { progressBar, withProgress } from "../output/progress.ts";
import { withChats, withSearch } from "../source/open.ts";
import type { Chat, ChatSource, Message, Query, Recorded, SourceFlags } from "../source/source.ts";

interface MessageFlags extends SourceFlags, TimeRange {
  limit?: number;
  with?: string;
  sender?: string;
}

const READING = "Reading messages";
const MESSAGES = {
  columns: MESSAGE_COLUMNS,
  json: ({ record }: Message) => record,
  noun: "message",
  empty: "No messages.",
};

/** `snapcap conversations list` */
export function list(flags: SourceFlags): Promise<void> {
  return withChats(flags, async (source) =>
    writeList<Chat & Recorded>(flags, {
      records: await withProgress("Reading conversations", () => source.chats()),
      columns: CHAT_COLUMNS,
      json: ({ record }) => record,
      noun: "conversation",
      empty: "No conversations.",
    }),
  );
}

/** `snapcap conversations history <conversation>` */
export function history(flags: MessageFlags, name: string): Promise<void> {
  return withChats(flags, async (source) => {
    const query = queryOf(flags, "newest");
    const { messages } = await withProgress(READING, () => readChat(source, flags, name, query));
    await writeList(flags, { ...MESSAGES, records: messages });
  });
}

/** `snapcap conversations export <conversation>` */
export function exportChat(flags: MessageFlags, name: string): Promise<void> {
  const query = queryOf(flags, "oldest");
  return withChats(flags, (source) =>
    withProgress(READING, async (update) => {
      const { chat, messages } = await readChat(source, flags, name, query);
      await writeList(flags, {
        ...MESSAGES,
        records: withBar(messages, flags.until ?? chat.lastEventAt ?? new Date(), update),
        html: (records) => page(source, chat, records),
      });
    }),
  );
}

/** `snapcap conversations search <text...>` */
export function search(flags: MessageFlags, ...words: string[]): Promise<void> {
  const terms = searchTerms(words.join(" "));
  if (terms.length === 0) throw new Stop(Exit.usage, "The text is empty. Give a word to look for.");
  const hasTerms = (folded: string): boolean => terms.every((term) => folded.includes(term));
  const query = { ...queryOf(flags, "newest"), text: (text: string) => hasTerms(foldText(text)) };
  return withSearch(flags, async (source) => {
    const names = { chat: flags.with, sender: flags.sender };
    const { messages } = await withProgress(READING, () =>
      findMessages(source, flags, names, (meant) => source.search({ ...query, ...meant })),
    );
    const empty = "No message holds that.";
    await writeList(flags, { ...MESSAGES, records: messages, columns: MATCH_COLUMNS, empty });
  });
}

function queryOf({ since, until, limit }: MessageFlags, order: Query["order"]): Query {
  return { order, since, until, limit };
}

async function readChat(source: ChatSource, flags: SourceFlags, name: string, query: Query) {
  const found = await findMessages(source, flags, { chat: name }, ({ chat }) =>
    source.messages(chat as Chat, query),
  );
  return { ...found, chat: found.chat as Chat };
}

/** The service gives no count of messages, so the bar shows how much of the time is covered. */
async function* withBar(
  messages: AsyncIterable<Message> | Iterable<Message>,
  last: Date,
  update: (text: () => string) => void,
): AsyncGenerator<Message> {
  let [count, first, latest] = [0, 0, 0];
  update(() => `Exporting ${progressBar((latest - first) / (+last - first))} ${count} messages`);
  for await (const message of messages) {
    count++;
    latest = Math.max(latest, Number(message.sentAt ?? 0));
    first ||= latest;
    yield message;
  }
}

function page(source: ChatSource, chat: Chat, records: AsyncIterable<Message>) {
  const { holder, ...origin } = source.origin();
  const member = ({ username, userId = "", displayName }: Named): Member => ({
    sender: username || userId,
    senderName: displayName,
  });
  async function* messages(): AsyncGenerator<ChatMessage> {
    for await (const message of records) yield { ...message, ...member(message.from) };
  }
  return chatPage({
    ...origin,
    title: partnerIn(chat)?.displayName || withWhom(chat) || "Conversation",
    members: [holder, ...chat.members].map(member),
    messages: messages(),
  });
}
