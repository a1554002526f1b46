import { month, period } from "../dates.ts";
import { HUES } from "../frame.ts";
import { counted, escapeHtml, isolated } from "../html.ts";
import { amounts, type ChatSummary } from "./chat-pages.ts";
import { filterField, noneOf, type Part, SITE_FOLDER } from "./layout.ts";
import { cutPages, pageName } from "./paging.ts";
import type { Site } from "./records.ts";

const PAGE_CHATS = 2000;
const ORDER = `<select id="order" class="scripted" aria-label="Order"><option value="name">By name</option>
<option value="latest">Latest first</option><option value="size">Longest first</option></select>\n`;

/** The front page: all chats, in the order given. */
export function chatList(site: Site, chats: readonly ChatSummary[]): Part<ChatSummary> {
  const sum = (field: "messages" | "snaps"): number =>
    chats.reduce((total, chat) => total + chat[field], 0);
  const total = amounts({ messages: sum("messages"), snaps: sum("snaps") });
  const downloads = site.downloads.toSorted((a, b) => Number(a) - Number(b));
  const dates = period(downloads[0], downloads.at(-1));
  const pages = cutPages(chats, PAGE_CHATS);
  return {
    tab: "Chats",
    about: [`${counted(chats.length, "chat")}: ${total}`],
    tools: chats.length > 0 ? filterField(pages) + ORDER : "",
    pages,
    content(page, n) {
      const rows = page.map((chat, rank) => row(chat, rank, n === 0 ? `${SITE_FOLDER}/` : ""));
      return `<ul class="rows">\n${rows.join("")}</ul>\n`;
    },
    empty: noneOf("a chat", "Export JSON Files", "Chat History"),
    notes: dates
      ? [`This archive holds ${counted(downloads.length, "download")}, of ${dates}.`]
      : [],
  };
}

function row(chat: ChatSummary, rank: number, folder: string): string {
  const { name, title, username = "", first, last } = chat;
  const hue = HUES[Number.parseInt(name.slice(-4), 16) % HUES.length];
  const initial = /[\p{L}\p{N}\p{Extended_Pictographic}]/u.exec(title)?.[0] ?? "?";
  const keys = `data-name="${-rank}" data-latest="${Number(last ?? 0)}" data-size="${chat.messages + chat.snaps}"`;
  return `<li data-filter="${escapeHtml(`${title} ${username}`)}" ${keys}><a href="${folder}${pageName(name)}">
<span class="avatar ${hue}" aria-hidden="true">${initial}</span>
<span><b>${isolated(title)}</b> <small>${username === title ? "" : isolated(username)}</small> <q>${isolated(chat.lastText)}</q></span>
<small>${amounts(chat)}<span> ${period(first, last, month)}</span></small></a></li>\n`;
}
