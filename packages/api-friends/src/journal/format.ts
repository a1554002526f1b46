import type { UserId } from "@snapcap/core";
import { encodeRecord, type StoredFormat } from "@snapcap/core/internal";
import { listOf } from "@snapcap/feed/internal";
import * as z from "zod";
import type { Act, FriendRecord, Graph, RequestRecord } from "../graph/graph.ts";
import { FRIEND_CHANGE_TYPES } from "../records.ts";
import type { Change } from "./changes.ts";

/** Names one entry of the journal. Before the first, `seq` is 0 and `id` is the journal's own. */
export interface Mark {
  /** Counts from 1, with no gaps. */
  seq: number;
  id: string;
  at: number;
}

/** One recorded change. Times are in milliseconds. */
export interface Entry extends Mark {
  /** The time of the last sync that did not show it yet. */
  after?: number | undefined;
  change: Change;
}

/** What the journal keeps beside the changes. */
export interface State {
  graph: Graph;
  /** What the holder did that no sync has shown yet. It explains the next sync's differences. */
  acts: ReadonlyMap<UserId, Act>;
  /** The `change` event for this graph. Equal snapshots have equal digests. */
  summary: { id: string; at: number; digest: string };
}

/** The last recorded state and the newest entries: one record, so that they always agree. */
export interface Head {
  id: string;
  /** The `seq` of the oldest entry that is kept, and a time that is not after that entry's. */
  first: { seq: number; at: number };
  last: Mark;
  /** When the last sync began that showed `state`. */
  syncedAt: number;
  state: State;
  /** The entries that are in no page yet, oldest first. */
  recent: Entry[];
}

/** A small record that shows a poll whether the head has changed. It is written before the head. */
export interface Hint {
  /** The hash of the head's bytes. */
  head: string;
  syncedAt: number;
}

/** Page 0 holds entries 1 to 100. */
export const PAGE_SIZE = 100;

const version = z.literal(1);
const text = z.string().optional();
const flag = z.boolean().optional();
const time = z.int().min(-8.64e15).max(8.64e15);
const names = z.object({ username: text, displayName: text });
const mark = z.object({ seq: z.int().min(0), id: z.string(), at: time });

export const markSchema: z.ZodType<Mark> = mark;

export const friendSchema: z.ZodType<FriendRecord> = z.object({
  userId: z.string(),
  username: z.string(),
  friendType: z.enum(["mutual", "added", "blocked"]),
  displayName: text,
  addedAt: time.positive().optional(),
  isStoryMuted: flag,
  isPlusSubscriber: flag,
  bitmojiPublicInfo: z.object({ bitmojiAvatarId: text, bitmojiSelfieId: text }).optional(),
});

export const requestSchema: z.ZodType<RequestRecord> = z.object({
  fromUserId: z.string(),
  fromUsername: z.string(),
  fromDisplayName: text,
  receivedAt: time.positive().optional(),
  sourceText: text,
});

const change = z
  .object({
    type: z.enum(FRIEND_CHANGE_TYPES),
    user: z.object({ userId: z.string(), ...names.shape }),
    previous: names.optional(),
    by: z.literal("holder").optional(),
    friend: friendSchema.optional(),
    request: requestSchema.optional(),
  })
  .refine(({ type, friend }) => friend || !type.startsWith("friend:"))
  .refine(({ type, request }) => request || type !== "request:received");

export const entriesSchema: z.ZodType<Entry[]> = listOf(
  mark.extend({ after: time.optional(), change }),
);

const state = z
  .object({
    roster: listOf(friendSchema),
    requests: listOf(requestSchema),
    acts: listOf(z.tuple([z.string(), z.enum(["sent", "accepted", "rejected"])])),
    summary: z.object({ id: z.string(), at: time, digest: z.string().regex(/^[0-9a-f]{1,16}$/) }),
  })
  .transform(({ roster, requests, acts, summary }) => ({
    graph: {
      roster: new Map(roster.map((link) => [link.userId, link])),
      requests: new Map(requests.map((request) => [request.fromUserId, request])),
    },
    acts: new Map(acts),
    summary,
  }));

export const HEAD: StoredFormat<Head> = {
  name: "The journal",
  cost: "The history then starts afresh. Nothing is recorded, and no event fires, until then.",
  version: 1,
  schema: z
    .object({
      version,
      account: z.string(),
      id: z.string(),
      first: z.object({ seq: z.int().min(1), at: time }),
      last: mark,
      syncedAt: time,
      state,
      recent: entriesSchema,
    })
    .refine(({ first, last, recent }) => first.seq <= last.seq + 1 - recent.length)
    .refine(({ last, recent }) => countUpTo(last.seq, recent)),
};

export function encodeHead(key: string, account: UserId, head: Head): Uint8Array {
  const { graph, acts, summary } = head.state;
  const [roster, requests] = [[...graph.roster.values()], [...graph.requests.values()]];
  const state = { roster, requests, acts: [...acts], summary };
  return encodeRecord(key, { version: 1, account, ...head, state });
}

export const HINT: StoredFormat<Hint> = {
  name: "The journal's hint",
  cost: "Nothing is lost: polls only read more.",
  version: 1,
  schema: z.object({ version, head: z.string(), syncedAt: time }),
};

const page = z.object({ version, entries: entriesSchema });

/** A page ends at its last entry. Its start may have been dropped. */
export function pageFormat(number: number): StoredFormat<{ entries: Entry[] }> {
  const lastSeq = (number + 1) * PAGE_SIZE;
  return {
    name: "The history's page",
    cost: "Only its own changes are left out.",
    version: 1,
    schema: page.refine(({ entries }) => entries.length > 0 && countUpTo(lastSeq, entries)),
  };
}

function countUpTo(lastSeq: number, entries: Mark[]): boolean {
  return entries.every(({ seq }, n) => seq === lastSeq + 1 - entries.length + n);
}
