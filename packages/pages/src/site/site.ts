import { SCRIPT } from "../gen/script.ts";
import { chatList } from "./chat-list.ts";
import { type ChatSummary, chatFiles } from "./chat-pages.ts";
import { friendsPart, historyPart } from "./friend-pages.ts";
import { memoriesPart, otherMediaPart } from "./gallery.ts";
import { partFiles, SITE_FOLDER } from "./layout.ts";
import type { Site, SiteFile } from "./records.ts";
import { searchPage } from "./search-page.ts";
import { SITE_STYLE } from "./style.ts";

/** The files of an archive's site, with `index.html` last. It holds one chat at a time. */
export async function* sitePages(site: Site): AsyncGenerator<SiteFile> {
  yield { path: `${SITE_FOLDER}/site.css`, content: SITE_STYLE };
  yield { path: `${SITE_FOLDER}/site.js`, content: SCRIPT };
  const chats: ChatSummary[] = [];
  for await (const chat of site.chats) {
    if (chat.messages.length > 0) chats.push(yield* chatFiles(site, chat));
  }
  const byName = new Intl.Collator("en", { numeric: true });
  chats.sort((a, b) => byName.compare(a.title, b.title) || byName.compare(a.name, b.name));
  yield* partFiles(site, searchPage(chats.flatMap(({ searchParts }) => searchParts)));
  yield* partFiles(site, memoriesPart(site));
  const chatsHaveFiles = chats.some(({ hasFiles }) => hasFiles);
  yield* partFiles(site, otherMediaPart(site, chatsHaveFiles));
  yield* partFiles(site, friendsPart(site, chats));
  if (site.friends) yield* partFiles(site, historyPart(site.friends));
  yield* partFiles(site, chatList(site, chats));
}
