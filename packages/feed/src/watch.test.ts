import { SnapcapError } from "@snapcap/core";
import { afterEach, expect, test, vi } from "vitest";
import { listen, logService, syncAndDeliver, watchOnce } from "../test/logs.ts";

const DONE = { done: true, value: undefined };

afterEach(() => vi.useRealTimers());

async function behindBy(lengths) {
  const service = logService();
  await service.synced();
  service.lengths = lengths;
  return service;
}

/** Starts a watch on fake timers, and notes when each poll is made. */
async function pollTimes(options, failure = (_poll) => undefined) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 });
  const service = logService();
  const times = [];
  service.beforeReply = async () => {
    const error = failure(times.push(Date.now()));
    if (error) throw error;
  };
  const watcher = service.start().watch(options);
  const next = watcher.next();
  await new Promise(setImmediate);
  return { service, times, watcher, next };
}

test("once ends with nothing changed, and with changes only when they are stored", async () => {
  const service = await behindBy({});
  expect(await watchOnce(service.start())).toEqual([]);
  service.lengths = { a: 2 };
  expect([await watchOnce(service.start()), service.store.entries()]).toEqual([
    ["a1", "a2"],
    { a: 2 },
  ]);
});

test("once throws a failed sync to its caller, not to onError", async () => {
  const service = logService();
  service.beforeReply = () => Promise.reject(new SnapcapError("network", "Down."));
  await expect(watchOnce(service.start())).rejects.toMatchObject({ code: "network" });
  expect(service.errors).toEqual([]);
});

test("a break stores what was confirmed, and the event in hand comes again", async () => {
  const service = await behindBy({ a: 3 });
  const feed = service.start();
  for await (const { payload } of feed.watch()) if (payload === "a2") break;
  expect(service.store.entries()).toEqual({ a: 1 });
  expect(await watchOnce(feed)).toEqual(["a2", "a3"]);
});

test("an abort in the loop's body confirms that event, and throws the signal's reason", async () => {
  const service = await behindBy({ a: 2 });
  const controller = new AbortController();
  const loop = async () => {
    for await (const _ of service.start().watch(controller)) controller.abort(new Error("enough"));
  };
  await expect(loop()).rejects.toThrow("enough");
  expect(service.store.entries()).toEqual({ a: 1 });
});

test("a watcher that is aborted and abandoned, or returned unread, holds nobody up", async () => {
  const service = await behindBy({ a: 2 });
  const feed = service.start();
  const controller = new AbortController();
  await feed.watch().return();
  await feed.watch(controller).next();
  controller.abort();
  expect(await watchOnce(feed)).toEqual(["a1", "a2"]);
});

test("a signal that is already aborted makes no request", async () => {
  const service = logService();
  const signal = AbortSignal.abort(new Error("enough"));
  await expect(service.start().watch({ signal }).next()).rejects.toThrow("enough");
  expect(service.fetches).toBe(0);
});

test("a watcher hears the replay though it is read later than a listener", async () => {
  const feed = await (await behindBy({ a: 1 })).synced();
  const watcher = feed.watch({ once: true });
  const heard = listen(feed);
  await vi.waitUntil(() => heard.length === 1, 30_000);
  expect([(await watcher.next()).value.payload, await watcher.next()]).toEqual(["a1", DONE]);
  await syncAndDeliver(feed);
  expect(heard).toEqual(["a1"]);
});

test("it polls at once and then every 30 s, and leaves no timer when it is returned", async () => {
  const { times, watcher, next } = await pollTimes();
  await vi.advanceTimersByTimeAsync(65_000);
  expect([await watcher.return(), await next]).toEqual([DONE, DONE]);
  expect([times, vi.getTimerCount()]).toEqual([[0, 30_000, 60_000], 0]);
});

test("an outage doubles the pause up to five minutes, and a good poll resets it", async () => {
  const down = (poll) => poll <= 4 && new SnapcapError("network", "Down.");
  const { service, times, watcher } = await pollTimes({ intervalMs: 50_000 }, down);
  await vi.advanceTimersByTimeAsync(960_000);
  await watcher.return();
  expect(times.map((ms) => ms / 1000)).toEqual([0, 100, 300, 600, 900, 950]);
  expect(service.errors).toHaveLength(4);
});

test.each([
  [3_600_000, [0, 3_600_000]],
  [365 * 86_400_000, [0]],
])("a wish to wait %i ms is honoured", async (retryAfterMs, expected) => {
  const limited = () => new SnapcapError("rate_limited", "Wait.", { retryAfterMs });
  const { times, watcher } = await pollTimes({}, limited);
  await vi.advanceTimersByTimeAsync(4_000_000);
  await watcher.return();
  expect(times).toEqual(expected);
});

test("a slow consumer makes polling and fetching wait", async () => {
  const { service, times, watcher, next } = await pollTimes({ intervalMs: 10 });
  service.lengths = { a: 1000 };
  await vi.advanceTimersByTimeAsync(60_000);
  expect([(await next).value.payload, times, service.fetchedLines]).toEqual([
    "a1",
    [0, 10],
    ["a1"],
  ]);
  await watcher.return();
});

test("a dead session throws", async () => {
  const service = logService();
  service.beforeReply = () => Promise.reject(new SnapcapError("sign_in_required", "Dead."));
  await expect(service.start().watch().next()).rejects.toMatchObject({ code: "sign_in_required" });
});

test("a logout ends a watch quietly, and fails a once that it cuts short", async () => {
  const feed = (await behindBy({ a: 2 })).start();
  const [endless, once] = [feed.watch(), feed.watch({ once: true })];
  await Promise.all([endless.next(), once.next()]);
  feed.rpc.end();
  expect(await endless.next()).toEqual(DONE);
  await expect(once.next()).rejects.toMatchObject({ code: "sign_in_required" });
});

test.each([0, -1, Number.NaN, 2 ** 31, "30"])("intervalMs %s is a config error", (intervalMs) => {
  expect(() => logService().start().watch({ intervalMs })).toThrow(/^options\.intervalMs/);
});
