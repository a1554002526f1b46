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

/** Another name for `FriendsUser`. */
export type User = FriendsUser;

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
