// What an archive holds, as my-data's records. All of it is worked out from the stored facts.
import type { FriendSnapshot, MyDataAccount, MyDataFriends } from "@snapcap/my-data";
import {
  dayOf,
  HOLDER,
  type MemoryRow,
  olderGroupId,
  type SourceFile,
} from "@snapcap/my-data/internal";
import type * as z from "zod";
import { checkedChunks } from "./checked.ts";
import type { Chat, Head, List } from "./head.ts";
import { messageLikeness } from "./likeness.ts";
import {
  FileLine,
  type HeldRecord,
  LISTS,
  MemoryLine,
  MessageLine,
  PersonLine,
  toChatRecord,
} from "./lines.ts";
import { merge } from "./merge.ts";

/** A media file of the archive. */
export type HeldFile = SourceFile & Pick<FileLine, "kind" | "file">;

/** One conversation: its own list, then those that the older form of chat kept under its titles. */
export type Conversation = [Chat, ...Chat[]];

type ReadLines = <Line>(
  folder: string,
  list: List | undefined,
  schema: z.ZodType<Line>,
) => Promise<Line[]>;

export class Holdings {
  readonly head: Head;
  /** As the newest download has it. */
  readonly account: MyDataAccount | undefined;
  readonly #folder: string;
  readonly #read: ReadLines;

  constructor(folder: string, head: Head, read: ReadLines) {
    this.head = head;
    this.account = head.downloads.findLast(({ account }) => account)?.account;
    this.#folder = folder;
    this.#read = read;
  }

  /** A group that is known only by its title joins the group that has had that title, if just one has. */
  conversations(): Conversation[] {
    const isOlder = ({ id }: Chat): boolean => id.startsWith(olderGroupId(""));
    const all = this.head.chats
      .filter((chat) => !isOlder(chat))
      .map((chat): Conversation => [chat]);
    const owners = new Map<string, Conversation | undefined>();
    for (const conversation of all) {
      for (const title of new Set(
        conversation[0].titles.map((title) => olderGroupId(title).toLowerCase()),
      )) {
        owners.set(title, owners.has(title) ? undefined : conversation);
      }
    }
    for (const chat of this.head.chats.filter(isOlder)) {
      if (!owners.get(chat.id.toLowerCase())?.push(chat)) all.push([chat]);
    }
    return all;
  }

  /** A conversation's messages and snaps, oldest first. */
  async records(conversation: Conversation, only?: "messages" | "snaps"): Promise<HeldRecord[]> {
    const lists = await Promise.all(
      conversation.map((chat) => this.#read(this.#folder, chat, MessageLine)),
    );
    const holder = this.account?.username ?? HOLDER;
    return merge(lists, messageLikeness)
      .filter(({ snap }) => only !== (snap ? "messages" : "snaps"))
      .map((line) => toChatRecord(line, conversation[0].id, holder));
  }

  /** Each download's friend lists, oldest first. */
  async snapshots(): Promise<FriendSnapshot[]> {
    const snapshots: FriendSnapshot[] = [];
    for (const { friends, madeAt = 0, datedBy, account } of this.head.downloads) {
      if (!friends) continue;
      const people = await this.#read(this.#folder, friends, PersonLine);
      const lists = {} as MyDataFriends;
      for (const name of LISTS) lists[name] = [];
      for (const { list, ...person } of people) lists[list].push(person);
      snapshots.push({ lists, madeAt: new Date(madeAt), datedBy, account: account?.username });
    }
    return snapshots;
  }

  async memoryRows(): Promise<MemoryRow[]> {
    const lines = await this.#read(this.#folder, this.head.memories, MemoryLine);
    return lines.map(({ time, kind, place, keys }) => ({
      time: Date.parse(time),
      kind,
      place,
      keys,
    }));
  }

  /** Every media file, once however many names downloads gave it for one use. */
  async files(): Promise<HeldFile[]> {
    const uses = new Map<string, HeldFile[]>();
    const files = (await this.#read(this.#folder, this.head.files, FileLine)).map((line) =>
      this.#fileOf(line),
    );
    const known = (file: HeldFile): number =>
      Number(file.time !== undefined) + Number(!!dayOf(file));
    for (const file of files.sort((a, b) => known(b) - known(a))) {
      // Early names lack the day, and the UUID in a snap's name may be new in each download.
      const snap = /^.{11}(media|overlay|thumbnail)~/.exec(file.name)?.[0];
      const use = `${file.folder} ${file.file} ${snap ?? file.name.slice(dayOf(file) ? 11 : 0)}`;
      const others = uses.get(use) ?? [];
      const isNew = others.every(({ time }) => snap && file.time && time !== file.time);
      if (isNew) uses.set(use, [...others, file]);
    }
    return [...uses.values()].flat();
  }

  #fileOf({ folder, name, size, crc32, kind, file, times }: FileLine): HeldFile {
    // Times that disagree were shifted by copying, and a wrong time is worse than none.
    const time = times.length === 1 ? Date.parse(`${times[0]}`) : undefined;
    return {
      folder,
      name,
      size,
      crc32,
      kind,
      file,
      time,
      chunks: () => checkedChunks(this.#folder, file),
    };
  }
}
