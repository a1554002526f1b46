import { isUuid } from "@snapcap/core";
import type { ConversationSummary, SnapcapClient } from "@snapcap/native";
import { withClient } from "../account.ts";
import { syncedGraph } from "../friend-graph.ts";
import { isWithin } from "../grammar/times.ts";
import { interruption as signal } from "../interruption.ts";
import { sentAt } from "../lists/messages.ts";
import { everyoneIn, lookUp } from "../people.ts";
import type { Chat, ChatSource, Message, Query, Recorded, SourceFlags } from "./source.ts";

/** The service's conversations. */
export function withAccountChats(
  flags: SourceFlags,
  work: (source: ChatSource) => Promise<void>,
): Promise<void> {
  return withClient(flags, (client) => {
    let listed: Promise<ConversationSummary[]> | undefined;
    const list = (): Promise<ConversationSummary[]> => {
      listed ??= client.messaging.listConversations({ signal });
      return listed;
    };
    // JSON holds the SDK's records, of which only an export's have names.
    const isJson = flags.format === "json";
    return work({
      origin() {
        const holder = client.self ?? {};
        return { source: "service", account: client.self?.username, asOf: new Date(), holder };
      },
      async chats(options) {
        return toChats(client, await list(), options?.sure ? "sure" : isJson ? "none" : "tried");
      },
      people: async () => everyoneIn(await syncedGraph(client.friends)),
      async guess(id) {
        const all = isUuid(id) ? await list() : [];
        const same = all.filter(({ conversationId }) => conversationId === id.toLowerCase());
        return (await toChats(client, same, isJson ? "none" : "tried"))[0];
      },
      messages: (chat, query) => messages(client, chat, query, !isJson || query.order === "oldest"),
    });
  });
}

async function toChats(
  client: SnapcapClient,
  summaries: readonly ConversationSummary[],
  names: "none" | "tried" | "sure",
): Promise<(Chat & Recorded)[]> {
  const ids = names === "none" ? [] : summaries.flatMap(({ participants }) => participants);
  const personOf = await lookUp(client, ids, { sure: names === "sure" });
  return summaries.map((record) => {
    const { conversationId: id, type, title, participants, lastEventAt } = record;
    const others = participants.filter((userId) => userId !== client.self?.userId);
    const members = (others.length > 0 || type === "group" ? others : participants).map(personOf);
    return { id, type, title, members, lastEventAt, record };
  });
}

async function* messages(
  client: SnapcapClient,
  chat: Chat,
  { order, limit, ...range }: Query,
  withNames: boolean,
): AsyncGenerator<Message> {
  const senders = new Map(chat.members.map((one) => [one.username && one.userId, one]));
  for await (const message of client.messaging.history(chat.id, { order, limit, signal })) {
    if (!isWithin(range, sentAt(message))) continue;
    const { senderUserId: userId, cleartextBody: text } = message;
    // Whoever has left a group is no longer among its members.
    const from = senders.get(userId) ?? (await lookUp(client, withNames ? [userId] : []))(userId);
    senders.set(userId, from);
    const names = {
      senderUsername: from.username || undefined,
      senderDisplayName: from.displayName,
    };
    const record = withNames ? { ...message, ...names } : message;
    const own = userId === client.self?.userId;
    yield { ...message, chat, from, own, text, sentAt: sentAt(message), record };
  }
}
