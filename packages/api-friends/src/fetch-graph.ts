import { isSnapcapError, type Rpc, type UserId } from "@snapcap/core";
import { incomingFriendSync, type SyncFriendDataResponse, syncFriendData } from "@snapcap/proto";
import { applyRoster, type Graph, isFull, isWithdrawn, openRequests, readInbox } from "./graph.ts";

/** A graph, and how to ask for what follows it. An empty token asks for everything. */
export interface Synced {
  graph: Graph;
  token: string;
  /** When the roster last came whole. */
  fullAt: number;
}

/** How deltas work is partly a guess, and a full sync heals a wrong one. */
const FULL_SYNC_EVERY_MS = 60 * 60_000;

/** Makes both syncs together. If either fails, nothing is taken from the other. */
export async function fetchGraph(
  rpc: Rpc,
  holder: UserId,
  last: Synced | undefined,
  signal: AbortSignal,
): Promise<Synced> {
  const ask = (token: string): Promise<SyncFriendDataResponse> =>
    rpc.call(syncFriendData, { outgoing: { since: { case: "token", value: token } } }, { signal });
  const now = Date.now();
  const token = last && Math.abs(now - last.fullAt) < FULL_SYNC_EVERY_MS ? last.token : "";
  const [reply, incoming] = await both(ask(token), rpc.call(incomingFriendSync, {}, { signal }));

  const inbox = readInbox(incoming, holder);
  const take = (
    from: Synced | undefined,
    asked: string,
    answer: SyncFriendDataResponse,
  ): Synced => ({
    graph: { ...inbox, roster: applyRoster(from?.graph.roster, answer, { token: asked, holder }) },
    token: answer.outgoing?.metadata?.newToken ?? "",
    fullAt: from && !isFull(answer, asked) ? from.fullAt : now,
  });
  const next = take(last, token, reply);

  // A request that the holder accepts elsewhere between the two replies is in neither of them, and
  // looks withdrawn. A roster that is asked for after both tells the two apart.
  const before = last ? openRequests(last.graph) : [];
  if (!before.some(({ fromUserId }) => isWithdrawn(next.graph, fromUserId))) return next;
  return take(next, next.token, await ask(next.token));
}

/** Leaves neither call running, and lets no other failure hide a dead session. */
async function both<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  const [, second] = await Promise.allSettled([a, b]);
  if (second.status === "rejected" && isSnapcapError(second.reason, "sign_in_required")) {
    throw second.reason;
  }
  return [await a, await b];
}
