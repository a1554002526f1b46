import { type CallOptions, parseId, type UserId } from "@snapcap/core";
import {
  A_FUNCTION,
  AccountStore,
  parseOptions,
  signalIn,
  signalOf,
  untilAborted,
} from "@snapcap/core/internal";
import type { EventInfo, Subscription, Unsubscribe, WatchOptions } from "@snapcap/feed";
import { Channel, Watch } from "@snapcap/feed/internal";
import * as z from "zod";
import { FriendsAccount } from "./account.ts";
import { EVENT_TYPES, type FriendsEvent, type FriendsEvents } from "./events/events.ts";
import type { Graph } from "./graph/graph.ts";
import { friendsOfType, receivedOf, sentOf, toSnapshot } from "./graph/snapshot.ts";
import { type HistoryFilter, readHistory } from "./journal/history.ts";
import { Journal } from "./journal/journal.ts";
import type {
  FriendHistoryOptions,
  FriendsOptions,
  GetUsersOptions,
  IFriendsManager,
  NameSource,
  ReadOptions,
  SendRequestOptions,
} from "./manager-types.ts";
import type { Mutation } from "./mutations.ts";
import {
  FRIEND_CHANGE_TYPES,
  type Friend,
  type FriendChange,
  FriendSource,
  type FriendsSnapshot,
  type FriendsUser,
  type ReceivedRequest,
  type SentRequest,
  type StoredFriends,
} from "./records.ts";
import { Profiles, searchUsers } from "./users.ts";

const aFunction = z.custom(...A_FUNCTION);
const friendsOptions = z.object({
  rpc: z.object({ call: aFunction }, "must be a session"),
  history: z.object({ keepDays: orInfinity(z.number().positive(), "more than 0") }).optional(),
});
const readOptions = z.object({ maxAgeMs: orInfinity(z.number().min(0), "0 or more") }).default({});
const sendOptions = z.object({ source: z.enum(FriendSource).optional() }).default({});
const usersOptions = z.object({ refresh: z.boolean().optional() }).default({});
const aTime = z.union([z.date(), z.number()], "must be a Date").transform(Number);
const historyOptions = z.object({
  since: aTime.default(-Infinity),
  until: aTime.default(Infinity),
  types: z.array(z.enum(FRIEND_CHANGE_TYPES)).optional(),
  limit: orInfinity(z.int().min(0), "whole, and 0 or more").default(Infinity),
});
const eventType = z.enum(EVENT_TYPES);
const aList = z.array(z.unknown());
const aText = z.string();

function orInfinity(number: z.ZodType<number>, rule: string): z.ZodOptional<z.ZodType<number>> {
  return z.union([number, z.literal(Infinity)], `must be a number that is ${rule}`).optional();
}

/** Checks each caller's arguments, and hands the work on. */
class FriendsManager implements IFriendsManager, NameSource {
  /** `client.watch()` follows it together with that of messages. */
  readonly channel: Channel<string, FriendsEvent>;
  readonly #options: FriendsOptions;
  #account: FriendsAccount | undefined;

  constructor(options: FriendsOptions) {
    const { history } = parseOptions(friendsOptions, options, "options");
    this.#options = { ...options, history };
    const end = (): void => {
      this.#account?.end();
      this.#account = undefined;
    };
    const sync = (signal: AbortSignal): Promise<void> => this.sync({ signal });
    this.channel = new Channel({ name: "friends", records: true, sync, end }, options);
  }

  async sendRequest(userId: UserId, options?: SendRequestOptions): Promise<void> {
    const signal = signalIn(options);
    const { source = FriendSource.ADDED_BY_USERNAME } = parseOptions(
      sendOptions,
      options,
      "options",
    );
    await this.#mutate({ kind: "add", id: userId, source }, { signal });
  }

  acceptRequest(userId: UserId, options?: CallOptions): Promise<void> {
    const source = FriendSource.ADDED_BY_ADDED_ME_BACK;
    return this.#mutate({ kind: "add", id: userId, source }, options);
  }

  rejectRequest(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate({ kind: "reject", id: userId }, options);
  }

  block(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate({ kind: "block", id: userId }, options);
  }

  unblock(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate({ kind: "unblock", id: userId }, options);
  }

  remove(userId: UserId, options?: CallOptions): Promise<void> {
    return this.#mutate({ kind: "remove", id: userId }, options);
  }

