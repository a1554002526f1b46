import type { UserId } from "@snapcap/core";
import type * as wire from "@snapcap/proto";
import { LinkType } from "@snapcap/proto";
import type { Friend, FriendLinkType, NamedUser, ReceivedRequest } from "../records.ts";

/** A `Friend` as it is cached and stored: plain JSON, with its time in milliseconds. */
export type FriendRecord = Omit<Friend, "addedAt"> & { addedAt?: number };
/** A `ReceivedRequest` in the same form. */
export type RequestRecord = Omit<ReceivedRequest, "receivedAt"> & { receivedAt?: number };

/** The holder's mutual friends, sent requests and blocked users. */
export type Roster = ReadonlyMap<UserId, FriendRecord>;

/** All that a sync tells. A graph is never changed: each step makes a new one. */
export interface Graph {
  readonly roster: Roster;
  /** The requests that wait for the holder. None is from a friend or a blocked user. */
  readonly requests: ReadonlyMap<UserId, RequestRecord>;
}

/** How the holder stands to one user. For a stranger, neither is there. */
export interface Relation {
  link?: FriendRecord | undefined;
  request?: RequestRecord | undefined;
}

/**
 * What the holder did about a user, where two graphs alone would not show it. "accepted" is our
 * own mutation, which may have come too late; "answered" is the service's word that it did not.
 * A block counts as "rejected", since it turns a request down too.
 */
export type Act = "sent" | "accepted" | "answered" | "rejected";

/** A record of any other link type is in none of the holder's lists. */
export const LIST_BY_LINK_TYPE: ReadonlyMap<number, FriendLinkType> = new Map([
  [LinkType.FRIEND, "mutual"],
  [LinkType.PENDING, "added"],
  [LinkType.BLOCKED, "blocked"],
]);

const LAST_DATE_MS = 8_640_000_000_000_000n;

export function friendRecord(
  userId: UserId,
  friendType: FriendLinkType,
  friend: wire.Friend,
): FriendRecord {
  const { bitmojiAvatarId, bitmojiSelfieId } = friend;
  return withNonEmpty(
    { userId, username: friend.username || friend.legacyUsername, friendType },
    {
      displayName: friend.displayName,
      addedAt: time(friend.added) || time(friend.addedBack),
      isStoryMuted: friend.storyMuted,
      isPlusSubscriber: friend.plusSubscriber,
      bitmojiPublicInfo: nonEmpty({ bitmojiAvatarId, bitmojiSelfieId }),
    },
  );
}

export function requestRecord(fromUserId: UserId, request: wire.Incoming): RequestRecord {
  return withNonEmpty(
    { fromUserId, fromUsername: request.username },
    {
      fromDisplayName: request.displayName,
      receivedAt: time(request.added),
      sourceText: request.subtext,
    },
  );
}

export function relationOf({ roster, requests }: Graph, id: UserId): Relation {
  return { link: roster.get(id), request: requests.get(id) };
}

export function namesOf({ link, request }: Relation): Omit<NamedUser, "userId"> | undefined {
  const username = link ? link.username : request?.fromUsername;
  const displayName = link ? link.displayName : request?.fromDisplayName;
  return username ? withNonEmpty({ username }, { displayName }) : undefined;
}

export function isFriendOrBlocked(link: FriendRecord | undefined): boolean {
  return link?.friendType === "mutual" || link?.friendType === "blocked";
}

/** The graph with these users' relations replaced. */
export function withRelations(graph: Graph, relations: [UserId, Relation][]): Graph {
  if (relations.length === 0) return graph;
  const [roster, requests] = [new Map(graph.roster), new Map(graph.requests)];
  for (const [id, { link, request }] of relations) {
    if (link) roster.set(id, link);
    else roster.delete(id);
    if (request) requests.set(id, request);
    else requests.delete(id);
  }
  return { roster, requests };
}

/** The graph with these users as `other` has them. */
export function withUsersOf(graph: Graph, other: Graph, ids: UserId[]): Graph {
  return withRelations(
    graph,
    ids.map((id) => [id, relationOf(other, id)]),
  );
}

export function differsFor(a: Graph, b: Graph, id: UserId): boolean {
  return !isSameJson(relationOf(a, id), relationOf(b, id));
}

/** The users whose relation differs, those who are gone first. */
export function changedUsers(before: Graph, after: Graph): UserId[] {
  const gone: UserId[] = [];
  const others: UserId[] = [];
  for (const list of ["roster", "requests"] as const) {
    // A quiet delta keeps the roster itself, and so costs the same for any number of friends.
    if (before[list] === after[list]) continue;
    for (const id of before[list].keys()) {
      if (after[list].has(id)) continue;
      (after.roster.has(id) || after.requests.has(id) ? others : gone).push(id);
    }
    for (const [id, record] of after[list]) {
      if (!isSameJson(before[list].get(id), record)) others.push(id);
    }
  }
  return [...new Set([...gone, ...others])];
}

/** For objects of plain values. With `isDeepStrictEqual`, comparing a roster costs as much as decoding it. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  for (const name in a) if (!isSameJson(a[name], b[name])) return false;
  for (const name in b) if (!(name in a) && b[name] !== undefined) return false;
  return true;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Adds the fields that hold something: protobuf cannot tell empty, false or zero from absent. */
export function withNonEmpty<Base extends object, Fields extends object>(
  base: Base,
  fields: Fields,
): Base & Partial<Fields> {
  const result: Base & Partial<Fields> = base;
  for (const name in fields) if (fields[name]) (result as Partial<Fields>)[name] = fields[name];
  return result;
}

/** `undefined` if no field holds anything. */
export function nonEmpty<Fields extends object>(fields: Fields): Partial<Fields> | undefined {
  for (const name in fields) if (fields[name]) return withNonEmpty({}, fields);
  return undefined;
}

function time(ms: bigint): number {
  return ms > 0n && ms <= LAST_DATE_MS ? Number(ms) : 0;
}
