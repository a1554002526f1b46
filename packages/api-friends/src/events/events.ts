import type { UserId } from "@snapcap/core";
import type { EventInfo } from "@snapcap/feed";
import { toFriend, toReceived } from "../graph/snapshot.ts";
import type { Entry } from "../journal/format.ts";
import type { Friend, FriendChange, FriendsSnapshot, ReceivedRequest } from "../records.ts";

/** The listener of each event. If it returns a promise, delivery waits for it. */
export interface FriendsEvents {
  /** Someone asks to be friends. */
  "request:received": (request: ReceivedRequest, info: EventInfo) => unknown;
  /** The sender withdrew a request. Not fired when the holder accepts, rejects or blocks. */
  "request:cancelled": (userId: UserId, info: EventInfo) => unknown;
  /** The holder's request was accepted. `friend:added` follows. */
  "request:accepted": (userId: UserId, info: EventInfo) => unknown;
  /** A user became a mutual friend. */
  "friend:added": (friend: Friend, info: EventInfo) => unknown;
  /** A friendship ended. The service does not say who ended it. */
  "friend:removed": (userId: UserId, lastKnown: Friend | undefined, info: EventInfo) => unknown;
  /** Anything in the snapshot changed, a name included. It follows the other events. */
  change: (snapshot: FriendsSnapshot, info: EventInfo) => unknown;
}

type About = EventInfo & Pick<FriendChange, "user" | "by">;

/** An event as `watch()` yields it. */
export type FriendsEvent =
  | (About & { type: "request:received"; payload: ReceivedRequest })
  | (About & { type: "request:cancelled"; payload: UserId })
  | (About & { type: "request:accepted"; payload: UserId })
  | (About & { type: "friend:added"; payload: Friend })
  | (About & { type: "friend:removed"; payload: UserId; lastKnown?: Friend })
  | (EventInfo & { type: "change"; payload: FriendsSnapshot });

/** Every type of friend event. */
export const EVENT_TYPES: readonly (keyof FriendsEvents)[] = [
  "request:received",
  "request:cancelled",
  "request:accepted",
  "friend:added",
  "friend:removed",
  "change",
];

/** An entry's event, if it has one. It shares nothing with the entry. */
export function eventsOf({ id, at, change }: Entry): FriendsEvent[] {
  const { type, user, by, friend, request } = change;
  const about = { id, at: new Date(at), user: { ...user }, ...(by && { by }) };
  switch (type) {
    case "request:received":
      return request ? [{ type, payload: toReceived(request), ...about }] : [];
    case "request:cancelled":
    case "request:accepted":
      return [{ type, payload: user.userId, ...about }];
    case "friend:added":
      return friend ? [{ type, payload: toFriend(friend), ...about }] : [];
    case "friend:removed": {
      // An inherited baseline knows a friend by id alone.
      const known = friend?.username ? { lastKnown: toFriend(friend) } : {};
      return [{ type, payload: user.userId, ...known, ...about }];
    }
    default:
      return [];
  }
}
