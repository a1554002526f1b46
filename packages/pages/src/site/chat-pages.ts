import { createHash } from "node:crypto";
import { dayNumber, moment, period } from "../dates.ts";
import { counted, isolated } from "../html.ts";
import type { ChatMessage } from "../message.ts";
import { Transcript } from "../transcript.ts";
import { partFiles, type Setting, SITE_FOLDER } from "./layout.ts";
import { cutPages, pageName } from "./paging.ts";
import type { SiteChat, SiteFile } from "./records.ts";
import { type SearchPart, searchForm } from "./search-page.ts";

const PAGE_MESSAGES = 1000;
const NOTES = [
  "A download holds only messages that were saved or had not yet expired. Each message’s time is a link to it.",
  "A photo, video or voice note that is “not shown” is under Other media, or was in no download. The switch that includes them is Export Chat Media.",
];

/** What the rest of the site needs to know of a chat. */
export interface ChatSummary {
  /** The name of its pages. */
  name: string;
  title: string;
  username: string | undefined;
  messages: number;
  snaps: number;
  hasFiles: boolean;
  first: Date | undefined;
  last: Date | undefined;
  lastText: string;
  searchParts: SearchPart[];
}

/** Yields a chat's pages and the search's data for each, and returns its summary. */
export function* chatFiles(site: Setting, chat: SiteChat): Generator<SiteFile, ChatSummary> {
  const { messages, username } = chat;
  const name = `chat-${createHash("sha256").update(chat.id).digest("hex").slice(0, 16)}`;
  const title = chat.title.trim() || "Unknown";
  const weightOf = ({ text = "", media = [] }: ChatMessage): number =>
    1 + Math.floor(text.length / 500) + media.length;
  const pages = cutPages(messages, PAGE_MESSAGES, ({ sentAt }) => dayNumber(sentAt), weightOf);
  const members = new Map<string, ChatMessage>();
  for (const message of messages) members.set(message.sender, message);
  const transcript = new Transcript(members.values());
  const snaps = messages.filter(({ kind }) => kind === "snap").length;
  const summary: ChatSummary = {
    name,
    title,
    username,
    messages: messages.length - snaps,
    snaps,
    hasFiles: messages.some(({ media }) => media?.some(({ file }) => file)),
    first: messages[0]?.sentAt,
    last: messages.at(-1)?.sentAt,
    lastText: messages.findLast(hasText)?.text?.slice(0, 120) ?? "",
    searchParts: [],
  };

  for (const [n, page] of pages.entries()) {
    const ids = idsOf(page);
    const rows = page.flatMap((message, at) => {
      const when = message.sentAt ? moment(message.sentAt) : "";
      return hasText(message)
        ? [[ids[at], when, transcript.namesOf(message).join(" · "), message.text]]
        : [];
    });
    if (rows.length === 0) continue;
    const file = pageName(name, n).replace(".html", ".js");
    summary.searchParts.push({ file, newest: Number(page.at(-1)?.sentAt ?? 0) });
    const content = `snapcapSearch(${JSON.stringify({ page: pageName(name, n), title, rows })});\n`;
    yield { path: `${SITE_FOLDER}/${file}`, content };
  }
  yield* partFiles(site, {
    tab: "Chats",
    name,
    title,
    about: [username && isolated(username), amounts(summary), period(summary.first, summary.last)],
    tools: searchForm("Search this chat", `<input type="hidden" name="in" value="${name}">`),
    pages,
    content: (page) => {
      const ids = idsOf(page);
      return (
        page.map((message, at) => transcript.add(message, ids[at])).join("") + transcript.end()
      );
    },
    dateOf: ({ sentAt }) => sentAt,
    notes: NOTES,
  });
  return summary;
}

/** "1,200 messages, 3 snaps" */
export function amounts({ messages, snaps }: { messages: number; snaps: number }): string {
  return counted(messages, "message") + (snaps > 0 ? `, ${counted(snaps, "snap")}` : "");
}

function hasText({ text, erased }: ChatMessage): boolean {
  return Boolean(text) && !erased;
}

/** An id is the message's second, so it holds when other messages are added around it. */
function idsOf(page: readonly ChatMessage[]): string[] {
  const taken = new Map<number, number>();
  return page.map((message) => {
    const second = Math.floor(Number(message.sentAt ?? 0) / 1000);
    const nth = (taken.get(second) ?? 0) + 1;
    taken.set(second, nth);
    return `m${second}${nth > 1 ? `-${nth}` : ""}`;
  });
}
