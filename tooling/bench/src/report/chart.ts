import { isMissed, margin, type Row, ratioOf, type Target } from "../harness/row.ts";
import { rounded } from "./figures.ts";

const [WIDTH, LEFT, RIGHT, TOP, LINE] = [980, 540, 910, 70, 19];
const TICKS = [0.5, 1, 2, 4, 8];
const [LEAST, MOST] = [0.5, 8];

/** On a logarithmic axis; a margin beyond it is drawn at its end. */
function xOf(value: number): number {
  const share = Math.log(Math.min(Math.max(value, LEAST), MOST) / LEAST) / Math.log(MOST / LEAST);
  return Math.round(10 * (LEFT + share * (RIGHT - LEFT))) / 10;
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const safe = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${safe}</text>`;
}

function bar(row: Row, target: Target, y: number): string[] {
  const { low, median, high } = ratioOf(row);
  const room = margin(median, target);
  const [start, end] = [xOf(1), xOf(room)];
  const [colour, verdict] = isMissed(row) ? ["#c2410c", " missed"] : ["#2b6cb0", ""];
  return [
    text(LEFT - 10, y + 4, `${row.work} · ${row.beside}`, 'text-anchor="end"'),
    `<path d="M${start} ${y}H${end}" stroke="${colour}" stroke-width="11"/>`,
    `<path d="M${xOf(margin(low, target))} ${y}H${xOf(margin(high, target))}" stroke="#111"/>`,
    text(
      Math.max(start, xOf(margin(low, target)), xOf(margin(high, target))) + 6,
      y + 4,
      `${rounded(room)}×${verdict}`,
    ),
  ];
}

/** An SVG with one bar for each target: how far the median is on its good or bad side. */
export function toChart(rows: readonly Row[]): string {
  const judged = rows.flatMap((row) => (row.target ? { row, target: row.target } : []));
  const height = TOP + judged.length * LINE + 6;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 12}V${height - 10}" stroke="${tick === 1 ? "#111" : "#ddd"}"/>`,
    text(xOf(tick), TOP - 18, tick === 1 ? "target" : `${tick}×`, 'text-anchor="middle"'),
  ]);
  const title = "How many times better than its target each figure is (median and quartiles)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#111">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(WIDTH / 2, 24, title, 'text-anchor="middle" font-size="15" font-weight="bold"'),
    ...grid,
    ...judged.flatMap(({ row, target }, at) => bar(row, target, TOP + at * LINE)),
    "</svg>\n",
  ].join("\n");
}
