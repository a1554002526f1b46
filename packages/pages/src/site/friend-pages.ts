import { day } from "../dates.ts";
import { describeOrigin } from "../frame.ts";
import { type HistoryRow, historyContent, who, wordingOf } from "../friend-history.ts";
import { escapeHtml } from "../html.ts";
import type { ChatSummary } from "./chat-pages.ts";
import { filterField, noneOf, type Part } from "./layout.ts";
import { cutPages, pageName } from "./paging.ts";
import type { Site, SiteFriends, SitePerson } from "./records.ts";

const PAGE_ROWS = 1000;
const LISTS = [
  ["friends", "Friends"],
  ["deleted", "Former friends"],
  ["receivedRequests", "Requests to you"],
  ["sentRequests", "Requests that you sent"],
  ["blocked", "Blocked"],
] as const;

type Entry = SitePerson & { heading: string };

/** The friend lists. A person with a chat leads to it. */
export function friendsPart({ friends }: Site, chats: readonly ChatSummary[]): Part<Entry> {
  const chatOf = new Map(chats.map(({ username, name }) => [username?.toLowerCase(), name]));
  const { compare } = new Intl.Collator("en", { numeric: true });
  const entries = LISTS.flatMap(([key, title]) => {
    const people = friends?.lists[key] ?? [];
    const heading = `${title} <small>${people.length.toLocaleString("en")}</small>`;
    return people
      .map((person) => ({ ...person, heading }))
      .sort((a, b) => compare(a.displayName || a.username, b.displayName || b.username));
  });
  const row = (person: Entry): string => {
    const chat = chatOf.get(person.username.toLowerCase());
    const names = escapeHtml(`${person.displayName ?? ""} ${person.username}`);
    return `<li data-filter="${names}">${chat ? `<a href="${pageName(chat)}">${who(person)}</a>` : who(person)}</li>\n`;
  };
  const card = (page: Entry[], title: string): string => {
    const rows = page.filter(({ heading }) => heading === title).map(row);
    return `<section class="card"><h2>${title}</h2>\n<ul class="people">\n${rows.join("")}</ul></section>\n`;
  };
  const pages = cutPages(entries, PAGE_ROWS);
  return {
    tab: "Friends",
    about: [friends && `As in the download of ${day(friends.asOf)}`],
    tools:
      friends && `<a class="button" href="history.html">Who came and went</a>${filterField(pages)}`,
    pages,
    content: (page) =>
      [...new Set(page.map(({ heading }) => heading))].map((title) => card(page, title)).join(""),
    empty: noneOf("your friends", "Export JSON Files", "User Information"),
  };
}

/** Who came and went. */
export function historyPart(friends: SiteFriends): Part<HistoryRow> {
  const history = { ...friends, source: "archive" } as const;
  return {
    tab: "Friends",
    name: "history",
    title: "Who came and went",
    about: [describeOrigin(history)],
    tools: '<a class="button" href="friends.html">The friend lists</a>',
    pages: cutPages(friends.changes, PAGE_ROWS),
    content: (page, n) =>
      [...historyContent(n > 0 ? { ...history, counts: [] } : history, page)].join(""),
    notes: wordingOf(history).notes,
  };
}
