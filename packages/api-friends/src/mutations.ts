import { type CallOptions, isSnapcapError, type Rpc, SnapcapError } from "@snapcap/core";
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
import { LIST_BY_LINK_TYPE } from "./graph/from-wire.ts";
import type { Graph } from "./graph/graph.ts";
import { type Mutation, type Outcome, showsEffect } from "./graph/outcome.ts";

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
    throw new SnapcapError(cause.code, message, { ...cause, cause });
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
