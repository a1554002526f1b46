import { expect, test } from "vitest";
import { compare, isMissed } from "./row.ts";

test.each([
  [1.2, 1.2, false],
  [1.2001, 1.2, true],
  [-3, 15, true],
  [99, undefined, false],
])("a ratio of %d against at most %j is a miss: %s", (ratio, atMost, missed) => {
  expect(isMissed({ ours: [ratio], peer: [1], atMost })).toBe(missed);
});

test("judges the median round, not the best", () => {
  expect(isMissed({ ours: [1, 3, 3], peer: [1, 1, 1], atMost: 2 })).toBe(true);
});

test("compares what has a target, and nothing else", () => {
  const sides = [
    ["Ours", [{ ms: 1, bytes: 2 }]],
    ["theirs", [{ ms: 3, bytes: 4 }]],
  ];
  expect(compare(...sides, { bytes: 5 })).toEqual([
    { work: "Ours: peak memory", beside: "theirs", unit: "bytes", ours: [2], peer: [4], atMost: 5 },
  ]);
  expect(compare(...sides, { ms: 6, bytes: 5 }).map(({ ours }) => ours)).toEqual([[1], [2]]);
});
