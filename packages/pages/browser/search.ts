import { foldText, searchTerms } from "@snapcap/core/internal";
import { element, setStatus } from "./element.ts";

/** What one script of the search's data holds: the texts of one page of a chat. */
interface Part {
  page: string;
  title: string;
  rows: Row[];
}

type Row = [id: string, when: string, who: string, text: string];
type Hit = { part: Omit<Part, "rows">; row: Row; second: number; item?: HTMLElement };

const SHOWN_AT_ONCE = 100;
/** Older hits are counted and let go, so that a common word cannot fill the memory. */
const KEPT = 5000;
const LOADED_AT_ONCE = 4;
const LONGEST_SHOWN = 600;
const WORDS = new Intl.Segmenter(undefined, { granularity: "word" });

/** Runs the search that the page's address asks for, and shows the newest hits while it reads on. */
export async function search(list: HTMLElement): Promise<void> {
  const asked = new URLSearchParams(location.search);
  const [query, chat] = [asked.get("q") ?? "", asked.get("in") ?? ""];
  const terms = searchTerms(query);
  const [field, scope] = document.querySelectorAll("input");
  const more = document.querySelector<HTMLElement>("#more");
  if (!field || !scope || !more) return;
  field.value = query;
  if (terms.length === 0) return field.focus();
  Object.assign(scope, { value: chat, checked: chat !== "" });
  scope.parentElement?.toggleAttribute("hidden", chat === "");

  const files = list.dataset.parts?.match(/\S+/g)?.filter((file) => file.startsWith(chat)) ?? [];
  let hits: Hit[] = [];
  let [found, read, failed, shown] = [0, 0, 0, SHOWN_AT_ONCE];
  // Items that are in place are left alone, so the focus stays where it is.
  const show = (): void => {
    for (const [n, hit] of hits.slice(0, shown).entries()) {
      hit.item ??= resultItem(hit, terms);
      if (list.children[n] !== hit.item) list.insertBefore(hit.item, list.children[n] ?? null);
    }
    while (list.children.length > shown) list.lastChild?.remove();
    more.hidden = hits.length <= shown;
    const result = `${found.toLocaleString("en")} ${found === 1 ? "message" : "messages"} found`;
    const cut = found > KEPT ? `; the newest ${KEPT.toLocaleString("en")} are listed` : "";
    const gaps = failed > 0 ? ". Some chats could not be read: run snapcap archive check" : "";
    const progress = `${result} so far, in ${Math.floor((read / files.length) * 100)}% of the chats…`;
    document.querySelector("#status")?.setAttribute("aria-busy", `${read < files.length}`);
    setStatus(read < files.length ? progress : `${result}${cut}${gaps}.`);
  };
  more.onclick = () => {
    shown += SHOWN_AT_ONCE;
    show();
    list.children[shown - SHOWN_AT_ONCE]?.querySelector("a")?.focus();
  };
  const snapcapSearch = ({ rows, ...part }: Part): void => {
    if (chat) document.querySelector("#scope bdi")?.replaceChildren(part.title);
    for (const row of rows.reverse()) {
      const text = foldText(row[3]);
      if (!terms.every((term) => text.includes(term))) continue;
      found++;
      hits.push({ part, row, second: Number.parseInt(row[0].slice(1), 10) });
    }
    hits = hits.sort((a, b) => b.second - a.second).slice(0, KEPT);
  };
  Object.assign(window, { snapcapSearch });

  const queue = files.values();
  const readOn = async (): Promise<void> => {
    for (const src of queue) {
      if (!(await load(src))) failed++;
      read++;
      show();
    }
  };
  show();
  await Promise.all(Array.from({ length: LOADED_AT_ONCE }, readOn));
}

function load(src: string): Promise<boolean> {
  return new Promise((resolve) => {
    const [onload, onerror] = [() => resolve(true), () => resolve(false)];
    // Once it is loading, a script runs even though it has left the document.
    document.head.appendChild(element("script", { src, onload, onerror })).remove();
  });
}

function resultItem({ part, row: [id, when, who, text] }: Hit, terms: string[]): HTMLElement {
  const words = terms.flatMap((term) => term.split(" "));
  const excerpt = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  const marked = Array.from(WORDS.segment(excerpt), ({ segment }) =>
    words.some((word) => foldText(segment).includes(word)) ? element("mark", {}, segment) : segment,
  );
  const chat = who === part.title ? [] : [" to ", element("bdi", {}, part.title)];
  const about = element(
    "small",
    {},
    element("b", {}, element("bdi", {}, who)),
    ...chat,
    ` · ${when}`,
  );
  const href = `${part.page}#${id}`;
  return element("li", {}, element("a", { href }, about, element("p", {}, ...marked)));
}
