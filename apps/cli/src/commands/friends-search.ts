import type { FriendsUser, IFriendsManager } from "@snapcap/native";
import { withClient } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import { syncedGraph } from "../friend-graph.ts";
import type { ListFlags } from "../grammar/list-flags.ts";
import { interruption as signal } from "../interruption.ts";
import { personColumns } from "../lists/people.ts";
import { writeList } from "../output/list.ts";
import { withProgress } from "../output/progress.ts";
import { warn } from "../output/streams.ts";
import { explain } from "../wording.ts";

/** `snapcap friends search <query...>` */
export function search(flags: ListFlags, ...words: string[]): Promise<void> {
  return withClient(flags, async ({ friends }) => {
    const query = words.join(" ").trim();
    if (query === "") throw new Stop(Exit.usage, "The query is empty. Give a part of a name.");
    const records = await withProgress("Searching", async () => {
      const found = await friends.search(query, { signal });
      const mine = found.length > 0 ? await friendIds(friends) : undefined;
      return found.map((user) => ({ ...user, isFriend: mine?.has(user.userId) }));
    });
    await writeList<(typeof records)[number]>(flags, {
      records,
      columns: [
        ...personColumns((user: FriendsUser) => user),
        { field: "friend", title: "FRIEND", cell: ({ isFriend }) => (isFriend ? "friend" : "") },
      ],
      noun: "user",
      empty: "Nobody found.",
    });
  });
}

/** For marking friends among search results. A failure is only a warning, and gives `undefined`. */
async function friendIds(friends: IFriendsManager): Promise<Set<string> | undefined> {
  try {
    const { snapshot } = await syncedGraph(friends);
    return new Set(snapshot.mutuals.map(({ userId }) => userId));
  } catch (error) {
    signal.throwIfAborted();
    warn(`Your friends are not marked. ${explain(error)}`);
    return undefined;
  }
}
