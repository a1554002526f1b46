// A download's facts, read as they are asked for.
import { resolve } from "node:path";
import { type CallOptions, isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { glanceOf, type MyDataFilter } from "./filter.ts";
import { type FriendSnapshot, latestIn } from "./friend-history.ts";
import { ASK_AGAIN, type FileName } from "./layout.ts";
import { locate } from "./locate.ts";
import { listMedia, type Media } from "./media-files.ts";
import { type MemoryRow, readMemoryRows } from "./memory-rows.ts";
import { type ChatBatch, readChats } from "./message.ts";
import type { Part } from "./part.ts";
import { type MyDataAccount, readAccount, readFriends } from "./people.ts";
import { readRecords, type Scan } from "./records.ts";

/** The facts of a download or an archive, from which all else is derived. */
export interface Records {
  /** What errors call it. */
  readonly noun: "download" | "archive";
  readonly account: MyDataAccount | undefined;
  readonly madeAt: Date;
  readonly paths: readonly string[];
  readonly skipped: number;
  /** Oldest first. It throws if there is none. */
  friendSnapshots(options?: CallOptions): Promise<FriendSnapshot[]>;
  /** The filter is a hint of what may be left out. */
  messages(filter?: MyDataFilter): AsyncIterable<ChatBatch>;
  snaps(options?: CallOptions): AsyncIterable<ChatBatch>;
  memoryRows(options?: CallOptions): Promise<MemoryRow[]>;
  media(options?: CallOptions): Promise<Media>;
}

/** One download, with whichever of its parts are there. */
export interface Download extends Records {
  /** The part with the JSON, if there is one. */
  readonly path: string;
  /** Whether `madeAt` is the time in its name, or only that of its files. */
  readonly datedBy: "name" | "nothing";
  /** The JSON files that it has. */
  readonly json: Partial<Record<FileName, { size: number; crc32?: number }>>;
  /** Why it has none, if its first part is there but cannot be read. */
  readonly failure: SnapcapError | undefined;
}

const CATEGORIES = { friends: "friend lists", chat_history: "chat history" };

/** Opens a download, or any of its parts. It reads only `account.json`. */
export async function openDownload(path: string | readonly string[]): Promise<Download> {
  const given = [path].flat();
  if (given.length === 0 || given.some((each) => typeof each !== "string" || each === "")) {
    throw new SnapcapError("config", "Give the path of your download's zip, or of its folder.");
  }
  const located = await locate(given.map((each) => resolve(each)));
  const { main, parts, failure } = located;
  const { json } = main;
  const madeAt = new Date(main.namedTime ?? main.modifiedAt);
  const datedBy = main.namedTime ? "name" : "nothing";
  const skipped = new Set<string>();

  /** A file that is not there has no records. */
  const scan = (file: FileName, options?: CallOptions): Scan =>
    async function* (reader) {
      const label = (main.isLoneFile ? "" : `${file}.json in `) + quote(main.path);
      const bad = json[file] ? yield* readRecords(json[file], label, reader, options?.signal) : [];
      // A second pass meets the same bad records again.
      for (const place of bad) skipped.add(`${file} ${place}`);
    };

  // A missing or bad account.json is no error: friends and chats can be read without it.
  const account = await readAccount(scan("account")).catch((error: unknown) => {
    if (!isSnapcapError(error)) throw error;
    skipped.add("account");
    return undefined;
  });
  const holder = account?.username;
  const onDisk = [...Object.values(json).map((entry) => entry.path), ...parts.flat()];

  return {
    noun: "download",
    path: main.path,
    account,
    madeAt,
    datedBy,
    json,
    failure,
    paths: [...new Set(onDisk)],
    get skipped() {
      return skipped.size;
    },
    async friendSnapshots(options) {
      const lists = await readFriends(scan("friends", options));
      if (!lists) throw failure ?? missing(main, "friends");
      const latest = datedBy === "name" ? 0 : latestIn(lists);
      const dated = latest ? ({ madeAt: new Date(latest), datedBy: "contents" } as const) : {};
      return [{ lists, madeAt, datedBy, ...dated, ...(holder && { account: holder }) }];
    },
    async *messages(filter = {}) {
      if (!json.chat_history) throw failure ?? missing(main, "chat_history");
      const reading = {
        holder,
        conversationId: filter.conversationId,
        passesOver: glanceOf(filter),
      };
      yield* readChats(scan("chat_history", filter), reading);
    },
    snaps: (options) => readChats(scan("snap_history", options), { holder, areSnaps: true }),
    memoryRows: (options) => readMemoryRows(scan("memories_history", options)),
    media: (options) => listMedia(located, options?.signal),
  };
}

function missing(part: Part, file: keyof typeof CATEGORIES): SnapcapError {
  const advice = part.isLoneFile
    ? `Give ${file}.json, or the whole download.`
    : `${ASK_AGAIN} and with that category chosen.`;
  const message = `${quote(part.path)} has no ${CATEGORIES[file]}. ${advice}`;
  return part.refusal ?? new SnapcapError("config", message);
}
