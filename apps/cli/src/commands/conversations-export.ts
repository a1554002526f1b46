import type { ConversationSummary, SnapcapClient } from "@snapcap/native";
import type { ChatMessage } from "@snapcap/pages";
import { withClient } from "../account.ts";
import { findConversation, nameConversations } from "../find-conversation.ts";
import type { ListFlags } from "../grammar/list-flags.ts";
import { interruption as signal } from "../interruption.ts";
import { MESSAGE_COLUMNS, type NamedMessage, sentAt, withSender } from "../lists/messages.ts";
import { writeList } from "../output/list.ts";
import { progressBar, withProgress } from "../output/progress.ts";
import { lookUp, type Person } from "../people.ts";

/** `snapcap conversations export <conversation>` */
export function exportConversation(flags: ListFlags, argument: string): Promise<void> {
  return withClient(flags, (client) =>
    withProgress("Finding the conversation", async (update) => {
      const conversation = await findConversation(client, argument);
      const messages = namedMessages(client, conversation);
      await writeList(flags, {
        records: process.stderr.isTTY ? withBar(client, conversation, messages, update) : messages,
        columns: MESSAGE_COLUMNS,
        html: (records) => page(client, conversation, records),
        noun: "message",
        empty: "No messages.",
      });
    }),
  );
}

async function* namedMessages(
  client: SnapcapClient,
  { conversationId, participants }: ConversationSummary,
): AsyncGenerator<NamedMessage> {
  const personOf = await lookUp(client, participants);
  const senders = new Map<string, Person>(participants.map((id) => [id, personOf(id)]));
  for await (const message of client.messaging.history(conversationId, {
    order: "oldest",
    signal,
  })) {
    const id = message.senderUserId;
    // Whoever has left a group is no longer among its participants.
    const sender = senders.get(id) ?? (await lookUp(client, [id]))(id);
    senders.set(id, sender);
    yield withSender(message, sender);
  }
}

/** The service gives no count of messages, so the bar shows how much of the time is covered. */
async function* withBar(
  client: SnapcapClient,
  { conversationId }: ConversationSummary,
  messages: AsyncIterable<NamedMessage>,
  update: (text: () => string) => void,
): AsyncGenerator<NamedMessage> {
  let [count, first, latest, last] = [0, 0, 0, 0];
  update(() => {
    const share = count > 0 ? (latest - first) / (last - first) : 0;
    return `Exporting ${progressBar(share)} ${count} messages`;
  });
  // Not the list's `lastEventAt`, which may be missing.
  for await (const newest of client.messaging.history(conversationId, { limit: 1, signal })) {
    last = Number(newest.serverTimestampMs);
  }
  for await (const message of messages) {
    count++;
    latest = Math.max(latest, Number(message.serverTimestampMs));
    first ||= latest;
    yield message;
  }
}

async function* page(
  client: SnapcapClient,
  conversation: ConversationSummary,
  messages: AsyncIterable<NamedMessage>,
): AsyncGenerator<string> {
  const { chatPage } = await import("@snapcap/pages");
  async function* bubbles(): AsyncGenerator<ChatMessage> {
    for await (const message of messages) {
      const { senderDisplayName, senderUsername, senderUserId, kind, encrypted, erased } = message;
      yield {
        sender: senderDisplayName || senderUsername || senderUserId,
        own: senderUserId === client.self?.userId,
        sentAt: sentAt(message),
        text: message.cleartextBody,
        kind,
        encrypted,
        erased,
      };
    }
  }
  yield* chatPage({
    title: (await nameConversations(client, [conversation]))(conversation) || "Conversation",
    account: client.self?.username,
    source: "service",
    asOf: new Date(),
    messages: bubbles(),
  });
}
