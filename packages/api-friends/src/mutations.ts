import {
  type CallOptions,
  isSnapcapError,
  type Rpc,
  SnapcapError,
  type UserId,
} from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import {
  addFriends,
  blockFriends,
  type Friend,
  type FriendActionResponse,
  fromPairId,
  ignoreFriends,
  LinkType,
  refusalName,
  removeFriends,
  toPairId,
  unblockFriends,
} from "@snapcap/proto";
import {
  type Act,
  friendRecord,
  type Graph,
  isFriendOrBlocked,
  LIST_BY_LINK_TYPE,
  type Relation,
} from "./graph/graph.ts";
import { type FriendLinkType, FriendSource } from "./records.ts";

/** One thing that the holder does about one user. */
export type Mutation =
  | { kind: "add"; id: UserId; source: FriendSource }
  | { kind: "reject" | "block" | "unblock" | "remove"; id: UserId };

/** How a mutation ended, unless it was refused. */
export type Outcome = Mutation &
  (
    | { status: "confirmed"; friend: Friend }
    // The service agreed, and did not say enough: only a sync can show the effect.
    | { status: "unconfirmed" }
    // There was no answer.
    | { status: "unknown" }
  );

const METHODS = {
  reject: ignoreFriends,
  block: blockFriends,
  unblock: unblockFriends,
  remove: removeFriends,
};

/** Sends a mutation once. Resolves if the service agrees, and throws its refusal. */
export async function sendMutation(
  rpc: Rpc,
  mutation: Mutation,
  options: CallOptions,
): Promise<Outcome> {
  const id = toPairId(mutation.id);
  const reply = await (mutation.kind === "add"
    ? rpc.call(
        addFriends,
        { page: "dweb_add_friend", targets: [{ id, source: mutation.source }] },
        options,
      )
    : rpc.call(METHODS[mutation.kind], { targets: [{ id }] }, options));
  throwIfRefused(reply, mutation);
  const friend = reply.successes.find((success) => fromPairId(success.id) === mutation.id);
  return friend && confirms(friend, mutation)
    ? { ...mutation, status: "confirmed", friend }
    : { ...mutation, status: "unconfirmed" };
}

/** A record with no link type that we know does not say that the user has left a list. */
function confirms({ linkType }: Friend, { kind }: Mutation): boolean {
  const list = LIST_BY_LINK_TYPE.get(linkType);
  const isTold = list !== undefined || linkType === LinkType.DELETED || kind === "reject";
  return isTold && showsEffect(kind, list);
}

/** The service may acknowledge these and ignore them, so a sync must show what the reply did not. */
export async function checkEffect(
  { kind, id, status }: Outcome,
  sync: () => Promise<Graph>,
): Promise<void> {
  if (status === "confirmed" || kind === "add" || kind === "reject") return;
  const acknowledged = `The service acknowledged the request to ${kind} ${id}`;
  const { roster } = await sync().catch((cause) => {
    if (!isSnapcapError(cause)) throw cause;
    const message = `${acknowledged}, but whether it did so could not be checked. ${cause.message}`;
    throw new SnapcapError(cause.code, message, { ...cause, cause, reason: "unchecked" });
  });
  if (showsEffect(kind, roster.get(id)?.friendType)) return;
  const message = `${acknowledged}, and changed nothing. Do it in the Snapchat app.`;
  throw new SnapcapError("refused", message, { reason: "no_effect" });
}

/** Whether a mutation that failed this way is known to have had no effect. */
export function wasDeclined(error: unknown): boolean {
  const codes = ["refused", "rate_limited", "sign_in_required"] as const;
  return codes.some((code) => isSnapcapError(error, code));
}

function throwIfRefused({ failures, message }: FriendActionResponse, { kind, id }: Mutation): void {
  const [failure] = failures;
  if (!failure) return;
  const reason = refusalName(failure.reason) ?? `unknown_${failure.reason}`;
  const words = message ? `, saying ${quote(message)}` : "";
  const advice = reason.startsWith("too_many_adds")
    ? "Wait before adding anyone else."
    : "It was not tried again; check the account in the Snapchat app.";
  const text = `The service refused to ${kind} ${id}: ${reason}${words}. ${advice}`;
  throw new SnapcapError("refused", text, { reason });
}

/** Whether a user who is in this list of the roster, or in none, shows a mutation's effect. */
function showsEffect(kind: Mutation["kind"], list: FriendLinkType | undefined): boolean {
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
