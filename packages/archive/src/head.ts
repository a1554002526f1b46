// `archive.json`, which names every other file of the record. Replacing it commits a change.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { readRecord } from "@snapcap/core/internal";
import { ignoring } from "@snapcap/datastore-file/internal";
import type { FriendSnapshot, MyDataAccount } from "@snapcap/my-data";
import * as z from "zod";
import { theArchive } from "./errors.ts";
import { Time } from "./lines.ts";

/** How much an archive holds. */
export interface ArchiveCounts {
  /** Chats that have a message. */
  conversations: number;
  /** Snaps are not counted. */
  messages: number;
  /** Photos, videos and voice notes from chats, without their overlays and thumbnails. */
  media: number;
  /** Memories that have a file. */
  memories: number;
}

/** A file of JSON lines, named by its SHA-256. */
export interface List {
  file: string;
  lines: number;
  /** The lines that it had before it was damaged, while it still has fewer. */
  expected?: number;
}

/** One chat's messages and snaps. */
export interface Chat extends List {
  id: string;
  titles: string[];
}

/** A download that was added. */
export interface Added {
  madeAt?: string;
  datedBy: FriendSnapshot["datedBy"];
  account?: MyDataAccount;
  friends?: List;
}

export interface Head {
  /** As of the last run that finished. */
  total: ArchiveCounts;
  /** Oldest first. */
  downloads: Added[];
  chats: Chat[];
  files?: List;
  memories?: List;
  /** Checksums of the downloads' JSON, so that none is parsed twice. */
  read: string[];
  /** Media that a check found changed, which its size may not show. */
  changed: string[];
}

/** Nothing else tells what the record is, so the head has a spare copy. */
export const HEAD_FILES = ["archive.json", "record/archive.json"] as const;
export const MAX_CHATS = 100_000;
const FORMAT = "snapcap-archive";
const VERSION = 1;

const count = z.int().nonnegative();
const list = z.object({
  file: z.string().regex(/^record\/[0-9a-f]{64}\.jsonl$/),
  lines: count,
  expected: count.optional(),
});
const added = z.object({
  madeAt: Time.optional(),
  datedBy: z.enum(["name", "contents", "nothing"]),
  account: z.object({ username: z.string(), displayName: z.string().optional() }).optional(),
  friends: list.optional(),
});
const Head: z.ZodType<Head> = z.object({
  total: z.object({ conversations: count, messages: count, media: count, memories: count }),
  downloads: z.array(added),
  chats: z.array(z.object({ id: z.string(), titles: z.array(z.string()), ...list.shape })),
  files: list.optional(),
  memories: list.optional(),
  read: z.array(z.string()),
  changed: z.array(z.string()),
});
const Stored = z.looseObject({ format: z.literal(FORMAT), version: z.literal(VERSION) });

export function emptyHead(): Head {
  const total = { conversations: 0, messages: 0, media: 0, memories: 0 };
  return { total, downloads: [], chats: [], read: [], changed: [] };
}

export function sha256(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Equal heads give equal text, since the schema orders the fields. */
export function encodeHead(head: Head): string {
  const body = { format: FORMAT, version: VERSION, ...Head.parse(head) };
  return `${JSON.stringify({ ...body, sha256: sha256(JSON.stringify(body)) }, null, 1)}\n`;
}

/** Every file of JSON lines that a head names. */
export function listsOf({ downloads, chats, files, memories }: Head): List[] {
  const lists = [...downloads.map(({ friends }) => friends), ...chats, files, memories];
  return lists.filter((list) => list !== undefined);
}

/** One copy of the head, or what is wrong with it. */
export async function readCopy(
  folder: string,
  file: string,
): Promise<Head | "missing" | "changed"> {
  const bytes = await readFile(join(folder, file)).catch(ignoring("ENOENT", "ENOTDIR", "EISDIR"));
  if (!bytes) return "missing";
  const { record, problem } = readRecord(bytes, {
    version: VERSION,
    schema: Stored,
    maxItems: 30 * MAX_CHATS,
  });
  if (problem === "newer" && bytes.includes(FORMAT)) {
    const message = `${theArchive(folder)} was written by a newer release. Upgrade snapcap.`;
    throw new SnapcapError("store", message);
  }
  const head = Head.safeParse(record).data;
  return head && JSON.parse(encodeHead(head)).sha256 === record?.sha256 ? head : "changed";
}

/** The first sound copy of the head. `undefined` where the folder is no archive. */
export async function readHead(folder: string): Promise<Head | undefined> {
  let copy: Head | "missing" | "changed" = "missing";
  for (const file of HEAD_FILES) {
    copy = await readCopy(folder, file);
    if (typeof copy === "object") return copy;
  }
  if (copy === "missing") return undefined;
  const advice = "Restore it from a backup, or add your downloads to a new folder.";
  const cause = "is damaged: archive.json and its spare copy cannot be read";
  throw new SnapcapError("store", `${theArchive(folder)} ${cause}. ${advice}`);
}
