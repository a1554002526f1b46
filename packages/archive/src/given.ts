// The downloads that a caller names, opened and read.
import { readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { isSnapcapError } from "@snapcap/core";
import { type FriendSnapshot, groupDownloads, type MyDataAccount } from "@snapcap/my-data";
import { type Download, openDownload, type SourceFile } from "@snapcap/my-data/internal";
import { type Head, readHead, sha256 } from "./head.ts";
import { type MemoryLine, toMemoryLine } from "./lines.ts";
import { byTime } from "./merge.ts";
import { recordsOf } from "./open.ts";
import { ChatSorter } from "./sorter.ts";

/** A download, or another archive, with what its parts' directories tell. */
export interface Given {
  download: Download;
  files: SourceFile[];
  missing: string[];
  damaged: string[];
}

/** What one download's JSON gave, apart from its chats. */
export interface Reading {
  download: Download;
  path: string;
  account: MyDataAccount | undefined;
  /** The time of its last message, or 0. */
  latest: number;
  snapshots: FriendSnapshot[];
  rows: MemoryLine[];
  /** Whether every record of it could be read. */
  isWhole: boolean;
  /** Whether no file of it could. */
  isEmpty: boolean;
}

export interface Read {
  sorter: ChatSorter;
  readings: Reading[];
  /** A sentence for each file that cannot be read. */
  unread: string[];
}

export async function openGiven(paths: readonly string[], signal?: AbortSignal): Promise<Given[]> {
  const given: Given[] = [];
  const each = await Promise.all(paths.map(downloadsAt));
  for (const parts of groupDownloads(each.flat())) {
    const download = (await asDownload(resolve(`${parts[0]}`))) ?? (await openDownload(parts));
    const { files, missing = [], damaged = [] } = await download.media({ signal });
    given.push({ download, files, missing, damaged });
  }
  return given;
}

/** A folder of several downloads stands for them all. */
async function downloadsAt(path: string): Promise<string[]> {
  const names = await readdir(path).catch(() => []);
  const inside = names.filter((name) => /^mydata~\d+[^.]*(\.zip)?$/i.test(name)).sort();
  return groupDownloads(inside).length > 1 ? inside.map((name) => join(path, name)) : [path];
}

/** Another archive is added as a download is. */
async function asDownload(path: string): Promise<Download | undefined> {
  const head = await readHead(path);
  if (!head) return undefined;
  const some = { size: 0 };
  const json = { chat_history: some, snap_history: some, memories_history: some };
  const hasFriends = head.downloads.some(({ friends }) => friends);
  return {
    ...recordsOf(path, head),
    path,
    datedBy: "nothing",
    failure: undefined,
    json: { ...json, ...(hasFriends && { friends: some }) },
  };
}

/** The same for the same JSON. Unpacked files have no checksum at hand, and so give none. */
export function fingerprintOf({ json, datedBy, madeAt }: Download): string | undefined {
  const files = Object.entries(json).sort();
  if (files.length === 0 || files.some(([, { crc32 }]) => crc32 === undefined)) return undefined;
  const facts = files.map(([name, { size, crc32 }]) => [name, size, crc32]);
  return sha256(JSON.stringify([datedBy === "name" && madeAt, facts])).slice(0, 32);
}

/** Whether it is media alone, from a download whose first part was not given. */
export function isLaterPart({ download, damaged }: Given): boolean {
  return Object.keys(download.json).length === 0 && damaged.length === 0;
}

/** Whether another part of it was added before. */
export function isKnown(head: Head, { download }: Pick<Given, "download">): boolean {
  return head.downloads.some(
    ({ madeAt }) => download.datedBy === "name" && madeAt === download.madeAt.toISOString(),
  );
}

/** Reads the downloads' JSON. A file that is damaged is left out whole. */
export async function readDownloads(
  downloads: readonly Download[],
  scratch: string,
  signal?: AbortSignal,
): Promise<Read> {
  const read: Read = { sorter: new ChatSorter(scratch), readings: [], unread: [] };
  const { sorter, readings, unread } = read;
  for (const download of downloads) {
    let [good, bad] = [0, 0];
    async function attempt<T>(file: keyof Download["json"], work: () => Promise<T>) {
      if (!download.json[file]) return undefined;
      try {
        const result = await work();
        good++;
        return result;
      } catch (error) {
        if (!isSnapcapError(error, "config")) throw error;
        bad++;
        unread.push(error.message);
        return undefined;
      }
    }
    const take = (areSnaps: boolean) => () =>
      sorter.read(download, download[areSnaps ? "snaps" : "messages"]({ signal }), areSnaps);
    const chats = await attempt("chat_history", take(false));
    const snaps = await attempt("snap_history", take(true));
    const snapshots = await attempt("friends", () => download.friendSnapshots({ signal }));
    const rows = await attempt("memories_history", () => download.memoryRows({ signal }));
    // Without account.json, the holder's own messages tell whose it is.
    const username = chats?.holder || snaps?.holder;
    readings.push({
      download,
      path: download.path,
      account: download.account ?? (username ? { username } : undefined),
      latest: download.noun === "download" ? Math.max(chats?.latest ?? 0, snaps?.latest ?? 0) : 0,
      snapshots: snapshots ?? [],
      rows: (rows ?? []).map(toMemoryLine).sort(byTime),
      isWhole: bad + download.skipped === 0,
      isEmpty: good === 0,
    });
  }
  return read;
}
