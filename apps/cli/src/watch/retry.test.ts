import { SnapcapError } from "@snapcap/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withRetries } from "./retry.ts";

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers().restoreAllMocks());

async function failing(times, options, details = {}) {
  const [at, said] = [[], []];
  vi.spyOn(process.stderr, "write").mockImplementation((line) => said.push(line));
  const attempt = async () => {
    if (at.push(Date.now() / 1000) > times) return;
    throw new SnapcapError("rpc", `Failure ${at.length}.`, details);
  };
  const outcome = withRetries(attempt, { check() {}, ...options }).catch((e) => e.message);
  await vi.runAllTimersAsync();
  return { at, said, outcome: await outcome };
}

test("pauses double up to a minute, and only the first failure is reported", async () => {
  expect(await failing(9, {})).toEqual({
    at: [0, 0.5, 1.5, 3.5, 7.5, 15.5, 31.5, 63.5, 123.5, 183.5],
    said: [expect.stringContaining("Failure 1."), "snapcap: delivered at try 10.\n"],
    outcome: undefined,
  });
});

test("under --once three tries fit in five seconds, and then the last failure is thrown", async () => {
  expect(await failing(9, { once: true })).toEqual({
    at: [0, 0.5, 1.5],
    said: [],
    outcome: "Failure 3. The event comes again in the next run.",
  });
});

test.each([
  [false, 120_000, [0, 120, 240]],
  [true, 5000, [0, 5, 10]],
  [true, 120_000, [0]],
])("with once %s, a Retry-After of %i ms gives tries at %j s", async (once, retryAfterMs, at) => {
  expect((await failing(2, { once }, { retryAfterMs })).at).toEqual(at);
});

test("a webhook that is gone is not tried again", async () => {
  const { at, outcome } = await failing(9, {}, { reason: "webhook_gone" });
  expect([at, outcome]).toEqual([[0], "Failure 1. The event comes again in the next run."]);
});
