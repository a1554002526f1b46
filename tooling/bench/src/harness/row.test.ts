import { expect, test } from "vitest";
import { atLeast, atMost, below, isMissed } from "./row.ts";

test.each([
  [1.5, atLeast(1.5), false],
  [1.4999, atLeast(1.5), true],
  [1.2, atMost(1.2), false],
  [1.2001, atMost(1.2), true],
  [0.99, below(1), false],
  [1, below(1), true],
  [-3, atMost(15), true],
  [99, undefined, false],
])("a ratio of %d against %j is a miss: %s", (ratio, target, missed) => {
  expect(isMissed({ ours: [ratio], peer: [1], target })).toBe(missed);
});

test("judges the median round, not the best", () => {
  expect(isMissed({ ours: [1, 3, 3], peer: [1, 1, 1], target: atMost(2) })).toBe(true);
});
