import { expect, it } from "vitest";
import { minSyncIntervalMs, RECOMMENDED_THROTTLE_RULES } from "./index.ts";

it.each([
  ["the slower of a sync's two calls", RECOMMENDED_THROTTLE_RULES, 50, 250_000],
  ["both calls where one rule covers them", [{ match: "", minIntervalMs: 100 }], 10, 2000],
  ["no burst", [{ match: "/FriendRequests/", minIntervalMs: 100, burst: 50 }], 10, 1000],
  ["no rule for other calls", [{ match: "/search/", minIntervalMs: 100 }], 10, 0],
  ["nothing without rules", [], 10, 0],
])("counts %s", (_what, rules, tenants, expected) => {
  expect(minSyncIntervalMs(rules, tenants)).toBe(expected);
});

it.each([-1, 1.5, Number.NaN, "5"])("refuses %o tenants", (tenants) => {
  expect(() => minSyncIntervalMs([], tenants)).toThrow(expect.objectContaining({ code: "config" }));
});
