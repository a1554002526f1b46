import { isSnapcapError, type Rpc, type UserId } from "@snapcap/core";
import { incomingFriendSync, type SyncFriendDataResponse, syncFriendData } from "@snapcap/proto";
import { type Act, type Graph, isFriendOrBlocked, withUsersOf } from "./graph.ts";
import { applyRoster, isFull, readInbox, toGraph } from "./replies.ts";

/** What a sync found, and how to ask for what follows it. */
export interface Synced {
  graph: Graph;
  /** How the holder answered past requests, where the service still says. */
  answers: ReadonlyMap<UserId, Act>;
  /** An empty token asks for everything. */
  token: string;
  /** When the sync began. */
  at: number;
  /** When the roster last came whole. */
  fullAt: number;
}

/** Who syncs, and what a reply is compared with. */
export interface SyncContext {
  rpc: Rpc;
  holder: UserId;
  /** The last graph that was accepted, by this process or another. */
  known: Graph | undefined;
  signal: AbortSignal;
}

/** How deltas work is partly a guess, and a full sync corrects any error. */
const FULL_SYNC_EVERY_MS = 60 * 60_000;
const LARGE_LOSS = 5;
const LISTS = ["mutual", "added", "blocked", "received"] as const;
type List = (typeof LISTS)[number];

/** Syncs. A list that was cut short looks like a large loss, so a second reply must confirm one. */
export async function fetchGraph(context: SyncContext, last: Synced | undefined): Promise<Synced> {
  const { known } = context;
  const isDue = !last || Math.abs(Date.now() - last.fullAt) >= FULL_SYNC_EVERY_MS;
  const first = await ask(context, last, isDue ? "" : last.token);
  if (!known || !isLargeLoss(known, first.graph)) return first;

  const second = await ask(context, first, "");
  const graph = withAgreedLosses(known, first.graph, second.graph);
  // No delta would correct a graph that is made of two replies.
  return { ...second, graph, at: first.at, token: graph === second.graph ? second.token : "" };
}

/** Makes both calls together. If either fails, nothing is taken from the other. */
async function ask(context: SyncContext, last: Synced | undefined, token: string): Promise<Synced> {
  const { rpc, holder, known, signal } = context;
  signal.throwIfAborted();
  const askRoster = (value: string): Promise<SyncFriendDataResponse> =>
    rpc.call(syncFriendData, { outgoing: { since: { case: "token", value } } }, { signal });
  const at = Date.now();
  const [reply, incoming] = await both(
    askRoster(token),
    rpc.call(incomingFriendSync, {}, { signal }),
  );

  const inbox = readInbox(incoming, holder, known?.requests);
  const gone = [...(known?.requests.keys() ?? [])].filter((id) => !inbox.pending.has(id));
  const answers = inbox.answered;
  const take = (
    from: Synced | undefined,
    asked: string,
    answer: SyncFriendDataResponse,
  ): Synced => ({
    graph: toGraph(applyRoster(from?.graph.roster, answer, { token: asked, holder }), inbox),
    answers,
    token: answer.outgoing?.metadata?.newToken ?? "",
    at,
    fullAt: from && !isFull(answer, asked) ? from.fullAt : at,
  });
  const next = take(last, token, reply);

  // A request that the holder accepts elsewhere between the two replies is in neither of them, and
  // looks withdrawn. A roster that is asked for after both tells the two apart.
  const isExplained = (id: UserId): boolean =>
    answers.get(id) === "rejected" || isFriendOrBlocked(next.graph.roster.get(id));
  return gone.every(isExplained) ? next : take(next, next.token, await askRoster(next.token));
}

/** Leaves neither call running, and lets no other failure hide a dead session. */
async function both<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  const [, second] = await Promise.allSettled([a, b]);
  if (second.status === "rejected" && isSnapcapError(second.reason, "sign_in_required")) {
    throw second.reason;
  }
  return [await a, await b];
}

/** Whether five or more users, and half or more, are missing from any list. */
function isLargeLoss(known: Graph, reply: Graph): boolean {
  return (known.roster === reply.roster ? (["received"] as const) : LISTS).some((list) => {
    const members = membersOf(known, list);
    const lost = members.filter((id) => !isIn(reply, list, id)).length;
    return lost >= LARGE_LOSS && lost * 2 >= members.length;
  });
}

/** The second reply, but with nobody missing from a list whom the first still has in it. */
function withAgreedLosses(known: Graph, first: Graph, second: Graph): Graph {
  const doubted = LISTS.flatMap((list) =>
    membersOf(known, list).filter((id) => isIn(first, list, id) && !isIn(second, list, id)),
  );
  return withUsersOf(second, first, doubted);
}

function isIn({ roster, requests }: Graph, list: List, id: UserId): boolean {
  return list === "received" ? requests.has(id) : roster.get(id)?.friendType === list;
}

function membersOf({ roster, requests }: Graph, list: List): UserId[] {
  if (list === "received") return [...requests.keys()];
  const members: UserId[] = [];
  for (const { userId, friendType } of roster.values()) {
    if (friendType === list) members.push(userId);
  }
  return members;
}
