import type { HistoryRow } from "@snapcap/pages";
import type { Column } from "../output/column.ts";
import { personColumns } from "./people.ts";

/** A change among friends. One between two downloads has no id. */
export interface Change extends HistoryRow {
  id?: string | undefined;
}

/** Each type's wording, and another for when the holder is known to have done it. */
const WORDS: Record<string, [words: string, byHolder?: string]> = {
  "friend:added": ["you became friends"],
  // The service does not say who ended it.
  "friend:removed": ["the friendship ended", "you ended the friendship"],
  "request:received": ["asked to be friends"],
  "request:cancelled": ["their request is gone"],
  "request:accepted": ["your request was accepted"],
  "request:sent": ["you sent a request"],
  "request:rejected": ["you turned their request down"],
  "user:blocked": ["you blocked them"],
  "user:unblocked": ["no longer blocked", "you unblocked them"],
};

/** A change in words, to stand after the person's name. */
export function describeChange({ type, by, previous, user }: Change): string {
  if (type === "user:renamed") {
    const old = (["username", "displayName"] as const)
      .filter((field) => previous?.[field] && previous[field] !== user[field])
      .map((field) => previous?.[field]);
    return old.length > 0 ? `renamed from ${old.join(", ")}` : "renamed";
  }
  const [words = type, byHolder = words] = WORDS[type] ?? [];
  return by === "holder" ? byHolder : words;
}

/** The columns of `friends history`. */
export const CHANGE_COLUMNS: Column<Change>[] = [
  { field: "at", title: "TIME", cell: ({ at }) => at },
  { field: "type", title: "TYPE", cell: ({ type }) => type },
  ...personColumns<Change>(({ user }) => user),
  { field: "description", title: "WHAT", cell: describeChange },
  { field: "by", cell: ({ by }) => by },
  { field: "after", cell: ({ after }) => after },
  { field: "previousUsername", cell: ({ previous }) => previous?.username },
  { field: "previousDisplayName", cell: ({ previous }) => previous?.displayName },
  { field: "id", verbatim: true, cell: ({ id }) => id },
];

/** The columns for a single download, whose dates may not be those of the changes. */
export const LABELLED_COLUMNS: Column<Change>[] = [
  ...CHANGE_COLUMNS.map((column) =>
    column.field === "description" ? { ...column, cell: describeLabelled } : column,
  ),
  { field: "dateLabel", cell: ({ dateLabel }) => dateLabel },
];

function describeLabelled({ type, dateLabel = "no date" }: Change): string {
  return `${type === "friend:added" ? "friend" : "former friend"} (${dateLabel})`;
}
