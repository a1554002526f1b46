import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withResults } from "./page.ts";
import { toTable, withUnit } from "./table.ts";

const row = { work: "A <get>", beside: "x", unit: "ms", ours: [2, 4, 6], peer: [2, 2, 2] };
const rows = [
  { ...row, atMost: 1 },
  { ...row, atMost: 2 },
  { ...row, work: "A <get>: more" },
];

test.each([
  [0.0412, "ms", "41.2 µs"],
  [1234, "ms", "1.23 s"],
  [20_480, "bytes", "20 KiB"],
])("shows %d %s as %s", (value, unit, shown) => {
  expect(withUnit(value, unit)).toBe(shown);
});

test("a table gives each ratio with its spread, and marks a miss", () => {
  expect(toTable(rows).split("\n").slice(2)).toEqual([
    "| A <get> | x | 4 ms | 2 ms | 2 (1.5–2.5) | 1: **missed** |",
    "| The same | x | 4 ms | 2 ms | 2 (1.5–2.5) | 2 |",
    "| The same: more | x | 4 ms | 2 ms | 2 (1.5–2.5) | none |",
  ]);
});

test("new results replace the old, and the rest of the page stays", () => {
  const page = readFileSync(new URL("../../../../docs/performance.md", import.meta.url), "utf8");
  const written = withResults(withResults(page, "stale figures"), "$& fresh figures");
  expect(written).toContain("\n$& fresh figures\n");
  expect(written).not.toContain("stale figures");
  expect(written).toMatch(/^# Performance\n[\s\S]*\n## Method\n/);
  expect(() => withResults("# Performance", "")).toThrow("The page needs");
});