  async snapshot(options?: ReadOptions): Promise<FriendsSnapshot> {
    return toSnapshot(await this.#read(options));
  }

  async list(options?: ReadOptions): Promise<Friend[]> {
    return friendsOfType(await this.#read(options), "mutual");
  }

  async receivedRequests(options?: ReadOptions): Promise<ReceivedRequest[]> {
    return receivedOf(await this.#read(options));
  }

  async sentRequests(options?: ReadOptions): Promise<SentRequest[]> {
    return sentOf(await this.#read(options));
  }

  async blocked(options?: ReadOptions): Promise<Friend[]> {
    return friendsOfType(await this.#read(options), "blocked");
  }

  get syncedAt(): Date | undefined {
    const at = this.#account?.reconciler.synced?.at;
    return at === undefined ? undefined : new Date(at);
  }

  async stored(options?: CallOptions): Promise<StoredFriends | undefined> {
    const head = (await this.#storedJournal(signalOf(options)))?.head;
    if (!head) return undefined;
    const { graph } = head.state;
    const blocked = friendsOfType(graph, "blocked");
    return { snapshot: toSnapshot(graph), blocked, syncedAt: new Date(head.syncedAt) };
  }

  history(options: FriendHistoryOptions = {}): AsyncIterableIterator<FriendChange> {
    const signal = signalIn(options);
    const { types, ...filter } = parseOptions(historyOptions, options, "options");
    const userId =
      options.userId === undefined ? undefined : parseId(options.userId, "options.userId");
    return this.#history({ ...filter, types, userId, signal });
  }

  async sync(options?: CallOptions): Promise<void> {
    const signal = signalOf(options);
    await (await this.#holder(signal)).sync(signal);
  }

  async refresh(options?: CallOptions): Promise<void> {
    const signal = signalOf(options);
    await this.sync({ signal }).catch((error) => {
      signal?.throwIfAborted();
      this.channel.report(error);
    });
  }

  async search(query: string, options?: CallOptions): Promise<FriendsUser[]> {
    const text = parseOptions(aText, query, "query");
    return searchUsers(this.#options.rpc, text, { signal: signalIn(options) });
  }

  async getUsers(userIds: readonly UserId[], options?: GetUsersOptions): Promise<FriendsUser[]> {
    const ids = parseOptions(aList, userIds, "userIds").map((id, n) =>
      parseId(id, `userIds[${n}]`),
    );
    const signal = signalOf(options);
    const { refresh } = parseOptions(usersOptions, options, "options");
    if (ids.length === 0) return [];
    const account = await this.#holder(signal);
    account.profiles ??= new Profiles();
    return account.profiles.get(this.#options.rpc, ids, { refresh, signal });
  }

  readonly namesOf: NameSource["namesOf"] = async (userId) => {
    const account = await this.#holder(undefined).catch(() => undefined);
    return account?.namesOf(userId);
  };

  on<Type extends keyof FriendsEvents>(
    event: Type,
    listener: FriendsEvents[Type],
    options?: CallOptions,
  ): Subscription {
    const type = parseOptions(eventType, event, "event");
    parseOptions(aFunction, listener, "listener");
    const call = listener as (...payload: unknown[]) => unknown;
    const callback = (heard: FriendsEvent, info: EventInfo): unknown =>
      heard.type === "friend:removed"
        ? call(heard.payload, heard.lastKnown, info)
        : call(heard.payload, info);
    return this.channel.on(type, callback, options);
  }

  onChange(listener: FriendsEvents["change"], options?: CallOptions): Unsubscribe {
    return this.on("change", listener, options);
  }

  watch(options?: WatchOptions): AsyncIterableIterator<FriendsEvent> {
    // A mistyped type would pass every event over, for good.
    parseOptions(z.array(eventType).min(1).optional(), options?.types, "options.types");
    return new Watch([this.channel], options);
  }

  async delivered(options?: CallOptions): Promise<void> {
    await this.channel.delivered(signalOf(options));
  }

  /** The holder's account. A session that has no bearer yet mints one first. */
  async #holder(signal: AbortSignal | undefined): Promise<FriendsAccount> {
    const id = await this.#options.rpc.userId({ signal });
    signal?.throwIfAborted();
    if (this.#account && this.#account.id !== id) this.channel.end();
    this.#account ??= new FriendsAccount(id, this.#options, this.channel);
    return this.#account;
  }

  async #read(options: ReadOptions | undefined): Promise<Graph> {
    const signal = signalOf(options);
    const { maxAgeMs } = parseOptions(readOptions, options, "options");
    return (await this.#holder(signal)).read({ signal, maxAgeMs });
  }

  async #mutate(mutation: Mutation, options: CallOptions | undefined): Promise<void> {
    const id = parseId(mutation.id, "userId");
    const signal = signalOf(options);
    await (await this.#holder(signal)).mutate({ ...mutation, id }, signal);
  }

  async *#history(filter: HistoryFilter): AsyncGenerator<FriendChange> {
    filter.signal?.throwIfAborted();
    const journal = await this.#storedJournal(filter.signal);
    if (journal) yield* readHistory(journal, filter);
  }

  /** The journal of the stored session's account, read afresh and only to be read. */
  async #storedJournal(signal: AbortSignal | undefined): Promise<Journal | undefined> {
    const { rpc, dataStore } = this.#options;
    const id = await (rpc.storedUserId ? rpc.storedUserId({ signal }) : rpc.userId({ signal }));
    if (!id) return undefined;
    const journal = new Journal(new AccountStore(id, dataStore, rpc), this.channel.report);
    await untilAborted(journal.refresh(), signal);
    return journal;
  }
}

/** Makes the friends manager of one session. It does no I/O until it is used. */
export function createFriends(options: FriendsOptions): IFriendsManager & NameSource {
  return new FriendsManager(options);
}
