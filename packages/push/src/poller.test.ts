import { SnapcapError } from "@snapcap/core";
import { sleep } from "@snapcap/core/internal";
import { Poller } from "@snapcap/feed/internal";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { livePauseMs } from "./live-loop.ts";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());
const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** A poller every 30 s. `times` are the seconds at which its syncs began. */
function start(work = async () => {}, syncedAt = () => undefined) {
  const [times, errors] = [[], []];
  const sync = () => work(times.push(Date.now() / 1000));
  const poller = new Poller({
    sync,
    syncedAt,
    report: (error) => errors.push(error),
    intervalMs: 30_000,
    pauseAfter: (...failed) => livePauseMs(30_000, ...failed),
    keepsAlive: true,
  });
  onTestFinished(() => poller.stop());
  return { poller, times, errors };
}

it("syncs at once, when asked, and an interval after the last, and leaves no timer", async () => {
  const { poller, times } = start();
  await pass(40);
  poller.request();
  await pass(40);
  poller.stop();
  await pass(0);
  expect([times, vi.getTimerCount()]).toEqual([[0, 30, 40, 70], 0]);
});

it("answers any number of requests during a sync with one more", async () => {
  const { poller, times } = start(() => sleep(1000));
  for (let left = 1000; left > 0; left--) poller.request();
  await pass(20);
  expect(times).toEqual([0, 1]);
});

it("slows down under a flood that never ends", async () => {
  const { poller, times } = start(() => sleep(10).then(() => poller.request()));
  await pass(10);
  expect(times).toHaveLength(19);
});

it.each([
  ["counts from somebody else's sync", 25_000, [0, 55]],
  ["does not trust a sync that lies in the future", 9e9, [0, 30, 60]],
])("%s", async (_name, syncedAt, expected) => {
  const { times } = start(undefined, () => syncedAt);
  await pass(60);
  expect(times).toEqual(expected);
});

it.each([
  ["rpc", undefined, [0, 1, 3, 7, 15, 31, 63]],
  ["rate_limited", undefined, [0, 30, 90]],
  ["rate_limited", 100_000, [0, 100]],
])(
  "backs off after %s (Retry-After %s), whatever frames come",
  async (code, retryAfterMs, expected) => {
    const { poller, times, errors } = start(async () => {
      throw new SnapcapError(code, "No.", { retryAfterMs });
    });
    for (let second = 0; second < 100; second++) await pass(1).then(() => poller.request());
    expect([times, errors.length]).toEqual([expected, expected.length]);
  },
);

it("lets a frame end the back-off after a network failure", async () => {
  const { poller, times } = start(async (nth) => {
    if (nth < 7) throw new SnapcapError("network", "No route.");
  });
  await pass(40);
  poller.request();
  await pass(0);
  expect(times).toEqual([0, 1, 3, 7, 15, 31, 40]);
});
