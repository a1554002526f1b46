import { CHART_STYLE, chart } from "./chart.ts";
import { clock, day, moment, timeElement } from "./dates.ts";
import { type Origin, pageEnd, pageStart } from "./frame.ts";
import type { FriendCount } from "./friend-counts.ts";
import { counted, escapeHtml, isolated } from "./html.ts";

/** Someone, by whichever names are known. */
export interface Named {
  userId?: string | undefined;
  username?: string | undefined;
  displayName?: string | undefined;
}

/** A change among friends, noticed `at` a time and made `after` another. */
export interface HistoryRow {
  type: string;
  at?: Date | undefined;
  after?: Date | undefined;
  user: Named;
  previous?: Named | undefined;
  by?: "holder" | undefined;
  /** What a download calls the date in `at`. */
  dateLabel?: string | undefined;
}

/** What the page shows. */
export interface FriendHistory extends Origin {
  /** The table's rows, newest first. */
  changes: readonly HistoryRow[];
  /** The chart's points, oldest first. With none there is no chart. */
  counts: readonly FriendCount[];
}

/** Each change's words and colour. None says who ended a friendship or a request: nobody knows. */
const CHANGES: Record<string, [words: string, color: string]> = {
  "friend:added": ["Became a friend", "green"],
  "friend:removed": ["No longer a friend", "red"],
  "request:received": ["Sent you a request", "accent"],
  "request:cancelled": ["Their request is gone", "soft"],
  "request:accepted": ["Accepted your request", "green"],
  "request:sent": ["You sent a request", "accent"],
  "request:rejected": ["You declined their request", "soft"],
  "user:blocked": ["You blocked them", "amber"],
  "user:unblocked": ["No longer blocked", "amber"],
  "user:renamed": ["Name changed", "violet"],
};

type Wording = { chart: string; when: string; notes: string[] };

const WORDING = {
  service: {
    chart: "Friends over time",
    when: "Noticed",
    notes: [
      "A change is dated when snapcap noticed it. One that was undone between two looks is not here.",
      "The service does not say who ended a friendship or a request.",
    ],
  },
  download: {
    chart: "Friends, by the date they were added",
    when: "Date in the file",
    notes: [
      "Whether everyone whom a download lists as a friend has added you back is not known.",
      "A download does not say who ended a friendship, or which of a former friend’s dates is its end. So each date has the file’s own label, and the chart leaves former friends out.",
    ],
  },
  comparison: {
    chart: "Friends in each download",
    when: "Noticed",
    notes: [
      "Downloads show what changed between them, but not when, or who ended a friendship.",
      "People are matched by username, so a changed username looks like one leaving and one coming.",
    ],
  },
};

/** The CSS of the chart and of tables of people. */
export const HISTORY_STYLE: string = `${CHART_STYLE}
.card { margin-top: 1rem; padding: 1.1rem clamp(.8rem, 3vw, 1.4rem); background: var(--card);
  border: 1px solid var(--line); border-radius: .9rem }
figure.card { break-inside: avoid }
.card figcaption { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem }
.card figcaption b { flex: none; font-size: 1.35rem; color: var(--accent) }
.card h2 { font-size: 1rem; font-weight: 600; break-after: avoid }
table { width: 100%; margin-top: .5rem; border-collapse: collapse; table-layout: fixed; font-size: .93rem }
th { color: var(--soft); font-size: .78rem; font-weight: 600; text-align: left }
th, td { padding: .5rem .6rem .5rem 0; vertical-align: baseline; overflow: clip }
tbody tr { border-top: 1px solid var(--line); break-inside: avoid }
td b { font-weight: 600 }
td small { display: block; font-size: .78rem }
td span::before { content: "●"; margin-right: .45em; color: var(--hue) }
@media screen and (max-width: 34rem) {
  thead { position: absolute; clip-path: inset(50%) }
  tbody tr { display: block; padding: .55rem 0 }
  td { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .5rem; padding: 0 }
  td:last-child { color: var(--soft); font-size: .78rem }
}
@media print { section.card { padding: 0; border: 0; margin-top: 1.5rem } }`;

/** The friend history as one HTML file, in pieces: a chart, and under it the table of changes. */
export function* friendHistoryPage(history: FriendHistory): Generator<string> {
  yield pageStart("Friend history", HISTORY_STYLE, history);
  yield* historyContent(history, history.changes);
  yield pageEnd(wordingOf(history).notes);
}

/** What the source lets a history say. */
export function wordingOf({ source, comparedWith }: Origin): Wording {
  return WORDING[comparedWith ? "comparison" : source === "service" ? source : "download"];
}

/** The chart, and a table of these of the history's changes. */
export function* historyContent(
  history: FriendHistory,
  rows: readonly HistoryRow[],
): Generator<string> {
  const { changes, counts, comparedWith } = history;
  const wording = wordingOf(history);
  const latest = counts.at(-1);
  if (latest) {
    const caption = `<h2>${wording.chart}</h2><b>${counted(latest.count, "friend")}</b>`;
    const drawing = chart(counts, { endsOnly: comparedWith !== undefined });
    yield `<figure class="card">\n<figcaption>${caption}</figcaption>\n${drawing}\n</figure>\n`;
  }
  yield `<section class="card">\n<h2>${counted(changes.length, "change")}</h2>\n`;
  if (rows.length > 0) {
    yield `<table>\n<thead><tr><th>Who</th><th>What</th><th>${wording.when}</th></tr></thead>\n<tbody>\n`;
    for (const change of rows) yield row(change);
    yield "</tbody>\n</table>\n";
  }
  yield "</section>\n";
}

function row(change: HistoryRow): string {
  return `<tr><td>${who(change.user)}</td><td>${what(change)}</td><td>${when(change)}</td></tr>\n`;
}

/** Someone's name, over their username. */
export function who({ displayName, username, userId }: Named): string {
  const [name = "Unknown", handle] = [displayName, username || userId].filter(Boolean);
  return `<b>${isolated(name)}</b>${handle ? small(isolated(handle)) : ""}`;
}

function what({ type, user, previous, by }: HistoryRow): string {
  const [words, color] = CHANGES[type] ?? [type, "soft"];
  const label = `<span class="${color}">${escapeHtml(words)}</span>`;
  const formerNames = (["displayName", "username"] as const).flatMap((field) => {
    const name = previous?.[field];
    return name && name !== user[field] ? [isolated(name)] : [];
  });
  if (formerNames.length > 0) return label + small(`was ${formerNames.join(", ")}`);
  return by === "holder" && type.startsWith("friend:") ? label + small("by you") : label;
}

function when({ at, after, dateLabel }: HistoryRow): string {
  if (!at) return "No date";
  const earliest = after && (day(after) === day(at) ? clock(after) : moment(after));
  const detail = dateLabel
    ? `“${escapeHtml(dateLabel)}”`
    : earliest && `happened after ${earliest}`;
  return timeElement(at, moment(at)) + (detail ? small(detail) : "");
}

function small(html: string): string {
  return `<small>${html}</small>`;
}
