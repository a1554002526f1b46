import { clock, day, timeElement, weekday } from "./dates.ts";
import { type Origin, pageEnd, pageStart } from "./frame.ts";
import { counted, escapeHtml } from "./html.ts";
import { type ChatMessage, type Member, whatIsMissing } from "./message.ts";
import { senderNames } from "./senders.ts";

/** A conversation, with its messages oldest first. */
export interface Chat extends Origin {
  title: string;
  messages: AsyncIterable<ChatMessage> | Iterable<ChatMessage>;
  /** Everyone who may write in it, so that two who share a name are known from the first line. */
  members?: readonly Member[] | undefined;
}

const COLORS = ["teal", "violet", "amber", "green", "red"];
/** After a pause this long, a sender's name is shown again. */
const PAUSE_MS = 15 * 60_000;
const CHUNK_CHARS = 32_768;

const STYLE = `
h2 { display: flex; align-items: center; gap: .8rem; padding: 1.2rem 0 .1rem; color: var(--soft);
  font-size: .8rem; font-weight: 600; break-after: avoid }
h2::before, h2::after { content: ""; flex: 1; border-top: 1px solid var(--line) }
h3 { margin: .7rem .85rem .2rem; font-size: .8rem; font-weight: 600; overflow: clip; break-after: avoid }
h3.own { text-align: right; color: var(--accent) }
${COLORS.map((color) => `h3.${color} { color: var(--${color}) }`).join("\n")}
article { display: flex; flex-wrap: wrap; align-items: last baseline; gap: 0 .7rem; width: fit-content;
  max-width: min(86%, 32rem); margin-top: 3px; padding: .45rem .85rem; border: 1px solid var(--line); background: var(--card);
  border-radius: .35rem 1.1rem 1.1rem 1.1rem; overflow: clip; break-inside: avoid }
article.own { margin-left: auto; border-radius: 1.1rem .35rem 1.1rem 1.1rem }
article p { white-space: pre-wrap; unicode-bidi: plaintext }
article i { display: block; font-size: .9rem }
article time { margin-left: auto; font-size: .72rem; color: var(--soft) }
article.absent { background: none; color: var(--soft); border: 1px dashed #8889 }
@media screen {
  article.own:not(.absent) { background: #1f5fd1; border-color: #1f5fd1; color: #fff; --soft: #e3ecff }
  section:nth-of-type(n + 60) { content-visibility: auto; contain-intrinsic-size: auto 30rem }
}`;

/** A conversation as one HTML file, in pieces. It holds one piece at a time, however long the chat. */
export async function* chatPage(chat: Chat): AsyncGenerator<string> {
  let html = pageStart(chat.title, STYLE, chat);
  const nameOf = senderNames(chat.members);
  const colors = new Map<string, string>();
  const tally: Tally = { messages: 0, encrypted: 0 };
  let previous: ChatMessage | undefined;
  for await (const message of chat.messages) {
    const { sender, own, sentAt } = message;
    const isNewDay = !previous || dayNumber(previous.sentAt) !== dayNumber(sentAt);
    if (isNewDay) {
      const heading = sentAt ? weekday(sentAt) : "Date unknown";
      html += `${previous ? "</section>\n" : ""}<section>\n<h2>${heading}</h2>\n`;
    }
    if (isNewDay || !continues(previous, message)) {
      if (!own && !colors.has(sender)) colors.set(sender, `${COLORS[colors.size % COLORS.length]}`);
      html += `<h3 class="${own ? "own" : colors.get(sender)}">${nameOf(message)}</h3>\n`;
    }
    html += bubble(message);
    count(tally, message);
    previous = message;
    if (html.length >= CHUNK_CHARS) {
      yield html;
      html = "";
    }
  }
  yield html + (previous ? "</section>\n" : "<p>No messages.</p>\n") + pageEnd(notes(chat, tally));
}

function dayNumber(date: Date | undefined): number | undefined {
  return date && date.getFullYear() * 10_000 + date.getMonth() * 100 + date.getDate();
}

function continues(previous: ChatMessage | undefined, message: ChatMessage): boolean {
  if (previous?.sender !== message.sender || previous.own !== message.own) return false;
  return Number(message.sentAt ?? 0) - Number(previous.sentAt ?? 0) < PAUSE_MS;
}

function bubble(message: ChatMessage): string {
  const { own, sentAt } = message;
  const text = message.erased ? undefined : message.text;
  const missing = whatIsMissing(message);
  const classes = `${own ? "own " : ""}${text ? "" : "absent"}`.trim();
  const content = (missing ? `<i>${escapeHtml(missing)}</i>` : "") + escapeHtml(text ?? "");
  const time = sentAt ? timeElement(sentAt, clock(sentAt)) : "";
  return `<article${classes && ` class="${classes}"`}><p>${content}</p>${time}</article>\n`;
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
  const days = first && last ? [...new Set([day(first), day(last)])].join(" to ") : "";
  const extent = `${counted(messages, "message")}${days && `, ${days}`}.`;
  if (source !== "service") {
    return [`${extent} A download holds only messages that were saved or had not yet expired.`];
  }
  const held = `${extent} Messages that the service no longer holds are not here.`;
  if (encrypted === 0) return [held];
  const advice = "Your data download has the text of saved chats.";
  return [held, `snapcap cannot read the ${counted(encrypted, "encrypted message")}. ${advice}`];
}
