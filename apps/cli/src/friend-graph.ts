import { type IFriendsManager, inspectSession, type StoredFriends } from "@snapcap/native";
import { createClient, OFFLINE_USER_AGENT, requireSession } from "./account.ts";
import { howToSignIn, snapcap } from "./advice.ts";
import { Exit, Stop } from "./failure.ts";
import type { GlobalFlags } from "./grammar/invocation.ts";
import { interruption as signal } from "./interruption.ts";
import { ago, readable } from "./output/cells.ts";
import { note } from "./output/streams.ts";
import { hasFriendHistory } from "./store/contents.ts";
import type { OpenStore } from "./store/open.ts";

/** Friends, requests and blocked users, from one moment. */
export type Graph = Pick<StoredFriends, "snapshot" | "blocked">;

/** Syncs, which also waits until the changes are recorded, and gives the result. */
export async function syncedGraph(friends: IFriendsManager): Promise<StoredFriends> {
  await friends.sync({ signal });
  return {
    syncedAt: friends.syncedAt ?? new Date(),
    snapshot: await friends.snapshot({ signal }),
    blocked: await friends.blocked({ signal }),
  };
}

/** The reads that use only the store. They work with a dead session, and send nothing. */
export function offlineFriends(
  flags: GlobalFlags,
  { store }: OpenStore,
): Pick<IFriendsManager, "stored" | "history"> {
  return createClient(flags, store, OFFLINE_USER_AGENT).friends;
}

/** The graph of the last sync. It says on stderr how old that is. */
export async function storedGraph(flags: GlobalFlags, opened: OpenStore): Promise<StoredFriends> {
  const stored = await offlineFriends(flags, opened).stored({ signal });
  if (!stored) {
    await refuseIfLoggedOut(opened);
    await requireSession(opened);
    const next = `Run ${snapcap("friends list")} once while you are online.`;
    throw new Stop(Exit.failure, `No friends are stored yet. ${next}`);
  }
  note(`snapcap: from the store, as of ${readable(stored.syncedAt)} (${ago(stored.syncedAt)}).`);
  return stored;
}

/** After a logout the history stays, but nothing in the store says which account to read it for. */
export async function refuseIfLoggedOut({ store }: OpenStore): Promise<void> {
  if ((await inspectSession(store)) || !(await hasFriendHistory(store))) return;
  throw new Stop(
    Exit.signIn,
    "You are logged out. Your friends and their history are still stored, and can be read once " +
      `you sign in to the same account. ${howToSignIn()} To delete them, run ` +
      `${snapcap("logout --erase")}.`,
  );
}
