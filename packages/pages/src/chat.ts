import { period } from "./dates.ts";
import { type Origin, pageEnd, pageStart } from "./frame.ts";
import { counted } from "./html.ts";
import type { ChatMessage, Member } from "./message.ts";
import { TRANSCRIPT_STYLE, Transcript } from "./transcript.ts";

/** A conversation, with its messages oldest first. */
export interface Chat extends Origin {
  title: string;
  messages: AsyncIterable<ChatMessage> | Iterable<ChatMessage>;
  /** Everyone who may write in it, so that two who share a name are known from the first line. */
  members?: readonly Member[] | undefined;
}

const CHUNK_CHARS = 32_768;

const STYLE = `${TRANSCRIPT_STYLE}
@media screen {
  section:nth-of-type(n + 60) { content-visibility: auto; contain-intrinsic-size: auto 30rem }
}`;

/** A conversation as one HTML file, in pieces. It holds one piece at a time, however long the chat. */
export async function* chatPage(chat: Chat): AsyncGenerator<string> {
  let html = pageStart(chat.title, STYLE, chat);
  const transcript = new Transcript(chat.members);
  const tally: Tally = { messages: 0, encrypted: 0 };
  for await (const message of chat.messages) {
    html += transcript.add(message);
    count(tally, message);
    if (html.length >= CHUNK_CHARS) {
      yield html;
      html = "";
    }
  }
  yield html + transcript.end() + pageEnd(notes(chat, tally));
}

interface Tally {
  messages: number;
  encrypted: number;
  first?: Date | undefined;
  last?: Date | undefined;
}

function count(tally: Tally, { sentAt, encrypted, erased, text }: ChatMessage): void {
  tally.messages++;
  if (encrypted && !erased && !text) tally.encrypted++;
  tally.first ??= sentAt;
  tally.last = sentAt ?? tally.last;
}

function notes({ source }: Chat, { messages, encrypted, first, last }: Tally): string[] {
  const days = period(first, last);
  const extent = `${counted(messages, "message")}${days && `, ${days}`}.`;
  if (source !== "service") {
    return [`${extent} A download holds only messages that were saved or had not yet expired.`];
  }
  const held = `${extent} Messages that the service no longer holds are not here.`;
  if (encrypted === 0) return [held];
  const advice = "Your data download has the text of saved chats.";
  return [held, `snapcap cannot read the ${counted(encrypted, "encrypted message")}. ${advice}`];
}
