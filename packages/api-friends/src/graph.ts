import { SnapcapError, type UserId } from "@snapcap/core";
import {
  fromPairId,
  type IncomingFriendSyncResponse,
  LinkType,
  type PairId,
  type SyncFriendDataResponse,
  SyncType,
} from "@snapcap/proto";
import { type FriendRecord, friendRecord, type RequestRecord, requestRecord } from "./from-wire.ts";
import type { FriendLinkType } from "./records.ts";

/** The holder's mutual friends, sent requests and blocked users. */
export type Roster = ReadonlyMap<UserId, FriendRecord>;

/** Those who added the holder. */
export interface Inbox {
  readonly pending: ReadonlyMap<UserId, RequestRecord>;
  /** Those whom the service still lists, as rejected or accepted. */
  readonly answered: ReadonlySet<UserId>;
}

/** All that the two syncs tell. A graph is never changed: each step makes a new one. */
export interface Graph extends Inbox {
  readonly roster: Roster;
}

/** A record of any other link type is in none of the holder's lists. */
export const LISTED: ReadonlyMap<number, FriendLinkType> = new Map([
  [LinkType.FRIEND, "mutual"],
  [LinkType.PENDING, "added"],
  [LinkType.BLOCKED, "blocked"],
]);

/** A reply that names no sync type is taken as full after an empty token. That is our guess. */
export function isFull({ outgoing }: SyncFriendDataResponse, token: string): boolean {
  const type = outgoing?.metadata?.syncType;
  return type === SyncType.FULL || (token === "" && type !== SyncType.DELTA);
}

/** A full reply replaces the roster; a delta changes only the records that it holds. */
export function applyRoster(
  roster: Roster | undefined,
  reply: SyncFriendDataResponse,
  asked: { token: string; holder: UserId },
): Roster {
  const full = isFull(reply, asked.token);
  if (!reply.outgoing && full) throw senseless("holds no roster");
  const records = identified(reply.outgoing?.friends ?? []);
  if (roster && !full && records.length === 0) return roster;

  const next = new Map(full ? undefined : roster);
  for (const [id, friend] of records) {
    const type = LISTED.get(friend.linkType);
    if (type && id !== asked.holder) next.set(id, friendRecord(id, type, friend));
    else next.delete(id);
  }
  return next;
}

export function readInbox(reply: IncomingFriendSyncResponse, holder: UserId): Inbox {
  const pending = new Map<UserId, RequestRecord>();
  const answered = new Set<UserId>();
  for (const [id, request] of identified(reply.incoming)) {
    const { ignored, linkType } = request;
    if (ignored || linkType === LinkType.FRIEND) answered.add(id);
    else if (linkType === LinkType.PENDING && id !== holder)
      pending.set(id, requestRecord(id, request));
  }
  return { pending, answered };
}

function isFriendOrBlocked(roster: Roster, id: UserId): boolean {
  const type = roster.get(id)?.friendType;
  return type === "mutual" || type === "blocked";
}

/** Whether a user has no open request, and nothing that the holder did explains why. */
export function isWithdrawn({ roster, pending, answered }: Graph, id: UserId): boolean {
  return !pending.has(id) && !answered.has(id) && !isFriendOrBlocked(roster, id);
}

/** The two syncs can straddle a change, so the roster overrules a request that is still listed. */
export function openRequests({ roster, pending }: Graph): RequestRecord[] {
  return [...pending.values()].filter(({ fromUserId }) => !isFriendOrBlocked(roster, fromUserId));
}

/** A record without an id is skipped. If none has one, the list has changed shape, not emptied. */
function identified<T extends { id?: PairId | undefined }>(records: T[]): [UserId, T][] {
  const found: [UserId, T][] = [];
  for (const record of records) {
    const id = fromPairId(record.id);
    if (id) found.push([id, record]);
  }
  if (found.length === 0 && records.length > 0) throw senseless("holds records without ids");
  return found;
}

function senseless(what: string): SnapcapError {
  return new SnapcapError(
    "protocol",
    `The service's reply to a friend sync ${what}. Try again; if it lasts, upgrade snapcap.`,
  );
}
