import { isMissed, type Row, ratiosOf, type Unit } from "../harness/row.ts";
import { median, quantile } from "../harness/statistics.ts";

const HEAD = ["Work", "Beside", "Ours", "Theirs", "Ratio (quartiles)", "Target"];
const SCALES: Record<Unit, Record<string, number>> = {
  ms: { s: 1000, ms: 1, µs: 1e-3 },
  bytes: { MiB: 2 ** 20, KiB: 2 ** 10, B: 1 },
};

function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** A sample in the largest unit that it fills. */
export function withUnit(value: number, unit: Unit): string {
  const scales = Object.entries(SCALES[unit]);
  const [name, size] = scales.find(([, size]) => value >= size) ?? scales.at(-1) ?? ["", 1];
  return `${rounded(value / size)} ${name}`;
}

function cells(row: Row): string[] {
  const { work, beside, unit, ours, peer, atMost } = row;
  const [low, middle, high] = [0.25, 0.5, 0.75].map((at) => rounded(quantile(ratiosOf(row), at)));
  return [
    work,
    beside,
    withUnit(median(ours), unit),
    withUnit(median(peer), unit),
    ours.length > 1 ? `${middle} (${low}–${high})` : `${middle}`,
    atMost ? `${rounded(atMost)}${isMissed(row) ? ": **missed**" : ""}` : "none",
  ];
}

/** The rows in Markdown. Work that the row above has named is not named again. */
export function toTable(rows: readonly Row[]): string {
  const body = rows.map((row, at) => {
    const above = rows[at - 1]?.work;
    const isSame = above !== undefined && row.work.startsWith(above);
    return cells(isSame ? { ...row, work: `The same${row.work.slice(above.length)}` } : row);
  });
  return [HEAD, HEAD.map(() => "---"), ...body].map((line) => `| ${line.join(" | ")} |`).join("\n");
}
