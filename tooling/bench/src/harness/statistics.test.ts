import { expect, test } from "vitest";
import { ratiosOf } from "./row.ts";
import { median, quantile } from "./statistics.ts";

const pairedRatios = (ours, peer) => ratiosOf({ ours, peer });
const summarize = (samples) => ({
  low: quantile(samples, 0.25),
  median: median(samples),
  high: quantile(samples, 0.75),
});

test("sorts by value, not as text, and leaves the samples as they were", () => {
  const samples = [100, 9, 20];
  expect(median(samples)).toBe(20);
  expect(samples).toEqual([100, 9, 20]);
});

test("interpolates between ranks", () => {
  expect(summarize([4, 1, 3, 2])).toEqual({ low: 1.75, median: 2.5, high: 3.25 });
  expect([0, 1].map((share) => quantile([4, 1, 3, 2], share))).toEqual([1, 4]);
});

test("gives one sample no spread", () => {
  expect(summarize([7])).toEqual({ low: 7, median: 7, high: 7 });
});

test("is not moved by one wild round", () => {
  expect(summarize([1, 2, 3, 4, 1e9])).toEqual({ low: 2, median: 3, high: 4 });
});

test.each([[[]], [[1, Number.NaN]], [[1 / 0]]])("refuses the samples %j", (samples) => {
  expect(() => median(samples)).toThrow("finite samples");
});

test("cancels a slow round that both sides shared", () => {
  expect(pairedRatios([2, 20, 3], [1, 10, 1.5])).toEqual([2, 2, 2]);
});

test("refuses sides with different numbers of rounds", () => {
  expect(() => pairedRatios([1, 2], [1])).toThrow("both sides");
});
