import { SnapcapError, type UserId } from "@snapcap/core";
import {
  fromPairId,
  type IncomingFriendSyncResponse,
  IncomingMode,
  LinkType,
  type PairId,
  type SyncFriendDataResponse,
  SyncType,
  type Friend as WireFriend,
} from "@snapcap/proto";
import {
  type Act,
  type FriendRecord,
  friendRecord,
  type Graph,
  isFriendOrBlocked,
  isSameJson,
  LIST_BY_LINK_TYPE,
  type RequestRecord,
  type Roster,
  requestRecord,
} from "./graph.ts";

/** Those who added the holder. */
export interface Inbox {
  pending: ReadonlyMap<UserId, RequestRecord>;
  /** Those whom the service still lists, with the holder's answer. */
  answered: ReadonlyMap<UserId, Act>;
}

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
  const { metadata, friends = [] } = reply.outgoing ?? {};
  if (friends.length === 0) {
    if (!metadata?.newToken && !metadata?.syncType) throw badReply("holds no roster");
    if (!full && asked.token === "") throw badReply("is an empty update, not the whole list");
    if (!full && roster) return roster;
  }

  const listed = withIds(friends);
  const recordOf = (id: UserId, friend: WireFriend): FriendRecord | undefined => {
    const type = LIST_BY_LINK_TYPE.get(friend.linkType);
    return type && id !== asked.holder ? friendRecord(id, type, friend) : undefined;
  };
  // Most full replies repeat the last. Every later step skips a roster that is the same object.
  if (full && roster) {
    const known = roster.values();
    const isRepeated = listed.every(([id, friend]) => {
      const record = recordOf(id, friend);
      return record ? isSameJson(record, known.next().value) : !roster.has(id);
    });
    if (isRepeated && known.next().done) return roster;
  }

  const next = new Map(full ? undefined : roster);
  for (const [id, friend] of listed) {
    const record = recordOf(id, friend);
    if (record) next.set(id, record);
    else next.delete(id);
  }
  return next;
}

/** A partial reply says nothing of those whom it leaves out, so their `known` requests stay. */
export function readInbox(
  reply: IncomingFriendSyncResponse,
  holder: UserId,
  known?: Graph["requests"],
): Inbox {
  const pending = new Map(reply.metadata?.mode === IncomingMode.PARTIAL ? known : undefined);
  const answered = new Map<UserId, Act>();
  for (const [id, request] of withIds(reply.incoming)) {
    pending.delete(id);
    if (request.ignored) answered.set(id, "rejected");
    else if (request.linkType === LinkType.FRIEND) answered.set(id, "answered");
    else if (request.linkType === LinkType.PENDING && id !== holder) {
      pending.set(id, requestRecord(id, request));
    }
  }
  return { pending, answered };
}

/** The two replies can straddle a change, so the roster overrules a request that is still listed. */
export function toGraph(roster: Roster, { pending }: Inbox): Graph {
  const open = [...pending].filter(([id]) => !isFriendOrBlocked(roster.get(id)));
  return { roster, requests: new Map(open) };
}

/** A record without an id is skipped. If none has one, the list has changed shape, not emptied. */
function withIds<T extends { id?: PairId | undefined }>(records: T[]): [UserId, T][] {
  const found: [UserId, T][] = [];
  for (const record of records) {
    const id = fromPairId(record.id);
    if (id) found.push([id, record]);
  }
  if (found.length === 0 && records.length > 0) throw badReply("holds records without ids");
  return found;
}

function badReply(what: string): SnapcapError {
  return new SnapcapError(
    "protocol",
    `The service's reply to a friend sync ${what}. Try again; if it lasts, upgrade snapcap.`,
  );
}
