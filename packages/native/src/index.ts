export {
  type BitmojiPublicInfo,
  type EventInfo,
  type Friend,
  type FriendChange,
  type FriendHistoryOptions,
  type FriendLinkType,
  FriendSource,
  type FriendsEvent,
  type FriendsEvents,
  type FriendsSnapshot,
  type FriendsUser,
  type GetUsersOptions,
  type HistoryRetention,
  type IFriendsManager,
  type IFriendsMutations,
  type IFriendsReads,
  type IFriendsSubscriptions,
  type NamedUser,
  type ReadOptions,
  type ReceivedRequest,
  type SendRequestOptions,
  type SentRequest,
  type StoredFriends,
  type Subscription,
  type Unsubscribe,
  type WatchOptions,
} from "@snapcap/api-friends";
export {
  type ConversationInput,
  type ConversationSummary,
  type ConversationType,
  encryptionKindOf,
  FetchMessagesError,
  type HistoryOptions,
  type MessageKind,
  type Messaging,
  type MessagingEvent,
  type MessagingEvents,
  type RawEncryptedMessage,
} from "@snapcap/api-messaging";
export {
  type Account,
  type AuthState,
  type BrowserContext,
  type Credentials,
  type ImportOptions,
  type ImportResult,
  inspectSession,
  type SessionInfo,
  type SessionInput,
  type SignIn,
  type SignInContext,
} from "@snapcap/auth";
export {
  type CallOptions,
  type Change,
  type DataStore,
  isSnapcapError,
  SnapcapError,
  type SnapcapErrorCode,
  toJson,
  type UserId,
} from "@snapcap/core";
export { escapeControls } from "@snapcap/core/internal";
export {
  type CopyOptions,
  copyStore,
  EncryptedDataStore,
  type EncryptionKey,
  type EncryptionOptions,
  encryptionFromEnv,
  type KeyWrapper,
  MemoryDataStore,
} from "@snapcap/datastore";
export { FileDataStore } from "@snapcap/datastore-file";
export {
  createLineWriter,
  defaultTextLogger,
  jsonLogger,
  type LineWriter,
  type LogEvent,
  type Logger,
  setLogger,
} from "@snapcap/logging";
export type { LiveState } from "@snapcap/push";
export {
  createSharedThrottle,
  createStoredThrottle,
  type GateOptions,
  minSyncIntervalMs,
  RECOMMENDED_THROTTLE_RULES,
  readThrottleRules,
  type StoredThrottleOptions,
  type ThrottleConfig,
  type ThrottleGate,
  type ThrottleRule,
} from "@snapcap/throttle";
export { type ISnapcapClient, SnapcapClient } from "./client.ts";
export type { LiveOptions } from "./live.ts";
export type { AuthenticateOptions, SnapcapClientOpts } from "./options.ts";
export type { ClientEvent, ClientWatchOptions } from "./watch.ts";
