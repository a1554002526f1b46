import { appendFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { type ChatBatch, HOLDER } from "@snapcap/my-data/internal";
import { MAX_CHATS } from "./head.ts";
import { compare, type MessageLine, toMessageLine } from "./lines.ts";
import { assertFits, eachLine } from "./list.ts";

/** A line, and the number of the file's list that it came from. */
type Item = [list: number, line: MessageLine];

/** One chat's lines. The earlier ones wait in `file`. */
interface Pile {
  id: string;
  items: Item[];
  file?: string;
  lines: number;
  bytes: number;
}

/** What messages tell of their download: whose it is, and the earliest that it can have been made. */
type Clues = { holder: string; latest: number };

/** Past this much in memory, the piles go to disk. */
const MAX_HELD_BYTES = 16_000_000;
const BYTES_A_LINE = 100;

/** Sorts downloads' messages into chats in bounded memory: the older form mixes them all. */
export class ChatSorter {
  readonly #scratch: string;
  readonly #piles = new Map<string, Pile>();
  readonly #lists: ChatBatch["list"][] = [];
  /** The download of each list whose file has passed its checksum. */
  readonly #owners: object[] = [];
  #held = 0;

  constructor(scratch: string) {
    this.#scratch = scratch;
  }

  /** Takes one file's records, or none if it throws. */
  async read(
    download: object,
    batches: AsyncIterable<ChatBatch>,
    areSnaps: boolean,
  ): Promise<Clues> {
    const first = this.#lists.length;
    const clues = { holder: "", latest: 0 };
    for await (const { records, list } of batches) {
      if (this.#lists.at(-1) !== list) this.#lists.push(list);
      for (const record of records) {
        const { conversationId, sender, kind, title, text, mediaIds } = record;
        const pile = this.#pileOf(conversationId);
        const bytes = BYTES_A_LINE + `${sender}${kind}${title}${text}${mediaIds}`.length;
        pile.items.push([this.#lists.length - 1, toMessageLine(record, areSnaps)]);
        pile.lines++;
        pile.bytes += bytes;
        this.#held += bytes;
        if (record.own && sender !== HOLDER) clues.holder ||= sender;
        clues.latest = Math.max(clues.latest, record.time);
      }
      if (this.#held > MAX_HELD_BYTES) await this.#spill();
    }
    for (let list = first; list < this.#lists.length; list++) this.#owners[list] = download;
    return clues;
  }

  /** Each chat's id, and each download's lines for it, oldest first. */
  async *chats(): AsyncGenerator<[id: string, views: MessageLine[][]]> {
    for (const [key, { id, file, items }] of this.#piles) {
      this.#piles.delete(key);
      const spilled = file ? [...eachLine(await readFile(file))] : [];
      const all = spilled.flatMap((json): Item[] => JSON.parse(`${json}`)).concat(items);
      const isReversed = ([list]: Item): boolean => this.#lists[list]?.newestFirst ?? false;
      const views = new Map<object, MessageLine[]>();
      // Reversing before the sort keeps equal times in order.
      const ordered = all
        .filter(isReversed)
        .reverse()
        .concat(all.filter((one) => !isReversed(one)));
      for (const [list, line] of ordered.sort(
        (a, b) => compare(a[1].time, b[1].time) || a[0] - b[0],
      )) {
        const owner = this.#owners[list];
        if (owner && !views.get(owner)?.push(line)) views.set(owner, [line]);
      }
      if (views.size > 0) yield [id, [...views.values()]];
    }
  }

  #pileOf(id: string): Pile {
    const key = id.toLowerCase();
    const pile = this.#piles.get(key) ?? { id, items: [], lines: 0, bytes: 0 };
    if (pile.lines === 0) assertChats(this.#piles.set(key, pile).size);
    if (id < pile.id) pile.id = id;
    return pile;
  }

  async #spill(): Promise<void> {
    for (const [index, pile] of [...this.#piles.values()].entries()) {
      if (pile.items.length === 0) continue;
      assertFits(pile.lines, pile.bytes);
      pile.file = join(this.#scratch, `chat-${index}`);
      await appendFile(pile.file, `${JSON.stringify(pile.items.splice(0))}\n`);
    }
    this.#held = 0;
  }
}

export function assertChats(count: number): void {
  if (count <= MAX_CHATS) return;
  throw new SnapcapError("limit", "An archive holds at most 100,000 chats. Check the downloads.");
}
