import { quote } from "@snapcap/core/internal";
import type { MyData } from "@snapcap/my-data";
import { type FriendHistory, friendHistoryPage } from "@snapcap/pages";
import { checkTimeRange } from "../grammar/times.ts";
import { interruption as signal } from "../interruption.ts";
import { CHANGE_COLUMNS } from "../lists/changes.ts";
import { parseUser } from "../match-user.ts";
import { readable } from "../output/cells.ts";
import type { Column } from "../output/column.ts";
import { collect } from "../output/list.ts";
import { hint, note } from "../output/streams.ts";
import { changesBetween, countsOf, historyOf, type LabelledChange } from "./changes.ts";
import { type DownloadFlags, withDownloads, writeWithoutIds } from "./open.ts";

interface HistoryFlags extends DownloadFlags {
  since?: Date;
  until?: Date;
  type?: string[];
}

/** What the page shows, and the columns for the other formats. */
interface HistoryReport extends FriendHistory {
  changes: LabelledChange[];
  columns: Column<LabelledChange>[];
}

/** A single download's row says what its date is, since it may not be that of the change. */
const LABELLED_COLUMNS: Column<LabelledChange>[] = [
  ...CHANGE_COLUMNS.map((column) =>
    column.field === "description" ? { ...column, cell: describe } : column,
  ),
  { field: "dateLabel", cell: ({ dateLabel }) => dateLabel },
];

function describe({ type, dateLabel }: LabelledChange): string {
  return `${type === "friend:added" ? "friend" : "former friend"} (${dateLabel ?? "no date"})`;
}

/** `snapcap friends history [user] --from`, with one download or two. */
export function history(flags: HistoryFlags, argument?: string): Promise<void> {
  const username = argument === undefined ? undefined : parseUser(argument).toLowerCase();
  const { since, until, type: types } = flags;
  checkTimeRange(flags);
  const isWanted = ({ at, type, user }: LabelledChange): boolean =>
    (!username || user.username?.toLowerCase() === username) &&
    (!types?.length || types.includes(type)) &&
    (!since || (at !== undefined && at >= since)) &&
    (!until || (at !== undefined && at <= until));

  return withDownloads(flags, async (first, second) => {
    const { columns, ...report } = await (second ? compare(first, second) : readOne(first));
    await writeWithoutIds(flags, {
      records: report.changes.filter(isWanted),
      columns,
      async *html(records) {
        yield* friendHistoryPage({ ...report, changes: await collect(records) });
      },
      noun: "change",
      empty: "No changes.",
    });
    if (report.comparedWith) {
      const [from, to] = [report.comparedWith, report.asOf].map(readable);
      hint(`The downloads are of ${from} and ${to}. Each change happened at some time in between.`);
    }
  });
}

async function readOne(download: MyData): Promise<HistoryReport> {
  const { account, madeAt } = download;
  const lists = await download.friends({ signal });
  return {
    source: "download",
    account: account?.username,
    asOf: madeAt,
    changes: historyOf(lists),
    counts: countsOf({ lists, madeAt }),
    columns: LABELLED_COLUMNS,
  };
}

async function compare(first: MyData, second: MyData): Promise<HistoryReport> {
  const read = async (download: MyData) => ({
    lists: await download.friends({ signal }),
    madeAt: download.madeAt,
    account: download.account?.username,
  });
  const [a, b] = [await read(first), await read(second)];
  const [older, newer] = a.madeAt <= b.madeAt ? [a, b] : [b, a];
  // Only a warning, since the holder may have changed their username.
  if (a.account && b.account && a.account.toLowerCase() !== b.account.toLowerCase()) {
    const names = `${quote(a.account)} and ${quote(b.account)}`;
    note(`snapcap: warning: The downloads are of different usernames, ${names}.`);
  }
  return {
    source: "download",
    account: newer.account,
    asOf: newer.madeAt,
    comparedWith: older.madeAt,
    changes: changesBetween(older, newer),
    counts: [older, newer].map(({ madeAt, lists }) => ({
      at: madeAt,
      count: lists.friends.length,
    })),
    columns: CHANGE_COLUMNS,
  };
}
