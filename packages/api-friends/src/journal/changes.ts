import { hash } from "node:crypto";
import type { UserId } from "@snapcap/core";
import {
  type Act,
  type FriendRecord,
  type Graph,
  isFriendOrBlocked,
  namesOf,
  type Relation,
  type RequestRecord,
  relationOf,
} from "../graph/graph.ts";
import { toSent } from "../graph/snapshot.ts";
import type { FriendChange } from "../records.ts";

/** A change as it is recorded. The journal adds its id and times. */
export interface Change extends Pick<FriendChange, "type" | "user" | "previous" | "by"> {
  /** With `friend:added` and `friend:removed`. */
  friend?: FriendRecord;
  /** With `request:received`, and with a `friend:added` that answers a request. */
  request?: RequestRecord;
}

/** What happened to some users between two graphs. */
export function changesBetween(
  before: Graph,
  after: Graph,
  ids: UserId[],
  actOf: (id: UserId) => Act | undefined,
): Change[] {
  return ids.flatMap((id) => {
    const [from, to] = [relationOf(before, id), relationOf(after, id)];
    const user = { userId: id, ...(namesOf(to) ?? namesOf(from)) };
    const changes = [...changesOf(from, to, actOf(id)), ...renaming(from, to)];
    return changes.map((change) => ({ ...change, user }));
  });
}

const HOLDER = { by: "holder" } as const;

/** A sent request that goes unanswered is no change: the service does not say what became of it. */
function* changesOf(from: Relation, to: Relation, act?: Act): Iterable<Omit<Change, "user">> {
  const [was, is] = [from.link?.friendType, to.link?.friendType];
  if (from.link && was === "mutual" && is !== "mutual") {
    yield { type: "friend:removed", friend: from.link, ...(is === "blocked" && HOLDER) };
  }
  if (was === "blocked" && is !== "blocked") yield { type: "user:unblocked", ...HOLDER };

  const isAskedAgain = act === "rejected" && from.request?.receivedAt !== to.request?.receivedAt;
  if (from.request && (!to.request || isAskedAgain) && !isFriendOrBlocked(to.link)) {
    if (act === "rejected") yield { type: "request:rejected", ...HOLDER };
    else if (act !== "answered") yield { type: "request:cancelled" };
  }
  if (to.request && (!from.request || isAskedAgain)) {
    yield { type: "request:received", request: to.request };
  }

  const isNewFriend = is === "mutual" && was !== "mutual";
  const sends = was !== "added" && (is === "added" || (isNewFriend && act === "sent"));
  if (sends) yield { type: "request:sent", ...HOLDER };
  if (to.link && isNewFriend) {
    const wasAsked = sends || was === "added";
    if (wasAsked) yield { type: "request:accepted" };
    const byHolder = !wasAsked && (from.request !== undefined || act === "accepted");
    yield { type: "friend:added", friend: to.link, request: from.request, ...(byHolder && HOLDER) };
  }
  if (is === "blocked" && was !== "blocked") yield { type: "user:blocked", ...HOLDER };
}

function renaming(from: Relation, to: Relation): Omit<Change, "user">[] {
  const [previous, names] = [namesOf(from), namesOf(to)];
  // The roster and the list of requests need not name a user alike.
  if (!previous || !names || !from.link !== !to.link) return [];
  const isSame = previous.username === names.username && previous.displayName === names.displayName;
  return isSame ? [] : [{ type: "user:renamed", previous }];
}

/**
 * A hash of what a snapshot shows of some users. The parts are combined by XOR, so their order does
 * not count, and a change costs only its own users. Version 1 baselines hold the same hash.
 */
export function digestOf({ roster, requests }: Graph, ids: Iterable<UserId>): bigint {
  let digest = 0n;
  for (const id of ids) {
    const link = roster.get(id);
    const part = JSON.stringify({
      friend: link?.friendType === "mutual" ? link : undefined,
      sent: link?.friendType === "added" ? toSent(link) : undefined,
      received: requests.get(id),
    });
    if (part !== "{}") digest ^= BigInt(`0x${hash("sha256", part).slice(0, 16)}`);
  }
  return digest;
}
