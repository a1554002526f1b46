import { join, resolve } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { parseOptions } from "@snapcap/core/internal";
import type { MyData } from "@snapcap/my-data";
import { type ChatBatch, myDataOver, type Records } from "@snapcap/my-data/internal";
import * as z from "zod";
import { explaining, notAnArchive, theArchive } from "./errors.ts";
import { HEAD_FILES, type Head, listsOf, readHead } from "./head.ts";
import { Holdings } from "./holdings.ts";
import { readSoundList } from "./list.ts";

const EXPECTED = "must be the path of a folder";
const Folder = z.string(EXPECTED).regex(/^[^\0]+$/, EXPECTED);

/** A caller's folder as an absolute path. */
export function folderOf(given: string): string {
  return resolve(parseOptions(Folder, given, "folder"));
}

/** Opens an archive for reading, as `openMyData` opens a download. It takes no lock. */
export async function openArchive(folder: string): Promise<MyData> {
  const path = folderOf(folder);
  const head = await readHead(path).catch(explaining(path));
  if (!head) throw notAnArchive(path);
  return myDataOver(recordsOf(path, head));
}

export function recordsOf(folder: string, head: Head): Records {
  const holdings = new Holdings(folder, head, (...args) =>
    readSoundList(...args).catch(explaining(folder)),
  );
  async function* batches(
    only: "messages" | "snaps",
    id?: string,
    signal?: AbortSignal,
  ): AsyncGenerator<ChatBatch> {
    for (const conversation of holdings.conversations()) {
      if (id !== undefined && id.toLowerCase() !== conversation[0].id.toLowerCase()) continue;
      signal?.throwIfAborted();
      yield { records: await holdings.records(conversation, only), list: { newestFirst: false } };
    }
  }
  const files = [...HEAD_FILES, ...listsOf(head).map(({ file }) => file)];
  return {
    noun: "archive",
    account: holdings.account,
    madeAt: new Date(head.downloads.at(-1)?.madeAt ?? 0),
    paths: files.map((file) => join(folder, file)),
    skipped: 0,
    async friendSnapshots() {
      const snapshots = await holdings.snapshots();
      if (snapshots.length > 0) return snapshots;
      const advice = "Add a download that has friends.json in it.";
      throw new SnapcapError("config", `${theArchive(folder)} has no friend lists. ${advice}`);
    },
    messages: (filter) => batches("messages", filter?.conversationId, filter?.signal),
    snaps: (options) => batches("snaps", undefined, options?.signal),
    memoryRows: () => holdings.memoryRows(),
    media: async () => ({ files: await holdings.files() }),
  };
}
