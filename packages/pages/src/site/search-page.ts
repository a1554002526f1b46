import type { Part } from "./layout.ts";

/** A script that holds the texts of one page of a chat. A page on disk can load nothing else. */
export interface SearchPart {
  file: string;
  /** The time of its newest message. */
  newest: number;
}

/** A form that opens the search. `fields` is HTML. */
export function searchForm(label: string, fields: string): string {
  return `<form class="scripted" role="search" action="search.html">
<input name="q" type="search" required placeholder="${label}" aria-label="${label}">${fields}</form>\n`;
}

/** The search of all chats. Its script reads the newest texts first. */
export function searchPage(parts: readonly SearchPart[]): Part<never> {
  const files = parts.toSorted((a, b) => b.newest - a.newest).map(({ file }) => file);
  const scope =
    '<label id="scope" hidden><input type="checkbox" name="in"> Only in <bdi>this chat</bdi></label>';
  return {
    tab: "Search",
    about: [
      "Finds all the words in any order, whatever their case and accents. Words in double quotes must stand together.",
    ],
    pages: [[]],
    tools: searchForm("Search all chats", scope),
    content:
      () => `<noscript><p class="card">The search needs scripts, which are off in this browser.</p></noscript>
<p id="status" role="status">${files.length > 0 ? "" : "No chat in this archive has any text to search."}</p>
<ol id="results" class="rows" data-parts="${files.join(" ")}"></ol>
<button id="more" hidden>Show more</button>\n`,
  };
}
