import { isUuid } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { type FriendChange, inspectSession, type StoredFriends } from "@snapcap/native";
import { withClientOn } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import { offlineFriends, refuseIfLoggedOut, storedGraph } from "../friend-graph.ts";
import type { ListFlags } from "../grammar/list-flags.ts";
import { checkTimeRange } from "../grammar/times.ts";
import { interruption as signal } from "../interruption.ts";
import { CHANGE_COLUMNS } from "../lists/changes.ts";
import { matchUser, parseUser } from "../match-user.ts";
import { collect, writeList } from "../output/list.ts";
import { withProgress } from "../output/progress.ts";
import { warn } from "../output/streams.ts";
import { everyoneIn } from "../people.ts";
import { type OpenStore, withStore } from "../store/open.ts";
import { exitCodeFor, explain } from "../wording.ts";

interface HistoryFlags extends ListFlags {
  offline?: boolean;
  since?: Date;
  until?: Date;
  type?: FriendChange["type"][];
}

/** `snapcap friends history [user]` */
export function history(flags: HistoryFlags, user?: string): Promise<void> {
  const { since, until, type: types } = flags;
  checkTimeRange(flags);
  return withStore(flags, async (store, opened) => {
    await refuseIfLoggedOut(opened);
    const friends = offlineFriends(flags, opened);
    const graph =
      (flags.offline ? undefined : await syncIfPossible(flags, opened)) ??
      (await storedGraph(flags, opened));
    const userId =
      user === undefined ? undefined : await findUser(user, graph, friends.history({ signal }));
    await writeList<FriendChange>(flags, {
      records: friends.history({ since, until, types, userId, signal }),
      columns: CHANGE_COLUMNS,
      async *html(records) {
        const { friendHistoryPage } = await import("@snapcap/pages");
        const { countsFromChanges } = await import("@snapcap/pages");
        const { snapshot, syncedAt: asOf } = graph;
        // The chart counts back from today's friends, so it needs what the filters leave out.
        const all = await collect(friends.history({ since, signal }));
        yield* friendHistoryPage({
          account: (await inspectSession(store))?.username,
          source: "service",
          asOf,
          changes: await collect(records),
          counts: countsFromChanges(snapshot.mutuals.length, asOf, all),
        });
      },
      noun: "change",
      empty:
        "No change is recorded. The history starts at the first sync, and grows with each one.",
    });
  });
}

/** The graph just synced, or `undefined` if the sync failed and the store has an older one. */
async function syncIfPossible(
  flags: HistoryFlags,
  opened: OpenStore,
): Promise<StoredFriends | undefined> {
  let syncedAt: Date | undefined;
  const stored = (): Promise<StoredFriends | undefined> =>
    offlineFriends(flags, opened).stored({ signal });
  try {
    await withClientOn(opened, flags, async ({ friends }) => {
      await withProgress("Reading friends", () => friends.sync({ signal }));
      syncedAt = friends.syncedAt;
    });
  } catch (error) {
    signal.throwIfAborted();
    if (exitCodeFor(error) === Exit.usage || !(await stored())) throw error;
    warn(`The latest changes may be missing. ${explain(error)}`);
  }
  const graph = syncedAt && (await stored());
  return graph && syncedAt && { ...graph, syncedAt };
}

/** Whoever has the username now comes first, and then whoever had it. */
async function findUser(
  argument: string,
  graph: StoredFriends,
  changes: AsyncIterable<FriendChange>,
): Promise<string> {
  const user = parseUser(argument);
  if (isUuid(user)) return user;
  const namesIn = ({ user, previous }: FriendChange) => [user, { ...user, ...previous }];
  const person =
    matchUser(user, everyoneIn(graph)) ??
    matchUser(user, (await collect(changes)).flatMap(namesIn));
  if (person) return person.userId;
  const message = `Nobody in your lists or history has the username ${quote(user)}. Check its spelling.`;
  throw new Stop(Exit.failure, message);
}
