import { randomUUID } from "node:crypto";
import { isUuid, type UserId } from "@snapcap/core";
import { type AccountStore, decodeRecord } from "@snapcap/core/internal";
import { baselineSchema, CONSUMER_RECORD } from "@snapcap/feed/internal";
import * as z from "zod";
import { EVENT_TYPES } from "../events/events.ts";
import {
  type Act,
  changedUsers,
  type FriendRecord,
  type Graph,
  isFriendOrBlocked,
  withNonEmpty,
} from "../graph/graph.ts";
import { changesBetween, digestOf } from "./changes.ts";
import { type Entry, friendSchema, type Head, type Mark, requestSchema } from "./format.ts";

/** The graph last delivered to a consumer, in the formats before the journal. It has no blocks. */
export interface Baseline {
  graph: Graph;
  /** Whether `change` was delivered for a graph like this one. */
  wasDelivered(graph: Graph): boolean;
}

const text = z.string().optional();
const entry = z.strictObject({
  friend: friendSchema.optional(),
  received: requestSchema.optional(),
  sent: z.object({ toUserId: z.string(), toUsername: text, toDisplayName: text }).optional(),
  digest: text,
});

/** Version 1 of a position. Its entry "graph" holds the digest, and every other is a user's. */
export const version1: z.ZodType<Baseline> = baselineSchema(entry).transform(
  ({ account, entries }) => {
    const graph = { roster: new Map<UserId, FriendRecord>(), requests: new Map() };
    for (const [userId, { friend, sent, received }] of entries) {
      if (received) graph.requests.set(userId, received);
      if (friend) graph.roster.set(userId, friend);
      else if (sent) {
        const link = { userId, username: sent.toUsername ?? "", friendType: "added" as const };
        graph.roster.set(userId, withNonEmpty(link, { displayName: sent.toDisplayName }));
      }
    }
    const wasDelivered = (now: Graph): boolean => {
      const everyone = new Set([...now.roster.keys(), ...now.requests.keys()]);
      return digestOf(now, everyone).toString(16) === entries.get("graph")?.digest;
    };
    return { account, graph, wasDelivered };
  },
);

const INHERITED_KEY = "local_snapcap:friend_graph_cache";
// Not z.array, which would make an issue for each of a million bad ids.
const ids = z
  .custom<string[]>((list) => Array.isArray(list) && list.every(isUuid))
  .transform((list) => list.map((id) => id.toLowerCase()));
const schema = z.object({ mutuals: ids, outgoing: ids, incoming: ids });

/** Reads the baseline of the older single-package SDK, and leaves it in place. It holds only ids. */
export async function inheritBaseline(store: AccountStore): Promise<Baseline | undefined> {
  const bytes = await store.get(INHERITED_KEY);
  if (!bytes || !(await claim(store))) return undefined;
  const format = { ...CONSUMER_RECORD, version: Number.POSITIVE_INFINITY, schema };
  const { mutuals, outgoing, incoming } = decodeRecord(format, { key: INHERITED_KEY }, bytes);

  const roster = new Map<UserId, FriendRecord>();
  for (const userId of outgoing) roster.set(userId, { userId, username: "", friendType: "added" });
  for (const userId of mutuals) roster.set(userId, { userId, username: "", friendType: "mutual" });
  roster.delete(store.account);
  const asking = incoming.filter(
    (id) => id !== store.account && !isFriendOrBlocked(roster.get(id)),
  );
  const requests = new Map(asking.map((id) => [id, { fromUserId: id, fromUsername: "" }]));
  const graph = { roster, requests };
  return { graph, wasDelivered: (now) => listed(now) === listed(graph) };
}

/** Who is in which list of a snapshot. */
function listed({ roster, requests }: Graph): string {
  const links = [...roster.values()].filter(({ friendType }) => friendType !== "blocked");
  const members = links.map(({ userId, friendType }) => `${friendType} ${userId}`);
  return [...members, ...requests.keys()].sort().join();
}

/** That baseline names no account, so it is noted as belonging to the first that finds it. */
async function claim(store: AccountStore): Promise<boolean> {
  const mine = Buffer.from(JSON.stringify({ version: 1, account: store.account }));
  let isOwner = false;
  await store.update(`${INHERITED_KEY}:owner`, (owner = mine) => {
    isOwner = mine.equals(owner);
    return owner;
  });
  return isOwner;
}

/** A position at the head that still owes the difference from a baseline. */
export function owedSince(
  { graph, wasDelivered }: Baseline,
  { last, state, recent }: Head,
  acts: ReadonlyMap<UserId, Act>,
): { mark: Mark; owed: Entry[]; digest: string } {
  const rejections = recent.filter(({ change }) => change.type === "request:rejected");
  const rejected = new Set(rejections.map(({ change }) => change.user.userId));
  const actOf = (id: UserId): Act | undefined =>
    acts.get(id) ?? (rejected.has(id) && !state.graph.requests.has(id) ? "rejected" : undefined);
  const owed = changesBetween(graph, state.graph, changedUsers(graph, state.graph), actOf)
    .filter(({ type }) => EVENT_TYPES.some((event) => event === type))
    .map((change) => ({ seq: 0, id: randomUUID(), at: Date.now(), change }));
  return { mark: last, owed, digest: wasDelivered(state.graph) ? state.summary.digest : "" };
}
