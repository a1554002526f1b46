import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { atLeast, atMost } from "../harness/row.ts";
import { toChart } from "./chart.ts";
import { withUnit } from "./figures.ts";
import { withResults } from "./page.ts";
import { toTable } from "./table.ts";

const row = { work: "A <get>", beside: "x", unit: "ms", ours: [2, 4, 6], peer: [2, 2, 2] };
const rows = [{ ...row, target: atMost(1) }, { ...row, target: atLeast(1) }, row];

test.each([
  [0.0000412, "ms", "41.2 ns"],
  [1234, "ms", "1.23 s"],
  [20_480, "bytes", "20.0 KiB"],
  [41_234, "per second", "41,200/s"],
  [9999, "count", "9,999"],
])("shows %d %s as %s", (value, unit, shown) => {
  expect(withUnit(value, unit)).toBe(shown);
});

test("a table gives each ratio with its spread, and marks a miss", () => {
  expect(toTable(rows).split("\n").slice(2)).toEqual([
    "| A <get> | x | 4.00 ms | 2.00 ms | 2.00 (1.50–2.50) | at most 1: **missed** |",
    "|  | x | 4.00 ms | 2.00 ms | 2.00 (1.50–2.50) | at least 1: met |",
    "|  | x | 4.00 ms | 2.00 ms | 2.00 (1.50–2.50) | none |",
  ]);
});

test("a chart draws a miss to the left of the target, and no row that has none", () => {
  const chart = toChart(rows);
  const bars = [...chart.matchAll(/M([\d.]+) \d+H([\d.]+)" stroke="#\w+" stroke-width/g)];
  expect(bars.map(([, from, to]) => Math.sign(to - from))).toEqual([-1, 1]);
  expect(chart).toContain("A &lt;get>");
});

test("new results replace the old, and the rest of the page stays", () => {
  const page = readFileSync(new URL("../../../../docs/performance.md", import.meta.url), "utf8");
  const written = withResults(withResults(page, "stale figures"), "$& fresh figures");
  expect(written).toContain("\n$& fresh figures\n");
  expect(written).not.toContain("stale figures");
  expect(written).toMatch(/^# Performance\n[\s\S]*\n## Method\n/);
  expect(() => withResults("# Performance", "")).toThrow("The page needs");
});
