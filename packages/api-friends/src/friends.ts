import { type CallOptions, parseId, parseOptions, type Rpc, type UserId } from "@snapcap/core";
import type { Subscription, Unsubscribe, WatchOptions } from "@snapcap/feed";
import * as z from "zod";
import { EVENT_TYPES, type FriendsEvent, type FriendsEvents } from "./events.ts";
import type { Graph } from "./graph.ts";
import { type FriendsOptions, LiveGraph } from "./live-graph.ts";
import type { GetUsersOptions, IFriendsManager, SendRequestOptions } from "./manager-types.ts";
import type { Mutation } from "./mutations.ts";
import {
  type Friend,
  FriendSource,
  type FriendsSnapshot,
  type FriendsUser,
  type ReceivedRequest,
  type SentRequest,
} from "./records.ts";
import { listOf, receivedOf, sentOf, toSnapshot } from "./snapshot.ts";
import { Profiles, searchUsers } from "./users.ts";

const aFunction = z.custom((value) => typeof value === "function", "must be a function");
const friendsOptions = z.object({ rpc: z.object({ call: aFunction }, "must be a session") });
const callOptions = z.object({ signal: z.instanceof(AbortSignal).optional() }).default({});
const sendOptions = z.object({ source: z.enum(FriendSource).optional() }).default({});
const usersOptions = z.object({ refresh: z.boolean().optional() }).default({});
const eventType = z.enum(EVENT_TYPES);
const aList = z.array(z.unknown());
const aText = z.string();

const checked = (options: unknown): CallOptions => parseOptions(callOptions, options, "options");

/** Checks each caller's arguments, and hands the work on. */
class FriendsManager implements IFriendsManager {
  readonly #rpc: Rpc;
  readonly #live: LiveGraph;
  #profiles: { holder: UserId; cache: Profiles } | undefined;

  constructor(options: FriendsOptions) {
    parseOptions(friendsOptions, options, "options");
    this.#live = new LiveGraph(options);
    this.#rpc = options.rpc;
    this.#rpc.onSessionEnd(() => {
      this.#profiles = undefined;
    });
  }

  async sendRequest(userId: UserId, options?: SendRequestOptions): Promise<void> {
    const { source = FriendSource.ADDED_BY_USERNAME } = parseOptions(
      sendOptions,
      options,
      "options",
    );
    await this.#live.mutate(
      { kind: "add", id: parseId(userId, "userId"), source },
      checked(options),
    );
  }

  async acceptRequest(userId: UserId, options?: CallOptions): Promise<void> {
    const source = FriendSource.ADDED_BY_ADDED_ME_BACK;
    await this.sendRequest(userId, { ...checked(options), source });
  }

  rejectRequest(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate("reject", userId, options);
  }

  block(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate("block", userId, options);
  }

  unblock(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate("unblock", userId, options);
  }

  remove(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate("remove", userId, options);
  }

  snapshot(options?: CallOptions): Promise<FriendsSnapshot> {
    return this.#read(toSnapshot, options);
  }

  list(options?: CallOptions): Promise<Friend[]> {
    return this.#read((graph) => listOf(graph, "mutual"), options);
  }

  receivedRequests(options?: CallOptions): Promise<ReceivedRequest[]> {
    return this.#read(receivedOf, options);
  }

  sentRequests(options?: CallOptions): Promise<SentRequest[]> {
    return this.#read(sentOf, options);
  }

  blocked(options?: CallOptions): Promise<Friend[]> {
    return this.#read((graph) => listOf(graph, "blocked"), options);
  }

  async sync(options?: CallOptions): Promise<void> {
    await this.#live.feed.sync(checked(options));
  }

  async refresh(options?: CallOptions): Promise<void> {
    await this.#live.refresh(checked(options));
  }

  async search(query: string, options?: CallOptions): Promise<FriendsUser[]> {
    return searchUsers(this.#rpc, parseOptions(aText, query, "query"), checked(options));
  }

  async getUsers(userIds: readonly UserId[], options?: GetUsersOptions): Promise<FriendsUser[]> {
    const ids = parseOptions(aList, userIds, "userIds").map((id, n) =>
      parseId(id, `userIds[${n}]`),
    );
    const { refresh } = parseOptions(usersOptions, options, "options");
    const { signal } = checked(options);
    signal?.throwIfAborted();
    if (ids.length === 0) return [];
    const holder = await this.#rpc.userId({ signal });
    if (this.#profiles?.holder !== holder) this.#profiles = { holder, cache: new Profiles() };
    return this.#profiles.cache.get(this.#rpc, ids, { refresh, signal });
  }

  on<Type extends keyof FriendsEvents>(
    event: Type,
    listener: FriendsEvents[Type],
    options?: CallOptions,
  ): Subscription {
    const type = parseOptions(eventType, event, "event");
    parseOptions(aFunction, listener, "listener");
    const call = listener as (...payload: unknown[]) => unknown;
    const callback = (heard: FriendsEvent): unknown =>
      "lastKnown" in heard ? call(heard.payload, heard.lastKnown) : call(heard.payload);
    return this.#live.feed.on(type, callback, checked(options));
  }

  onChange(listener: FriendsEvents["change"], options?: CallOptions): Unsubscribe {
    return this.on("change", listener, options);
  }

  watch(options?: WatchOptions): AsyncIterableIterator<FriendsEvent> {
    return this.#live.feed.watch(options);
  }

  async delivered(options?: CallOptions): Promise<void> {
    await this.#live.feed.delivered(checked(options));
  }

  async #read<T>(part: (graph: Graph) => T, options: unknown): Promise<T> {
    return part(await this.#live.read(checked(options)));
  }

  async #mutate(
    kind: Exclude<Mutation["kind"], "add">,
    id: UserId,
    options: unknown,
  ): Promise<void> {
    await this.#live.mutate({ kind, id: parseId(id, "userId") }, checked(options));
  }
}

/** Makes the friends manager of one session. It does no I/O until it is used. */
export function createFriends(options: FriendsOptions): IFriendsManager {
  return new FriendsManager(options);
}
