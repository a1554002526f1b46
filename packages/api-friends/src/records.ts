import type { UserId } from "@snapcap/core";
import { AddSource } from "@snapcap/proto";

/** How the holder found the user whom they add. */
export const FriendSource: typeof AddSource = AddSource;
/** One of the values of `FriendSource`. */
export type FriendSource = (typeof FriendSource)[keyof typeof FriendSource];

/** The ids of an avatar's parts. */
export interface BitmojiPublicInfo {
  bitmojiAvatarId?: string;
  bitmojiSelfieId?: string;
  bitmojiSceneId?: string;
  bitmojiBackgroundId?: string;
}

/** A user. What the service left empty, false or zero is absent. */
export interface FriendsUser {
  userId: UserId;
  /** The name that people know them by. Empty with `notFound`. */
  username: string;
  displayName?: string;
  /** The name that they last chose, where the service gave it; `username` is then the same. */
  mutableUsername?: string;
  isOfficial?: boolean;
  isPopular?: boolean;
  snapProId?: string;
  profileTier?: number;
  bitmojiPublicInfo?: BitmojiPublicInfo;
  /** From `getUsers()`: the service has no such user. */
  notFound?: true;
}

/** How the holder stands to a user. `list()` gives `mutual`, and `blocked()` gives `blocked`. */
export type FriendLinkType = "mutual" | "added" | "added-by-them" | "blocked" | "self" | "unknown";

/** A user on the holder's roster. */
export interface Friend extends FriendsUser {
  friendType: FriendLinkType;
  addedAt?: Date;
  isStoryMuted?: boolean;
  isPlusSubscriber?: boolean;
}

/** A request that waits for the holder's answer. */
export interface ReceivedRequest {
  fromUserId: UserId;
  fromUsername: string;
  fromDisplayName?: string;
  receivedAt?: Date;
  /** Absent: no known field of the service holds it. See `sourceText`. */
  source?: FriendSource;
  /** The service's own words for how the sender found the holder. */
  sourceText?: string;
}

/** A request of the holder's that waits for an answer. */
export interface SentRequest {
  toUserId: UserId;
  toUsername?: string;
  toDisplayName?: string;
}

/** The whole friend graph at one moment. It is the caller's own copy. */
export interface FriendsSnapshot {
  mutuals: Friend[];
  received: ReceivedRequest[];
  sent: SentRequest[];
}

/** The graph as it was last recorded, from the store alone. */
export interface StoredFriends {
  snapshot: FriendsSnapshot;
  /** The users whom the holder has blocked. */
  blocked: Friend[];
  /** When it was last synced. This may lag by ten minutes, and is never ahead. */
  syncedAt: Date;
}

/** Whom a change is about, with the names that they had then. */
export interface NamedUser {
  userId: UserId;
  username?: string;
  displayName?: string;
}

/** Every type of change. The first five are also events; the rest are history only. */
export const FRIEND_CHANGE_TYPES = [
  "friend:added",
  "friend:removed",
  "request:received",
  "request:cancelled",
  "request:accepted",
  "request:sent",
  "request:rejected",
  "user:blocked",
  "user:unblocked",
  "user:renamed",
] as const;

/** One line of the history. */
export interface FriendChange {
  /** The same as its event's. */
  id: string;
  /** When it was first seen. */
  at: Date;
  /** The last sync that is known not to show it: it happened between the two. */
  after?: Date;
  type: (typeof FRIEND_CHANGE_TYPES)[number];
  user: NamedUser;
  /** For a rename: the names before. */
  previous?: Omit<NamedUser, "userId">;
  /** There if the holder is known to have done it. Its absence does not say that the other did. */
  by?: "holder";
}
