import { inspectSession, type StoredFriends } from "@snapcap/native";
import { withClientOn } from "../account.ts";
import { Exit } from "../failure.ts";
import {
  type Graph,
  offlineFriends,
  refuseIfLoggedOut,
  storedGraph,
  syncedGraph,
} from "../friend-graph.ts";
import { collect, interruption as signal } from "../interruption.ts";
import { withProgress } from "../output/progress.ts";
import { warn } from "../output/streams.ts";
import { everyoneIn, recipientOf, senderOf } from "../people.ts";
import { type OpenStore, withStore } from "../store/open.ts";
import { exitCodeFor, explain } from "../wording.ts";
import type { FriendLists, FriendSource, History, SourceFlags } from "./source.ts";

/** The service's friends, or with `--offline` those of the last sync. */
export function withAccountFriends(
  flags: SourceFlags,
  work: (source: FriendSource) => Promise<void>,
): Promise<void> {
  return withStore(flags, (_store, opened) =>
    work({
      friends: async () => listsOf(await (flags.offline ? storedGraph : sync)(flags, opened)),
      history: (since) => history(flags, opened, since),
    }),
  );
}

function sync(flags: SourceFlags, opened: OpenStore): Promise<StoredFriends> {
  return withClientOn(opened, flags, ({ friends }) =>
    withProgress("Reading friends", () => syncedGraph(friends)),
  );
}

function listsOf({ snapshot, blocked }: Graph): FriendLists {
  return {
    friends: snapshot.mutuals.map((record) => ({ ...record, at: record.addedAt, record })),
    requests: snapshot.received.map((record) => ({
      ...senderOf(record),
      at: record.receivedAt,
      record,
    })),
    sent: snapshot.sent.map((record) => ({ ...recipientOf(record), record })),
    blocked: blocked.map((record) => ({ ...record, record })),
  };
}

async function history(flags: SourceFlags, opened: OpenStore, since?: Date): Promise<History> {
  await refuseIfLoggedOut(opened);
  const graph =
    (flags.offline ? undefined : await syncIfPossible(flags, opened)) ??
    (await storedGraph(flags, opened));
  const changes = await collect(offlineFriends(flags, opened).history({ since, signal }));
  return {
    source: "service",
    account: (await inspectSession(opened.store))?.username,
    asOf: graph.syncedAt,
    people: everyoneIn(graph),
    changes,
    async counts() {
      const { countsFromChanges } = await import("@snapcap/pages");
      return countsFromChanges(graph.snapshot.mutuals.length, graph.syncedAt, changes);
    },
  };
}

/** Gives `undefined` if the sync failed and the store has an older graph. */
async function syncIfPossible(
  flags: SourceFlags,
  opened: OpenStore,
): Promise<StoredFriends | undefined> {
  try {
    return await sync(flags, opened);
  } catch (error) {
    signal.throwIfAborted();
    const stored = await offlineFriends(flags, opened).stored({ signal });
    if (exitCodeFor(error) === Exit.usage || !stored) throw error;
    warn(`The latest changes may be missing. ${explain(error)}`);
    return undefined;
  }
}
