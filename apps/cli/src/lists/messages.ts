import type { RawEncryptedMessage } from "@snapcap/native";
import { describeDetail } from "@snapcap/pages";
import type { Column } from "../output/column.ts";
import type { Chat, Message } from "../source/source.ts";

/** When it was sent, where the service says. */
export function sentAt({ serverTimestampMs }: RawEncryptedMessage): Date | undefined {
  return serverTimestampMs ? new Date(Number(serverTimestampMs)) : undefined;
}

/** The text of one of the service's messages, or why it has none. */
export function messageText(message: RawEncryptedMessage): string | undefined {
  return textOf({ ...message, text: message.cleartextBody });
}

function textOf(message: Pick<Message, "text" | "detail" | "encrypted" | "erased">) {
  const { text, detail = "", encrypted, erased } = message;
  const instead = encrypted ? "encrypted" : describeDetail(detail);
  return erased ? "(erased)" : (text ?? (instead && `(${instead})`));
}

/** A chat's title, or else the usernames of the others in it. */
export function withWhom({ title, members }: Chat): string {
  return title || members.map(({ username, userId }) => username || userId).join(", ");
}

/** The display names of the others in a chat that has no title. */
function namesIn({ title, members }: Chat): string {
  return title ? "" : members.flatMap(({ displayName }) => displayName || []).join(", ");
}

/** The columns of `conversations list`. */
export const CHAT_COLUMNS: Column<Chat>[] = [
  { field: "conversationId", title: "ID", cell: ({ id }) => id },
  { field: "type", title: "TYPE", cell: ({ type }) => type },
  { field: "with", title: "WITH", shrinks: true, cell: withWhom },
  { field: "lastEventAt", title: "LAST", cell: ({ lastEventAt }) => lastEventAt },
  {
    field: "messageCount",
    title: "MESSAGES",
    verbatim: true,
    cell: (chat) => chat.messageCount?.toString(),
  },
  { field: "displayName", title: "NAME", shrinks: true, cell: namesIn },
];

const TIME: Column<Message> = { field: "sentAt", title: "TIME", cell: ({ sentAt }) => sentAt };
const DETAIL: Column<Message> = { field: "detail", cell: ({ detail }) => detail };
const CONTENT: Column<Message>[] = [
  { field: "sender", title: "FROM", cell: ({ from }) => from.username || from.userId },
  { field: "kind", title: "KIND", cell: ({ kind }) => kind },
  { field: "text", title: "TEXT", overflows: true, cell: textOf },
  {
    field: "senderDisplayName",
    title: "NAME",
    shrinks: true,
    cell: ({ from }) => from.displayName,
  },
  { field: "senderUserId", verbatim: true, cell: ({ from }) => from.userId },
  { field: "messageId", verbatim: true, cell: ({ messageId }) => messageId?.toString() },
];

/** The columns of `conversations history` and `export`. */
export const MESSAGE_COLUMNS: Column<Message>[] = [TIME, ...CONTENT, DETAIL];

/** The columns of `conversations search`. */
export const MATCH_COLUMNS: Column<Message>[] = [
  TIME,
  { field: "with", title: "WITH", shrinks: true, cell: ({ chat }) => withWhom(chat) },
  ...CONTENT,
  { field: "conversationId", cell: ({ chat }) => chat.id },
  DETAIL,
  { field: "withDisplayName", title: "CHAT", shrinks: true, cell: ({ chat }) => namesIn(chat) },
];
