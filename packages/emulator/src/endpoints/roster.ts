import type { MessageInitShape } from "@bufbuild/protobuf";
import {
  AddSource,
  type FriendSchema,
  IncomingMode,
  incomingFriendSync,
  LinkType,
  SyncType,
  syncFriendData,
  toPairId,
} from "@snapcap/proto";
import { applyShortFault } from "../faults/fault.ts";
import type { Endpoint } from "../http/exchange.ts";
import { checkArgument } from "../http/grpc-web.ts";
import type { Account, Link } from "../state/account.ts";
import { serveCall } from "./call.ts";

const SUBTEXTS = new Map<number, string>([
  [AddSource.ADDED_BY_USERNAME, "By username"],
  [AddSource.ADDED_BY_SEARCH, "By search"],
  [AddSource.ADDED_BY_QR_CODE, "By code"],
]);

// The holder is on their own roster as a friend, so tests catch a client that does not drop them.
const OWN_LINK: Link = { type: LinkType.FRIEND, added: 0, addedBack: 0, changedAt: 0 };

export const rosterEndpoints: Endpoint[] = [
  serveCall(syncFriendData, ({ outgoing }, { holder, world: { clock }, behaviour, fault }) => {
    checkArgument(outgoing?.since.case === "token", "The token must be sent, even when empty.");
    const newToken = clock.token("roster", holder);
    if (fault?.type === "empty_roster") {
      return { outgoing: fault.delta ? { metadata: { newToken, syncType: SyncType.DELTA } } : {} };
    }

    const since = behaviour.alwaysFullSync
      ? undefined
      : clock.read("roster", holder, outgoing.since.value);
    const hasChanged = (other: Account, { type, changedAt }: Link): boolean => {
      if (since === undefined) return type !== LinkType.DELETED;
      return changedAt > since || (other.renamedAt > since && type !== LinkType.DELETED);
    };

    const friends = hasChanged(holder, OWN_LINK) ? [friendRecord(holder, OWN_LINK)] : [];
    for (const [other, link] of holder.roster) {
      if (hasChanged(other, link)) friends.push(friendRecord(other, link));
    }
    const syncType = since === undefined ? SyncType.FULL : SyncType.DELTA;
    return {
      outgoing: { metadata: { newToken, syncType }, friends: applyShortFault(friends, fault) },
    };
  }),

  serveCall(incomingFriendSync, (_request, { holder, fault }) => ({
    metadata: { mode: IncomingMode.WHOLE },
    incoming: applyShortFault([...holder.incoming], fault).map(
      ([other, { added, source, state }]) => ({
        id: toPairId(other.id),
        username: other.username,
        displayName: other.displayName,
        linkType: state === "accepted" ? LinkType.FRIEND : LinkType.PENDING,
        added: BigInt(added),
        subtext: SUBTEXTS.get(source) ?? "",
        ignored: state === "ignored",
      }),
    ),
  })),
];

/** A roster's record of another account. With no link it is typed as deleted: in no list. */
export function friendRecord(
  other: Account,
  link: Link | undefined,
): MessageInitShape<typeof FriendSchema> {
  return {
    id: toPairId(other.id),
    username: other.username,
    displayName: other.displayName,
    linkType: link?.type ?? LinkType.DELETED,
    added: BigInt(link?.added ?? 0),
    addedBack: BigInt(link?.addedBack ?? 0),
    legacyUsername: other.spec.legacyUsername ?? other.username,
  };
}
