import { day, moment, month } from "./dates.ts";
import type { FriendCount } from "./friend-counts.ts";
import { counted } from "./html.ts";

const DAY_MS = 86_400_000;
/** The side of the square that the line is drawn in, which is then stretched to the page. */
const SIDE = 1000;

/** The chart's CSS. */
export const CHART_STYLE = `
.chart { display: block; width: calc(100% - 3.2rem); height: clamp(9rem, 32vw, 13rem);
  margin: 1.2rem .5rem 2rem 2.7rem }
.chart, .chart svg { overflow: visible }
.chart text { fill: var(--soft); font-size: .75rem }
.chart line { stroke: var(--line) }
.chart circle { fill: var(--accent) }
.chart .area { fill: var(--accent); opacity: .1 }
.chart .count { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round;
  vector-effect: non-scaling-stroke }
.chart .unknown { stroke-dasharray: 2 6; stroke-linecap: round }
@media (max-width: 24rem) { .chart .middle { display: none } }`;

/**
 * A chart of counts, oldest first. Labels are placed in percent and only the line is stretched,
 * so they keep their size on a phone. With `endsOnly`, what lies between the counts is unknown.
 */
export function chart(counts: readonly FriendCount[], { endsOnly }: { endsOnly: boolean }): string {
  const [first, last] = [counts[0], counts.at(-1)];
  if (!first || !last) return "";
  const levels = gridLevels(counts);
  const [low = 0, high = 1] = [levels[0], levels.at(-1)];
  const span = Number(last.at) - Number(first.at);
  const x = (at: Date): number => round(span > 0 ? (Number(at) - Number(first.at)) / span : 1);
  const y = (count: number): number => round((high - count) / (high - low));

  const grid = levels.map((level) => {
    const at = percent(y(level));
    const label = `<text x="-8" y="${at}" dy=".35em" text-anchor="end">${level.toLocaleString("en")}</text>`;
    return `<line x2="100%" y1="${at}" y2="${at}"/>${label}`;
  });
  // Of the counts that fall on one spot, the last is drawn, so the line has a greatest length.
  const spots = new Map(counts.map(({ at, count }) => [Math.round(x(at)), y(count)]));
  const steps = [...spots].map(([x, y]) => (endsOnly ? `L${x} ${y}` : `H${x}V${y}`));
  const line = `M0 ${y(first.count)}${steps.join("")}`;
  const paths = endsOnly
    ? `<path class="count unknown" d="${line}"/>`
    : `<path class="area" d="${line}V${SIDE}H0Z"/><path class="count" d="${line}"/>`;
  const dots = (endsOnly ? counts : [last]).map(
    ({ at, count }) => `<circle cx="${percent(x(at))}" cy="${percent(y(count))}" r="4"/>`,
  );
  const summary = [first, last].map(({ at, count }) => `${counted(count, "friend")} on ${day(at)}`);
  return `<svg class="chart" role="img" aria-label="From ${summary.join(" to ")}">
${grid.join("\n")}
${timeLabels(first.at, last.at)}
<svg viewBox="0 0 ${SIDE} ${SIDE}" preserveAspectRatio="none">${paths}</svg>
${dots.join("")}
</svg>`;
}

/** Round, whole numbers at even distances that enclose every count. */
function gridLevels(counts: readonly FriendCount[]): number[] {
  const least = counts.reduce((found, { count }) => Math.min(found, count), Infinity);
  const most = counts.reduce((found, { count }) => Math.max(found, count), least + 1);
  const rough = Math.max(1, (most - least) / 4);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  // The lowest count stays off the chart's floor, where it would look like none.
  const [from, to] = [Math.max(0, Math.ceil(least / step) - 1), Math.ceil(most / step)];
  return Array.from({ length: to - from + 1 }, (_, n) => (from + n) * step);
}

function timeLabels(from: Date, to: Date): string {
  const span = Number(to) - Number(from);
  const text = span > 180 * DAY_MS ? month : span > 2 * DAY_MS ? day : moment;
  const label = (at: Date, x: string, anchor: string): string =>
    `<text class="${anchor}" x="${x}" y="100%" dy="1.6em" text-anchor="${anchor}">${text(at)}</text>`;
  const middle = span > 2 * DAY_MS ? label(new Date(Number(from) + span / 2), "50%", "middle") : "";
  return label(from, "0", "start") + middle + label(to, "100%", "end");
}

function round(share: number): number {
  return Math.round(share * SIDE * 10) / 10;
}

function percent(position: number): string {
  return `${((position / SIDE) * 100).toFixed(2)}%`;
}
