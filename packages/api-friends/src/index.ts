export type { UserId } from "@snapcap/core";
export type { EventInfo, Subscription, Unsubscribe, WatchOptions } from "@snapcap/feed";
export {
  EVENT_TYPES as FRIEND_EVENT_TYPES,
  type FriendsEvent,
  type FriendsEvents,
} from "./events/events.ts";
export { createFriends } from "./friends.ts";
export type {
  FriendHistoryOptions,
  FriendsOptions,
  GetUsersOptions,
  HistoryRetention,
  IFriendsManager,
  IFriendsMutations,
  IFriendsReads,
  IFriendsSubscriptions,
  NameSource,
  ReadOptions,
  SendRequestOptions,
} from "./manager-types.ts";
export {
  type BitmojiPublicInfo,
  FRIEND_CHANGE_TYPES,
  type Friend,
  type FriendChange,
  type FriendLinkType,
  FriendSource,
  type FriendsSnapshot,
  type FriendsUser,
  type NamedUser,
  type ReceivedRequest,
  type SentRequest,
  type StoredFriends,
} from "./records.ts";
