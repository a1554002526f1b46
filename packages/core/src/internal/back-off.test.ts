import { expect, test } from "vitest";
import { SnapcapError } from "../error.ts";
import { backOffMs } from "./back-off.ts";

const PAUSES = { firstMs: 500, maxMs: 3000 };
const asking = (retryAfterMs) => new SnapcapError("rate_limited", "Slow down.", { retryAfterMs });

test("doubles from the first pause up to the longest, however many failures there are", () => {
  const pauses = [1, 2, 3, 4, 5000].map((failures) => backOffMs(failures, PAUSES));
  expect(pauses).toEqual([500, 1000, 2000, 3000, 3000]);
});

test("keeps a first pause that is longer than the longest", () => {
  expect(backOffMs(3, { firstMs: 9000, maxMs: 3000 })).toBe(9000);
});

test("waits as long as the error asks, up to what a timer can hold", () => {
  const pauses = [100, 120_000, 2 ** 50].map((ms) => backOffMs(1, PAUSES, asking(ms)));
  expect(pauses).toEqual([500, 120_000, 2 ** 31 - 1]);
});
