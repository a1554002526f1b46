import { escapeControls } from "@snapcap/core";

/** One value of a row. */
export type Cell = string | Date | undefined;

/** One line of a pipe: tab-separated, with times in UTC, and no tab or newline inside a value. */
export function tabLine(cells: readonly Cell[]): string {
  const texts = cells.map((cell) => (cell instanceof Date ? (cell.toJSON() ?? "") : (cell ?? "")));
  return `${texts.map(escapeControls).join("\t")}\n`;
}

/** A value as a person reads it: a time is local, and to the minute. */
export function readable(cell: Cell): string {
  if (!(cell instanceof Date)) return escapeControls(cell ?? "");
  const local = new Date(cell.getTime() - cell.getTimezoneOffset() * 60_000);
  return local.toJSON()?.slice(0, 16).replace("T", " ") ?? "";
}
