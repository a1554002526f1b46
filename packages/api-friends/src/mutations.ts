import { type CallOptions, quote, type Rpc, SnapcapError, type UserId } from "@snapcap/core";
import {
  addFriends,
  blockFriends,
  type FriendActionResponse,
  fromPairId,
  ignoreFriends,
  refusalName,
  removeFriends,
  toPairId,
  unblockFriends,
  type Friend as WireFriend,
} from "@snapcap/proto";
import { friendRecord } from "./from-wire.ts";
import { type Graph, LISTED } from "./graph.ts";
import type { FriendLinkType, FriendSource } from "./records.ts";

/** One thing that the holder does about one user. */
export type Mutation =
  { kind: "add"; id: UserId; source: FriendSource } | { kind: keyof typeof METHODS; id: UserId };

/** What a confirmed mutation does to a graph. */
export type Patch = (graph: Graph) => Graph;

const METHODS: Record<"reject" | "block" | "unblock" | "remove", typeof blockFriends> = {
  reject: ignoreFriends,
  block: blockFriends,
  unblock: unblockFriends,
  remove: removeFriends,
};

/** Resolves to the user's record if the reply confirms the mutation, and throws a refusal. */
export async function sendMutation(
  rpc: Rpc,
  mutation: Mutation,
  options: CallOptions,
): Promise<WireFriend | undefined> {
  const id = toPairId(mutation.id);
  const reply = await (mutation.kind === "add"
    ? rpc.call(
        addFriends,
        { page: "dweb_add_friend", targets: [{ id, source: mutation.source }] },
        options,
      )
    : rpc.call(METHODS[mutation.kind], { targets: [{ id }] }, options));
  throwIfRefused(reply, mutation);
  return reply.successes.find((friend) => fromPairId(friend.id) === mutation.id);
}

/** `undefined` where the reply does not say enough, so that only a sync can show the effect. */
export function patchFor(
  { kind, id }: Mutation,
  friend: WireFriend | undefined,
): Patch | undefined {
  if (!friend) return undefined;
  switch (kind) {
    case "add": {
      const type = LISTED.get(friend.linkType);
      return type && ((graph) => listAs(graph, id, type, friend));
    }
    case "block":
      return (graph) => listAs(graph, id, "blocked", friend);
    case "unblock":
      return (graph) =>
        graph.roster.get(id)?.friendType === "blocked"
          ? { ...graph, roster: without(graph.roster, id) }
          : graph;
    case "reject":
      return (graph) => ({ ...graph, pending: without(graph.pending, id) });
    case "remove":
      return (graph) => graph;
  }
}

/** A reply may hold little more than the id: what we knew of the user fills the gaps. */
function listAs(graph: Graph, id: UserId, type: FriendLinkType, friend: WireFriend): Graph {
  const known = graph.roster.get(id);
  const request = graph.pending.get(id);
  const record = friendRecord(id, type, {
    ...friend,
    username: friend.username || known?.username || request?.fromUsername || "",
    displayName: friend.username
      ? friend.displayName
      : known?.displayName || request?.fromDisplayName || "",
  });
  const roster = new Map(graph.roster).set(id, record);
  return { ...graph, roster, pending: without(graph.pending, id) };
}

function without<T>(map: ReadonlyMap<UserId, T>, id: UserId): ReadonlyMap<UserId, T> {
  const copy = new Map(map);
  copy.delete(id);
  return copy;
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
