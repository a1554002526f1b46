import { isMissed, type Row, ratioOf } from "../harness/row.ts";
import { median } from "../harness/statistics.ts";
import { rounded, withUnit } from "./figures.ts";

const HEAD = ["Work", "Beside", "Ours", "Theirs", "Ratio (quartiles)", "Target"];

function cells(row: Row): string[] {
  const { work, beside, unit, ours, peer, target } = row;
  const ratio = ratioOf(row);
  const verdict = isMissed(row) ? "**missed**" : "met";
  return [
    work,
    beside,
    withUnit(median(ours), unit),
    withUnit(median(peer), unit),
    `${rounded(ratio.median)} (${rounded(ratio.low)}–${rounded(ratio.high)})`,
    target ? `${target.is} ${target.ratio}: ${verdict}` : "none",
  ];
}

/** A row for the terminal. */
export function toLine(row: Row): string {
  const [work, beside, ours, theirs, ratio, target] = cells(row);
  return `${work}: ${ours} ÷ ${theirs} (${beside}) = ${ratio}${row.target ? `, ${target}` : ""}`;
}

/** The rows in Markdown. Work that the row above has named is not named again. */
export function toTable(rows: readonly Row[]): string {
  const body = rows.map((row, at) =>
    cells(row.work === rows[at - 1]?.work ? { ...row, work: "" } : row),
  );
  return [HEAD, HEAD.map(() => "---"), ...body].map((line) => `| ${line.join(" | ")} |`).join("\n");
}
