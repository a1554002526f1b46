import { hash } from "node:crypto";
import type { Schema, UserId } from "@snapcap/core";
import * as z from "zod";
import type { FriendRecord, RequestRecord } from "./from-wire.ts";
import { type Graph, openRequests } from "./graph.ts";
import type { SentRequest } from "./records.ts";
import { toSent } from "./snapshot.ts";

/** An entry of the event baseline: how the holder stands to one user. */
export interface Relation {
  friend?: FriendRecord;
  received?: RequestRecord;
  sent?: SentRequest;
  /** Under `WHOLE_GRAPH` alone. */
  digest?: string;
}

/**
 * The last key holds a digest of all the others. That makes `change` an event like any other: it
 * comes after those that it sums up, and is repeated until it is delivered.
 */
export const WHOLE_GRAPH = "graph";

const text = z.string().optional();
const flag = z.boolean().optional();
const ms = z.int().positive().optional();

export const relationSchema: Schema<Relation> = z.strictObject({
  friend: z
    .object({
      userId: z.string(),
      username: z.string(),
      friendType: z.literal("mutual"),
      displayName: text,
      addedAt: ms,
      isStoryMuted: flag,
      isPlusSubscriber: flag,
      bitmojiPublicInfo: z.object({ bitmojiAvatarId: text, bitmojiSelfieId: text }).optional(),
    })
    .optional(),
  received: z
    .object({
      fromUserId: z.string(),
      fromUsername: z.string(),
      fromDisplayName: text,
      receivedAt: ms,
      sourceText: text,
    })
    .optional(),
  sent: z.object({ toUserId: z.string(), toUsername: text, toDisplayName: text }).optional(),
  digest: text,
});

export function relationsOf(graph: Graph): Map<string, Relation> {
  const relations = new Map<string, Relation>();
  for (const [id, record] of graph.roster) {
    if (record.friendType === "mutual") relations.set(id, { friend: record });
    if (record.friendType === "added") relations.set(id, { sent: toSent(record) });
  }
  for (const received of openRequests(graph)) {
    relations.set(received.fromUserId, { ...relations.get(received.fromUserId), received });
  }
  return withDigest(relations);
}

/** The hashes are combined by XOR, since the service promises no order. */
export function withDigest(relations: Map<string, Relation>): Map<string, Relation> {
  let digest = 0n;
  for (const relation of relations.values()) {
    digest ^= BigInt(`0x${hash("sha256", JSON.stringify(relation)).slice(0, 16)}`);
  }
  return relations.set(WHOLE_GRAPH, { digest: digest.toString(16) });
}

/** After a reject or a block: the request's going is then no `request:cancelled`. */
export function withoutRequest(relation: Relation | undefined): Relation | undefined {
  if (!relation?.received) return relation;
  return relation.sent && { sent: relation.sent };
}

/** After a request is sent: its acceptance is then known as such, even with no sync in between. */
export function withSentRequest(toUserId: UserId): (relation: Relation | undefined) => Relation {
  return (relation) => relation ?? { sent: { toUserId } };
}
