import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createStoredThrottle } from "./index.ts";

const KEY = "local_snapcap:throttle";
const URL_OF_SYNC = "https://service.example/AtlasGw/SyncFriendData";
const RULE = { match: "/AtlasGw/SyncFriendData", minIntervalMs: 5000 };
const START = Date.UTC(2026, 0, 1);

beforeEach(() => vi.useFakeTimers({ now: START }));
afterEach(() => vi.useRealTimers());

function storeWith(value?) {
  const values = new Map(value && [[KEY, Buffer.from(value)]]);
  return {
    values,
    get: async (key) => values.get(key),
    set: async (key, bytes) => void values.set(key, bytes),
    delete: async (key) => void values.delete(key),
  };
}

/** When each request was let through, counted from the start. */
async function releases(...requests) {
  const times = requests.map((request) => request.then(() => Date.now() - START));
  await vi.runAllTimersAsync();
  return (await Promise.all(times)).sort((a, b) => a - b);
}

const gateOn = (dataStore, more?) => createStoredThrottle({ rules: [RULE], dataStore, ...more });

test("gates on one store share the floor, and say how long they wait", async () => {
  const [store, onWait] = [storeWith(), vi.fn()];
  const [a, b] = [gateOn(store), gateOn(store, { onWait })];
  expect(await releases(a(URL_OF_SYNC), b(URL_OF_SYNC), a(URL_OF_SYNC))).toEqual([0, 5000, 10_000]);
  expect(onWait.mock.calls[0][0]).toMatchObject({ rule: RULE, waitMs: 5000 });
});

test("a burst is shared too, and a request that matches no rule touches no store", async () => {
  const store = storeWith();
  await gateOn(store)("https://service.example/other");
  expect(store.values.size).toBe(0);
  const run = () => gateOn(store, { rules: [{ ...RULE, burst: 2 }] })(URL_OF_SYNC);
  expect(await releases(run(), run(), run())).toEqual([0, 0, 5000]);
});

test("a request that gives up costs the next one nothing", async () => {
  const [gate, caller] = [gateOn(storeWith()), new AbortController()];
  await gate(URL_OF_SYNC);
  const waiting = [1, 2].map(() => gate(URL_OF_SYNC, { signal: caller.signal }).catch(String));
  await vi.advanceTimersByTimeAsync(1000);
  caller.abort("enough");
  expect(await Promise.all(waiting)).toEqual(["enough", "enough"]);
  expect(await releases(gate(URL_OF_SYNC))).toEqual([5000]);
});

test("a slow write does not shorten the gap", async () => {
  const store = storeWith();
  vi.spyOn(store, "set").mockImplementationOnce(async (key, bytes) => {
    await new Promise((resolve) => setTimeout(resolve, 700));
    store.values.set(key, bytes);
  });
  expect(await releases(gateOn(store)(URL_OF_SYNC), gateOn(store)(URL_OF_SYNC))).toEqual([
    700, 5700,
  ]);
});

test("a clock that was set back costs one interval at most", async () => {
  const store = storeWith();
  vi.setSystemTime(START + 86_400_000);
  await gateOn(store)(URL_OF_SYNC);
  vi.setSystemTime(START);
  expect(await releases(gateOn(store)(URL_OF_SYNC))).toEqual([5000]);
});

test("opens version 1", async () => {
  const store = storeWith(
    readFileSync(new URL("../test/fixtures/budget-v1.json", import.meta.url)),
  );
  expect(await releases(gateOn(store)(URL_OF_SYNC))).toEqual([4000]);
});

test("a damaged record is started again", async () => {
  const store = storeWith('{"version":1,"fullAt":[[');
  expect(await releases(gateOn(store)(URL_OF_SYNC), gateOn(store)(URL_OF_SYNC))).toEqual([0, 5000]);
});

test("a newer record is reported and left, and the floor holds within the gate", async () => {
  const [store, onError] = [storeWith('{"version":2}'), vi.fn()];
  const gate = gateOn(store, { onError });
  expect(await releases(gate(URL_OF_SYNC), gate(URL_OF_SYNC))).toEqual([0, 5000]);
  expect(onError.mock.calls[0][0]).toMatchObject({
    code: "store",
    message: expect.stringContaining("newer"),
  });
  expect(`${store.values.get(KEY)}`).toBe('{"version":2}');
});

test("the floor holds within the gate on a store that cannot be written", async () => {
  const gate = gateOn(
    { ...storeWith(), set: () => Promise.reject(new Error("full")) },
    { onError() {} },
  );
  expect(await releases(gate(URL_OF_SYNC), gate(URL_OF_SYNC))).toEqual([0, 5000]);
});

test("does not bring back a record that was erased, and keeps the budget meanwhile", async () => {
  const store = storeWith();
  const gate = gateOn(store);
  await gate(URL_OF_SYNC);
  const waiting = [gate(URL_OF_SYNC), gate(URL_OF_SYNC)];
  store.values.clear();
  expect([await releases(...waiting), store.values.size]).toEqual([[5000, 10_000], 0]);

  // A new gate stores it again, and the two then share it.
  await vi.advanceTimersByTimeAsync(5000);
  await gateOn(store)(URL_OF_SYNC);
  expect(await releases(gate(URL_OF_SYNC))).toEqual([20_000]);
  expect(await releases(gateOn(store)(URL_OF_SYNC))).toEqual([25_000]);
});
