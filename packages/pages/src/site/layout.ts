import { documentStart, pageEnd } from "../frame.ts";
import { isolated } from "../html.ts";
import { calendar } from "./calendar.ts";
import { pageName, pager } from "./paging.ts";
import type { Site, SiteFile } from "./records.ts";

/** The folder that holds all of a site but its `index.html`. */
export const SITE_FOLDER = "pages";

/** Browsers differ on whether a file beside a page on disk is `'self'`. */
const POLICY = ["style-src", "script-src", "img-src", "media-src", "form-action"]
  .map((directive) => `${directive} 'self' file:`)
  .join("; ");

const SAMPLE = "<mark>A sample archive: all of it is invented</mark>";
const TABS = ["Chats", "Search", "Memories", "Other media", "Friends"] as const;

/** What every page says. */
export type Setting = Pick<Site, "account" | "sample"> & { zone: string };

/** A part of the site, which is one page or a row of them. All but `title` is HTML. */
export interface Part<Item> {
  tab: (typeof TABS)[number];
  /** What its files are called, and its title, where the part is not the tab's own. */
  name?: string;
  title?: string;
  /** The lines under the title. */
  about: (string | undefined)[];
  /** What follows them: beside the content on a wide screen, and above it on a narrow one. */
  tools?: string | undefined;
  pages: readonly Item[][];
  content: (items: Item[], page: number) => string;
  /** Gives the part a jump to any month. */
  dateOf?: (item: Item) => Date | undefined;
  /** Stands in place of the content where there are no items. */
  empty?: string;
  notes?: readonly string[];
}

/** A part's pages, with the first one last. */
export function* partFiles<Item>(site: Setting, part: Part<Item>): Generator<SiteFile> {
  const { tab, name = nameOf(tab), title = tab, pages, dateOf } = part;
  const months = dateOf && calendar(name, pages, dateOf);
  const about = [site.sample && SAMPLE, ...part.about].filter(Boolean).join("<br>");
  for (const [page, items] of [...pages.entries()].reverse()) {
    const path = pathOf(name, page);
    const root = path.includes("/") ? "../" : "";
    const head = `<meta name="referrer" content="no-referrer">
<meta http-equiv="x-dns-prefetch-control" content="off">
<link rel="stylesheet" href="${root}${SITE_FOLDER}/site.css">
<script src="${root}${SITE_FOLDER}/site.js"></script>`;
    const tabs = TABS.map(
      (to) => `<a href="${root}${pathOf(nameOf(to))}" aria-current="${to === tab}">${to}</a>`,
    );
    const turn = pager(page, pages.length, (n) => root + pathOf(name, n));
    const start = documentStart(
      `${title}${page > 0 ? `, page ${page + 1}` : ""} · Archive`,
      POLICY,
      head,
    );
    const main = (items.length === 0 && part.empty) || part.content(items, page);
    const content = `${start}<nav class="bar" aria-label="Archive">
<a class="skip" href="#content">Skip to the content</a>${tabs.join("")}${isolated(site.account ?? "")}</nav>
<header>
<h1>${isolated(title)}</h1>
<p>${about}</p>
${part.tools ?? ""}${months?.(page) ?? ""}</header>
<main id="content">
${turn("Pages, above")}${main}${turn("Pages, below")}${pageEnd(part.notes ?? [], site.zone)}`;
    yield { path, content };
  }
}

function nameOf(tab: string): string {
  return tab.toLowerCase().replace(" ", "-");
}

function pathOf(part: string, page = 0): string {
  return part === "chats" && page === 0 ? "index.html" : `${SITE_FOLDER}/${pageName(part, page)}`;
}

/** Says what no download had, and which switches of Snapchat's page bring it. */
export function noneOf(what: string, ...switches: string[]): string {
  return `<div class="card empty"><h2>No download in this archive has ${what}</h2>
<p>Ask Snapchat for a new one with <b>${switches.join("</b> and <b>")}</b> turned on.
Then add it, with all its parts: <code>snapcap archive add</code></p></div>\n`;
}

/** A field that hides the rows of its page that do not match. */
export function filterField(pages: readonly unknown[][]): string {
  if (pages[0]?.length === 0) return "";
  const label = pages.length > 1 ? "Filter this page by name" : "Filter by name";
  return `<input id="filter" class="scripted" type="search" placeholder="${label}" aria-label="${label}">
<p id="status" role="status"></p>\n`;
}
