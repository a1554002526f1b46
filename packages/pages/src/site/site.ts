import { timeZone } from "../dates.ts";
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
  const setting = { account: site.account, sample: site.sample, zone: timeZone() };
  const chats: ChatSummary[] = [];
  for await (const chat of site.chats) {
    if (chat.messages.length > 0) chats.push(yield* chatFiles(setting, chat));
  }
  const byName = new Intl.Collator("en", { numeric: true });
  chats.sort((a, b) => byName.compare(a.title, b.title) || byName.compare(a.name, b.name));
  yield* partFiles(setting, searchPage(chats.flatMap(({ searchParts }) => searchParts)));
  yield* partFiles(setting, memoriesPart(site));
  const chatsHaveFiles = chats.some(({ hasFiles }) => hasFiles);
  yield* partFiles(setting, otherMediaPart(site, chatsHaveFiles));
  yield* partFiles(setting, friendsPart(site, chats));
  if (site.friends) yield* partFiles(setting, historyPart(site.friends));
  yield* partFiles(setting, chatList(site, chats));
}
