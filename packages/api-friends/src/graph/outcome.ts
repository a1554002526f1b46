import type { UserId } from "@snapcap/core";
import type { Friend as WireFriend } from "@snapcap/proto";
import { type FriendLinkType, FriendSource } from "../records.ts";
import { friendRecord, LIST_BY_LINK_TYPE } from "./from-wire.ts";
import { type Act, isFriendOrBlocked, type Relation } from "./graph.ts";

/** One thing that the holder does about one user. */
export type Mutation =
  | { kind: "add"; id: UserId; source: FriendSource }
  | { kind: "reject" | "block" | "unblock" | "remove"; id: UserId };

/** How a mutation ended, unless it was refused. */
export type Outcome = Mutation &
  (
    | { status: "confirmed"; friend: WireFriend }
    // The service agreed, and did not say enough: only a sync can show the effect.
    | { status: "unconfirmed" }
    // There was no answer.
    | { status: "unknown" }
  );

/** Whether a user who is in this list of the roster, or in none, shows a mutation's effect. */
export function showsEffect(kind: Mutation["kind"], list: FriendLinkType | undefined): boolean {
  if (kind === "block") return list === "blocked";
  if (kind === "unblock") return list !== "blocked";
  const isLinked = list === "mutual" || list === "added";
  if (kind === "remove") return !isLinked;
  // The roster does not hold rejections, so there the service's word must do.
  return kind === "reject" || isLinked;
}

/** The user's relation after a mutation. One that is not confirmed changes nothing. */
export function relationAfter(outcome: Outcome, relation: Relation): Relation {
  if (outcome.status !== "confirmed") return relation;
  const { link, request } = relation;
  if (outcome.kind === "reject") return { link, request: undefined };
  if (outcome.kind === "unblock" || outcome.kind === "remove") {
    return showsEffect(outcome.kind, link?.friendType) ? relation : { link: undefined, request };
  }

  // A reply may hold little more than the id, and must not pass for a change of name.
  const { friend } = outcome;
  const username = link?.username || request?.fromUsername;
  const names = username && {
    username,
    displayName: link?.displayName ?? request?.fromDisplayName ?? "",
  };
  const type = LIST_BY_LINK_TYPE.get(friend.linkType);
  if (!type || type === link?.friendType) return relation;
  return { link: friendRecord(outcome.id, type, { ...friend, ...names }), request: undefined };
}

/** What a later graph cannot tell of a mutation that the service agreed to. */
export function actOf(outcome: Outcome, { link, request }: Relation): Act | undefined {
  if (outcome.kind === "reject" || outcome.kind === "block") return "rejected";
  if (outcome.kind !== "add") return undefined;
  if (outcome.status === "confirmed") {
    return LIST_BY_LINK_TYPE.get(outcome.friend.linkType) === "added" ? "sent" : "accepted";
  }
  if (isFriendOrBlocked(link)) return undefined;
  return request || outcome.source === FriendSource.ADDED_BY_ADDED_ME_BACK ? "accepted" : "sent";
}
