import type {
  Friend,
  FriendLinkType,
  FriendsSnapshot,
  FriendsUser,
  ReceivedRequest,
  SentRequest,
} from "../records.ts";
import { type FriendRecord, type Graph, type RequestRecord, withNonEmpty } from "./graph.ts";

// What these return shares nothing with the cache, so a caller may change it.

export function toSnapshot(graph: Graph): FriendsSnapshot {
  return {
    mutuals: friendsOfType(graph, "mutual"),
    received: receivedOf(graph),
    sent: sentOf(graph),
  };
}

export function friendsOfType(graph: Graph, type: FriendLinkType): Friend[] {
  return recordsOf(graph, type).map(toFriend);
}

export function receivedOf(graph: Graph): ReceivedRequest[] {
  return Array.from(graph.requests.values(), toReceived);
}

export function sentOf(graph: Graph): SentRequest[] {
  return recordsOf(graph, "added").map(toSent);
}

export function toFriend({ addedAt, ...friend }: FriendRecord): Friend {
  return withNonEmpty(copyUser(friend), { addedAt: toDate(addedAt) });
}

export function toReceived({ receivedAt, ...request }: RequestRecord): ReceivedRequest {
  return withNonEmpty(request, { receivedAt: toDate(receivedAt) });
}

export function toSent({ userId, username, displayName }: FriendRecord): SentRequest {
  return withNonEmpty({ toUserId: userId }, { toUsername: username, toDisplayName: displayName });
}

export function copyUser<User extends FriendsUser>(user: User): User {
  const { bitmojiPublicInfo } = user;
  return bitmojiPublicInfo ? { ...user, bitmojiPublicInfo: { ...bitmojiPublicInfo } } : { ...user };
}

function recordsOf({ roster }: Graph, type: FriendLinkType): FriendRecord[] {
  return [...roster.values()].filter(({ friendType }) => friendType === type);
}

function toDate(ms: number | undefined): Date | undefined {
  return ms ? new Date(ms) : undefined;
}
