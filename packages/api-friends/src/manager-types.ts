import type { CallOptions, Rpc, UserId } from "@snapcap/core";
import type { FeedOptions, Subscription, Unsubscribe, WatchOptions } from "@snapcap/feed";
import type { FriendsEvent, FriendsEvents } from "./events/events.ts";
import type {
  Friend,
  FriendChange,
  FriendSource,
  FriendsSnapshot,
  FriendsUser,
  NamedUser,
  ReceivedRequest,
  SentRequest,
  StoredFriends,
} from "./records.ts";

/** How much of the history is kept. */
export interface HistoryRetention {
  /** Drops the changes that are older than this. Default: the latest 100,000 are kept. */
  keepDays?: number | undefined;
}

/** Whose friends are meant, and where their journal is kept. */
export interface FriendsOptions extends FeedOptions {
  /** The session, such as `createSession()` of `@snapcap/auth` makes. */
  rpc: Rpc;
  /** How much of the history is kept. */
  history?: HistoryRetention | undefined;
  /** Told of each sync that is recorded: when it began, and whether the history grew by it. */
  onSynced?: ((sync: { startedAt: number; foundNews: boolean }) => void) | undefined;
}

/** The options of `snapshot()` and its parts. */
export interface ReadOptions extends CallOptions {
  /** Syncs first if the last sync is older than this, and throws if that fails. */
  maxAgeMs?: number | undefined;
}

/** The options of `history()`. */
export interface FriendHistoryOptions extends CallOptions {
  /** Only changes that were seen at this time or later. */
  since?: Date | number | undefined;
  /** Only changes that were seen at this time or earlier. */
  until?: Date | number | undefined;
  /** Only this user's changes. */
  userId?: UserId | undefined;
  /** Only changes of these types. */
  types?: readonly FriendChange["type"][] | undefined;
  /** The most changes to give. Default: all. */
  limit?: number | undefined;
}

/** The options of `sendRequest()`. */
export interface SendRequestOptions extends CallOptions {
  /** Default `FriendSource.ADDED_BY_USERNAME`. */
  source?: FriendSource | undefined;
}

/** The options of `getUsers()`. */
export interface GetUsersOptions extends CallOptions {
  /** Fetches every id, cached or not. */
  refresh?: boolean | undefined;
}

/**
 * Each resolves once the service agrees, or throws `refused`. The next read shows the effect.
 * `block`, `unblock` and `remove` wait to see theirs, and throw the reason `no_effect` without one.
 */
export interface IFriendsMutations {
  /** Asks a user to be friends. */
  sendRequest(userId: UserId, options?: SendRequestOptions): Promise<void>;
  /** Accepts a received request. If that was withdrawn meanwhile, this sends the holder's own. */
  acceptRequest(userId: UserId, options?: CallOptions): Promise<void>;
  /** Turns a received request down. */
  rejectRequest(userId: UserId, options?: CallOptions): Promise<void>;
  /** Blocks a user, which also ends a friendship. */
  block(userId: UserId, options?: CallOptions): Promise<void>;
  /** Lifts a block. A friendship that it ended does not come back. */
  unblock(userId: UserId, options?: CallOptions): Promise<void>;
  /** Ends a friendship. The service is reported to ignore this, which gives `no_effect`. */
  remove(userId: UserId, options?: CallOptions): Promise<void>;
}

/** The graph is read from memory once synced. With nothing synced, a read syncs or throws. */
export interface IFriendsReads {
  /** Friends and requests, all from one moment. */
  snapshot(options?: ReadOptions): Promise<FriendsSnapshot>;
  /** The holder's mutual friends. */
  list(options?: ReadOptions): Promise<Friend[]>;
  /** The requests that wait for the holder's answer. */
  receivedRequests(options?: ReadOptions): Promise<ReceivedRequest[]>;
  /** The holder's requests that wait for an answer. */
  sentRequests(options?: ReadOptions): Promise<SentRequest[]>;
  /** The users whom the holder has blocked. */
  blocked(options?: ReadOptions): Promise<Friend[]>;
  /** When this client's last sync began, if it has synced. */
  readonly syncedAt: Date | undefined;
  /** The graph as it was last recorded, from the store alone. It needs no live session. */
  stored(options?: CallOptions): Promise<StoredFriends | undefined>;
  /** The recorded changes, newest first, from the store alone. It needs no live session. */
  history(options?: FriendHistoryOptions): AsyncIterableIterator<FriendChange>;
  /**
   * Fetches the graph, or throws, and records what changed. Overlapping calls share one sync. It
   * waits for no listener, and a store's failure goes to `onError`.
   */
  sync(options?: CallOptions): Promise<void>;
  /** As `sync()`, but a failure goes to `onError`, and reads serve what they had. */
  refresh(options?: CallOptions): Promise<void>;
  /** Finds users by name. A blank query gives `[]` with no request. */
  search(query: string, options?: CallOptions): Promise<FriendsUser[]>;
  /** One public profile for each id, in order. Only ids that are not cached are fetched. */
  getUsers(userIds: readonly UserId[], options?: GetUsersOptions): Promise<FriendsUser[]>;
}

/** Each event arrives at least once, across crashes. Only `watch()` polls. */
export interface IFriendsSubscriptions {
  /** Listens for one type. A listener that throws or rejects gets the event again. */
  on<Type extends keyof FriendsEvents>(
    event: Type,
    listener: FriendsEvents[Type],
    options?: CallOptions,
  ): Subscription;
  /** Listens for `change`. It is not called with the present graph at first. */
  onChange(listener: FriendsEvents["change"], options?: CallOptions): Unsubscribe;
  /** Polls, and yields every event. One counts as delivered when the next is asked for. */
  watch(options?: WatchOptions): AsyncIterableIterator<FriendsEvent>;
  /** Waits until what is synced was offered to the listeners and stored. Not for use inside one. */
  delivered(options?: CallOptions): Promise<void>;
}

/** The holder's friends and requests. */
export interface IFriendsManager extends IFriendsMutations, IFriendsReads, IFriendsSubscriptions {}

/** What `createMessaging` needs in order to name a message's sender. */
export interface NameSource {
  /** The names that are at hand for a user. It never rejects, and looks nobody up. */
  namesOf(userId: UserId): Promise<Omit<NamedUser, "userId"> | undefined>;
}
