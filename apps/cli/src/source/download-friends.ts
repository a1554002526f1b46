import { quote } from "@snapcap/core/internal";
import { friendHistory, type MyData, type MyDataPerson, orderSnapshots } from "@snapcap/my-data";
import { interruption as signal } from "../interruption.ts";
import { readable } from "../output/cells.ts";
import { hint, note } from "../output/streams.ts";
import { kindOf, onlyOne, withDownloads } from "./downloads.ts";
import type { FriendSource, History, Listed, SourceFlags } from "./source.ts";

/** The friends of a download or an archive. The history spans all that `--from` names. */
export function withDownloadFriends(
  flags: SourceFlags,
  work: (source: FriendSource) => Promise<void>,
): Promise<void> {
  return withDownloads(flags, (downloads) =>
    work({
      async friends() {
        const lists = await onlyOne(downloads).friends({ signal });
        return {
          friends: lists.friends.map(listed),
          requests: lists.receivedRequests.map(listed),
          sent: lists.sentRequests.map(listed),
          blocked: lists.blocked.map(listed),
        };
      },
      history: async () => ({ ...(await history(downloads)), source: kindOf(flags.from) }),
    }),
  );
}

function listed(record: MyDataPerson): Listed {
  return { username: record.username, displayName: record.displayName, at: record.addedAt, record };
}

async function history(downloads: readonly MyData[]): Promise<Omit<History, "source">> {
  const given = [];
  for (const download of downloads) given.push(...(await download.friendSnapshots({ signal })));
  const { ordered, by } = orderSnapshots(given);
  const [oldest, newest] = [ordered[0], ordered.at(-1)];
  if (downloads.length > 1) {
    // Only a warning, since the holder may have changed their username.
    const accounts = new Set(given.flatMap(({ account }) => account?.toLowerCase() ?? []));
    if (accounts.size > 1) {
      const names = [...accounts].map(quote).join(" and ");
      note(`snapcap: warning: The downloads are of different usernames, ${names}.`);
    }
    if (by === "order given") {
      note("snapcap: nothing dates these downloads, so the first that you gave counts as older.");
    } else {
      const dates = ordered.map(({ madeAt }) => readable(madeAt)).join(" and ");
      hint(`The downloads are of ${dates}. Each change happened at some time in between.`);
    }
  }
  const { changes, counts } = friendHistory(ordered);
  return {
    account: newest?.account,
    asOf: newest?.madeAt ?? new Date(),
    comparedWith: oldest === newest ? undefined : oldest?.madeAt,
    people: ordered.flatMap(({ lists }): MyDataPerson[] => Object.values(lists).flat()),
    changes,
    counts: async () => counts,
  };
}
