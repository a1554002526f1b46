import { documentStart, pageEnd } from "../frame.ts";
import { isolated } from "../html.ts";
import { pager } from "./paging.ts";
import type { Site, SiteFile } from "./records.ts";

/** The folder that holds all of a site but its `index.html`. */
export const SITE_FOLDER = "pages";

/** Browsers differ on whether a file beside a page on disk is `'self'`. */
const POLICY = ["style-src", "script-src", "img-src", "media-src", "form-action"]
  .map((directive) => `${directive} 'self' file:`)
  .join("; ");

const TABS = {
  chats: "Chats",
  search: "Search",
  memories: "Memories",
  media: "Other media",
  friends: "Friends",
};

/** A part of the site, which is one page or a row of them. All but `title` is HTML. */
export interface Part<Item> {
  name: string;
  tab: keyof typeof TABS;
  title: string;
  /** What stands under the title. */
  about: string;
  pages: readonly Item[][];
  /** What stands beside a page's content on a wide screen, and above it on a narrow one. */
  tools?: (page: number) => string;
  content: (items: Item[], page: number) => string;
  notes?: readonly string[];
}

/** The file's name of a part's page, which counts from 0. */
export function pageName(part: string, page = 0): string {
  return `${part}${page > 0 ? `-${page + 1}` : ""}.html`;
}

function pathOf(part: string, page = 0): string {
  return part === "chats" && page === 0 ? "index.html" : `${SITE_FOLDER}/${pageName(part, page)}`;
}

/** A part's pages. The first comes last, so that what it links to is there before it. */
export function* partFiles<Item>(site: Site, part: Part<Item>): Generator<SiteFile> {
  const { name, title, pages } = part;
  for (const [page, items] of [...pages.entries()].reverse()) {
    const path = pathOf(name, page);
    const root = path.includes("/") ? "../" : "";
    const head = `<meta name="referrer" content="no-referrer">
<meta http-equiv="x-dns-prefetch-control" content="off">
<link rel="stylesheet" href="${root}${SITE_FOLDER}/site.css">
<script src="${root}${SITE_FOLDER}/site.js"></script>`;
    const tabs = Object.entries(TABS).map(
      ([tab, words]) =>
        `<a href="${root}${pathOf(tab)}"${tab === part.tab ? ' aria-current="true"' : ""}>${words}</a>`,
    );
    const owner = site.sample
      ? "<b>Sample archive: all of it is invented</b>"
      : `<span>${isolated(site.account ?? "")}</span>`;
    const turn = (label: string): string =>
      pager(page, pages.length, (n) => root + pathOf(name, n), label);
    const place = page > 0 ? `, page ${page + 1}` : "";
    const content = `${documentStart(`${title}${place} · Snapchat archive`, POLICY, head)}<nav class="bar" aria-label="Archive"><a class="skip" href="#content">Skip to the content</a>${tabs.join("")}${owner}</nav>
<header>
<h1>${isolated(title)}</h1>
<p>${part.about}</p>
${part.tools?.(page) ?? ""}</header>
<main id="content">
${page > 0 ? turn("Pages before") : ""}${part.content(items, page)}${turn("Pages")}${pageEnd(part.notes ?? [])}`;
    yield { path, content };
  }
}

/** Says why a part is empty, and which switch of the download's page fills it. */
export function emptyPart(why: string, switches: string): string {
  return `<div class="card empty"><h2>${why}</h2>
<p>Ask Snapchat for a new download with ${switches} turned on, and add it with <code>snapcap archive add</code>. If a download came in several parts, add them all.</p></div>\n`;
}

/** A field that hides the rows of its page that do not match. */
export function filterField(label: string): string {
  return `<input id="filter" class="scripted" type="search" placeholder="${label}" aria-label="${label}">
<p id="status" role="status"></p>\n`;
}
