import type { UserId } from "@snapcap/core";
import type { Difference, View } from "@snapcap/feed";
import { type Graph, isWithdrawn } from "./graph.ts";
import type { Friend, FriendsSnapshot, ReceivedRequest } from "./records.ts";
import { type Relation, relationsOf, WHOLE_GRAPH } from "./relations.ts";
import { toFriend, toReceived, toSnapshot } from "./snapshot.ts";

/** The listener of each event. If it returns a promise, delivery waits for it. */
export interface FriendsEvents {
  /** Someone asks to be friends. */
  "request:received": (request: ReceivedRequest) => unknown;
  /** The sender withdrew a request. Not fired when the holder accepts, rejects or blocks. */
  "request:cancelled": (userId: UserId) => unknown;
  /** The holder's request was accepted. `friend:added` follows. */
  "request:accepted": (userId: UserId) => unknown;
  /** A user became a mutual friend. */
  "friend:added": (friend: Friend) => unknown;
  /** A friendship ended. */
  "friend:removed": (userId: UserId, lastKnown?: Friend) => unknown;
  /** Anything in the snapshot changed, a name included. It follows the other events. */
  change: (snapshot: FriendsSnapshot) => unknown;
}

/** An event as `watch()` yields it. */
export type FriendsEvent =
  | { type: "request:received"; payload: ReceivedRequest }
  | { type: "request:cancelled"; payload: UserId }
  | { type: "request:accepted"; payload: UserId }
  | { type: "friend:added"; payload: Friend }
  | { type: "friend:removed"; payload: UserId; lastKnown?: Friend }
  | { type: "change"; payload: FriendsSnapshot };

export const EVENT_TYPES: readonly (keyof FriendsEvents)[] = [
  "request:received",
  "request:cancelled",
  "request:accepted",
  "friend:added",
  "friend:removed",
  "change",
];

/** A graph as the feed sees it. Nothing is said of the `unsettled` users until a later view. */
export function viewOf(graph: Graph, unsettled: ReadonlySet<UserId>): View<Relation, FriendsEvent> {
  return {
    entries: () => relationsOf(graph),
    steps: (difference) =>
      unsettled.has(difference.key)
        ? []
        : [{ events: [...eventsOf(difference, graph)], entry: difference.to }],
  };
}

function* eventsOf(
  { key, from = {}, to = {} }: Difference<Relation>,
  graph: Graph,
): Iterable<FriendsEvent> {
  if (key === WHOLE_GRAPH) yield { type: "change", payload: toSnapshot(graph) };
  if (from.friend && !to.friend) {
    // An inherited baseline knows a friend by id alone.
    const known = from.friend.username ? { lastKnown: toFriend(from.friend) } : {};
    yield { type: "friend:removed", payload: key, ...known };
  }
  if (from.received && !to.received && isWithdrawn(graph, key)) {
    yield { type: "request:cancelled", payload: key };
  }
  if (to.received && !from.received) {
    yield { type: "request:received", payload: toReceived(to.received) };
  }
  if (to.friend && !from.friend) {
    if (from.sent) yield { type: "request:accepted", payload: key };
    yield { type: "friend:added", payload: toFriend(to.friend) };
  }
}
