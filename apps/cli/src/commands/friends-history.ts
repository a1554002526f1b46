import { isUuid } from "@snapcap/core";
import { isWithin, type TimeRange } from "../grammar/times.ts";
import { collect } from "../interruption.ts";
import { CHANGE_COLUMNS, type Change, LABELLED_COLUMNS } from "../lists/changes.ts";
import { keyOf, matching } from "../lists/people.ts";
import { matchUser, noSuchUser, parseUser } from "../match-user.ts";
import { writeList } from "../output/list.ts";
import { withFriends } from "../source/open.ts";
import type { History, SourceFlags } from "../source/source.ts";

interface HistoryFlags extends SourceFlags, TimeRange {
  type?: string[];
}

/** `snapcap friends history [user]` */
export function history(flags: HistoryFlags, argument?: string): Promise<void> {
  const user = argument === undefined ? undefined : parseUser(argument);
  return withFriends(flags, async (source) => {
    // A former username may be known only from before `since`.
    const all = await source.history(user ? undefined : flags.since);
    const key = user && findUser(user, all);
    const isWanted = ({ at, type, user }: Change): boolean =>
      (!key || keyOf(user) === key) && (flags.type?.includes(type) ?? true) && isWithin(flags, at);
    await writeList<Change>(flags, {
      records: all.changes.filter(isWanted),
      columns: all.source === "service" || all.comparedWith ? CHANGE_COLUMNS : LABELLED_COLUMNS,
      async *html(records) {
        const { friendHistoryPage } = await import("@snapcap/pages");
        const [changes, counts] = [await collect(records), await all.counts()];
        yield* friendHistoryPage({ ...all, changes, counts });
      },
      noun: "change",
      empty:
        all.source === "service" && all.changes.length === 0 && !flags.since
          ? "No change is recorded. The history starts at the first sync, and grows with each one."
          : "No changes.",
    });
  });
}

/** Whoever has the username now comes first, and then whoever had it. */
function findUser(user: string, { source, people, changes }: History): string {
  if (isUuid(user) && source === "service") return user;
  const former = changes.flatMap(({ user, previous }) => [user, { ...user, ...previous }]);
  const person = matchUser(user, people) ?? matchUser(user, former);
  if (person) return keyOf(person);
  throw noSuchUser(user, matching([...former, ...people], user));
}
