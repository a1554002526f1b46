import { RECOMMENDED_THROTTLE_RULES, SnapcapError } from "@snapcap/native";
import { expect, test } from "vitest";
import { pauseAfter, pollingIntervalMs, restLeftMs, restMs } from "./pacing.ts";

test.each([
  [1, 30_000],
  [50, 312_500],
  [100_000, 625_000_000],
])("polls %i tenants every %i ms under the recommended rules", (tenants, ms) => {
  expect(pollingIntervalMs(RECOMMENDED_THROTTLE_RULES, tenants, 30_000)).toBe(ms);
});

test("rests longer after each failure, up to an hour", () => {
  const rests = [1, 2, 3, 4, 5000].map((failures) => restMs(1000, failures, new Error("x")));
  expect(rests).toEqual([0, 1000, 3000, 7000, 3_600_000]);
});

test("rests as long as the service asks, even past an hour", () => {
  const error = new SnapcapError("rate_limited", "x", { retryAfterMs: 86_400_000 });
  expect(restMs(1000, 1, error)).toBe(86_400_000);
});

test("a pause holds for its length, and ends if a wrong clock set it further ahead", () => {
  const [DAY, YEAR] = [86_400_000, 365 * 86_400_000];
  const error = new SnapcapError("rate_limited", "x", { retryAfterMs: DAY });
  const pause = pauseAfter(error, undefined, { now: YEAR, intervalMs: 1000 });
  const times = [YEAR, YEAR - 5000, YEAR + DAY, 0];
  expect(times.map((now) => restLeftMs(pause, now))).toEqual([DAY, DAY + 5000, 0, 0]);
  // As an earlier release stored it.
  const left = [3_600_000, YEAR].map((until) => restLeftMs({ failures: 9, until }, 0));
  expect(left).toEqual([3_600_000, 0]);
});
