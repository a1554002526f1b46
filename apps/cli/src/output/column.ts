import type { Cell } from "./cells.ts";

/** One column of a list, in a table, in a pipe and in CSV. */
export interface Column<Item> {
  /** Its name in CSV's first row. */
  field: string;
  /** Its heading in a table. Without one, the column is in CSV only. */
  title?: string;
  cell(item: Item): Cell;
  /** Free text, which a table may cut short. What a person copies into a command never is. */
  shrinks?: boolean;
  /** Free text that is never cut: where it is too long for a table, it pushes the rest along. */
  overflows?: boolean;
  /** Written to CSV as it is: a checked id or a count. Other text is escaped for spreadsheets. */
  verbatim?: boolean;
}

/** The cells of the columns that a table or a line of text shows. */
export function shownCells<Item>(columns: readonly Column<Item>[], item: Item): Cell[] {
  return columns.filter(({ title }) => title).map((column) => column.cell(item));
}
