import { day } from "../dates.ts";
import { historyContent, who, wordingOf } from "../friend-history.ts";
import { counted, escapeHtml } from "../html.ts";
import type { ChatSummary } from "./chat-pages.ts";
import { emptyPart, filterField, pageName, partFiles } from "./layout.ts";
import { cutPages } from "./paging.ts";
import type { Site, SiteFile, SitePerson } from "./records.ts";

const PAGE_ROWS = 1000;
const LISTS = [
  ["friends", "Friends"],
  ["deleted", "Former friends"],
  ["receivedRequests", "Requests to you"],
  ["sentRequests", "Requests that you sent"],
  ["blocked", "Blocked"],
] as const;

/** The friend lists, and who came and went. */
export function* friendFiles(
  site: Site,
  chats: readonly ChatSummary[],
  byName: Intl.Collator,
): Generator<SiteFile> {
  const { friends } = site;
  const part = { name: "friends", tab: "friends", title: "Friends" } as const;
  if (!friends) {
    const empty = emptyPart(
      "No download in this archive has your friend lists",
      "<b>Export JSON Files</b> and <b>User Information</b>",
    );
    return yield* partFiles(site, {
      ...part,
      about: "No lists",
      pages: [[]],
      content: () => empty,
    });
  }
  const chatOf = new Map(chats.map(({ username, name }) => [username?.toLowerCase(), name]));
  const people = LISTS.flatMap(([key, title]) =>
    friends.lists[key]
      .toSorted((a, b) => byName.compare(a.displayName || a.username, b.displayName || b.username))
      .map((person) => ({
        person,
        list: `${title} <small>${friends.lists[key].length.toLocaleString("en")}</small>`,
      })),
  );
  const about = `${counted(friends.lists.friends.length, "friend")} in the download of ${day(friends.asOf)}`;
  const pages = cutPages(people, PAGE_ROWS);
  const filter = filterField(pages.length > 1 ? "Filter this page by name" : "Filter by name");
  yield* partFiles(site, {
    ...part,
    about,
    pages,
    tools: () => `<a class="button" href="${pageName("history")}">Who came and went</a>\n${filter}`,
    content: (page) =>
      [...new Set(page.map(({ list }) => list))]
        .map((title) => {
          const rows = page
            .filter(({ list }) => list === title)
            .map(({ person }) => row(person, chatOf.get(person.username.toLowerCase())));
          return `<section class="card"><h2>${title}</h2>\n<ul class="people">\n${rows.join("")}</ul></section>\n`;
        })
        .join(""),
  });

  const history = { ...friends, source: "archive" } as const;
  yield* partFiles(site, {
    ...part,
    name: "history",
    title: "Who came and went",
    about,
    pages: cutPages(friends.changes, PAGE_ROWS),
    tools: () => `<a class="button" href="${pageName("friends")}">The friend lists</a>\n`,
    content: (page) => [...historyContent(history, page)].join(""),
    notes: wordingOf(history).notes,
  });
}

function row(person: SitePerson, chat: string | undefined): string {
  const names = escapeHtml(`${person.displayName ?? ""} ${person.username}`);
  return `<li data-filter="${names}">${chat ? `<a href="${pageName(chat)}">${who(person)}</a>` : who(person)}</li>\n`;
}
