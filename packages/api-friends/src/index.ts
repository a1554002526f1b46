export type { UserId } from "@snapcap/core";
export type { Subscription, Unsubscribe, WatchOptions } from "@snapcap/feed";
export type { FriendsEvent, FriendsEvents } from "./events.ts";
export { createFriends } from "./friends.ts";
export type { FriendsOptions } from "./live-graph.ts";
export type {
  Friends,
  GetUsersOptions,
  IFriendsManager,
  IFriendsMutations,
  IFriendsReads,
  IFriendsSubscriptions,
  SendRequestOptions,
} from "./manager-types.ts";
export {
  type BitmojiPublicInfo,
  type Friend,
  type FriendLinkType,
  FriendSource,
  type FriendsSnapshot,
  type FriendsUser,
  type ReceivedRequest,
  type SentRequest,
  type User,
} from "./records.ts";
