import { getEventListeners } from "node:events";
import { SnapcapError } from "@snapcap/core";
import { expect, test, vi } from "vitest";
import { latch, listen, logService, syncAndDeliver, watchOnce } from "../test/logs.ts";

const failOn = (bad) => (line) => (bad.has(line) ? Promise.reject(new Error(line)) : undefined);

test("the first sync fires nothing, and later lines come in order, fetched once for all", async () => {
  const service = logService({ a: 1 });
  const feed = service.start();
  const [first, second] = [listen(feed), listen(feed)];
  await syncAndDeliver(feed);
  service.lengths = { a: 3, b: 1 };
  await syncAndDeliver(feed);
  expect([first, second, service.fetchedLines]).toEqual(Array(3).fill(["a2", "a3", "b1"]));
  expect(service.store.entries()).toEqual({ a: 3, b: 1 });
});

test("what changed with no listener waits for all who attach in the first one's tick", async () => {
  const service = logService({ a: 1, b: 1 });
  await service.synced();
  service.lengths = { a: 2 };
  const feed = await service.synced();
  expect([service.fetchedLines, service.store.entries()]).toEqual([[], { a: 1, b: 1 }]);

  const lines = listen(feed);
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
  const cuts = listen(feed, undefined, "cut");
  await feed.delivered();
  expect([lines, cuts]).toEqual([["a2"], ["b"]]);
});

test("types that nobody listens for are passed over", async () => {
  const service = logService({ a: 1 });
  const feed = await service.synced();
  listen(feed, undefined, "cut");
  service.lengths = { a: 2 };
  await syncAndDeliver(feed);
  expect(await watchOnce(service.start())).toEqual([]);
});

test("a failing listener gets the event again, in order, and holds up nobody", async () => {
  const service = logService();
  const feed = await service.synced();
  const bad = new Set(["a2"]);
  const [flaky, steady] = [listen(feed, failOn(bad)), listen(feed)];
  service.lengths = { a: 3, b: 1 };
  await syncAndDeliver(feed);
  await syncAndDeliver(feed);
  expect(service.store.entries()).toEqual({ a: 1, b: 1 });
  expect(service.errors.map((error) => error.message)).toEqual(["a2", "a2"]);

  bad.clear();
  await syncAndDeliver(feed);
  expect(flaky).toEqual(["a1", "a2", "b1", "a2", "a2", "a3"]);
  expect(steady).toEqual(["a1", "a2", "a3", "b1"]);
  expect(service.store.entries()).toEqual({ a: 3, b: 1 });
});

test("a restart repeats from the listener that is furthest behind", async () => {
  const service = logService();
  const feed = await service.synced();
  const early = new Set(["a1"]);
  listen(feed, failOn(early));
  listen(feed, failOn(new Set(["a3"])));
  service.lengths = { a: 4 };
  await syncAndDeliver(feed);
  early.clear();
  await syncAndDeliver(feed);
  expect(await watchOnce(service.start())).toEqual(expect.arrayContaining(["a3", "a4"]));
});

test("a listener that heard of a change hears of its undoing, though another never took it", async () => {
  const service = logService();
  const feed = await service.synced();
  listen(feed, failOn(new Set(["a1"])));
  const cuts = listen(feed, undefined, "cut");
  service.lengths = { a: 1 };
  await syncAndDeliver(feed);
  service.lengths = {};
  await syncAndDeliver(feed);
  expect(cuts).toEqual(["a"]);
});

test("a sync while one listener is slow does not count another's failure as delivery", async () => {
  const service = logService();
  const feed = await service.synced();
  const slow = latch();
  const flaky = listen(feed, failOn(new Set(["a1"])));
  listen(feed, () => slow);
  service.lengths = { a: 1 };
  await feed.sync();
  await vi.waitUntil(() => service.errors.length === 1, 30_000);
  await feed.sync();
  slow.open();
  await feed.delivered();
  expect([flaky, service.store.entries()]).toEqual([["a1", "a1"], {}]);
});

test("a listener that syncs and then throws does not spin", async () => {
  const service = logService();
  const feed = await service.synced();
  const heard = listen(feed, () => feed.sync().then(() => Promise.reject(new Error("down"))));
  service.lengths = { a: 1, b: 1 };
  await syncAndDeliver(feed);
  await feed.delivered();
  await feed.delivered();
  expect([heard, service.fetches]).toEqual([["a1", "b1"], 4]);
});

test("a listener that never settles stalls delivery only, and what came before is stored", async () => {
  const service = logService();
  const feed = await service.synced();
  const heard = listen(feed, (line) => line === "a2" && latch());
  service.lengths = { a: 3 };
  await feed.sync();
  await expect.poll(service.store.entries, { timeout: 30_000 }).toEqual({ a: 1 });
  await feed.sync();
  expect([heard, service.fetchedLines]).toEqual(Array(2).fill(["a1", "a2"]));
});

test("listeners that leave or join during delivery cost the others nothing", async () => {
  const service = logService();
  const feed = await service.synced();
  let late;
  const leaving = listen(feed, () => {
    leaving.off();
    late = listen(feed);
  });
  const steady = listen(feed);
  service.lengths = { a: 2, b: 1 };
  await syncAndDeliver(feed);
  expect([leaving, steady, late]).toEqual([["a1"], ["a1", "a2", "b1"], ["a2", "b1"]]);
});

test("when the last listener leaves, its event counts and the rest wait", async () => {
  const service = logService();
  const feed = await service.synced();
  const once = listen(feed, async () => once.off());
  service.lengths = { a: 2, b: 1 };
  await syncAndDeliver(feed);
  expect([once, await watchOnce(feed)]).toEqual([["a1"], ["a2", "b1"]]);
});

test.each([
  ["rpc", ["a1", "b1"]],
  ["rate_limited", ["a1"]],
])("after an %s error in a key's steps, a later sync goes on from there", async (code, before) => {
  const service = logService();
  const feed = await service.synced();
  const heard = listen(feed);
  service.beforeLine = async (line) => {
    if (line === "a2") throw new SnapcapError(code, "No.");
  };
  service.lengths = { a: 2, b: 1 };
  await expect(syncAndDeliver(feed)).rejects.toMatchObject({ code });
  expect(heard).toEqual(before);
  service.beforeLine = async () => {};
  await syncAndDeliver(feed);
  expect(heard.toSorted()).toEqual(["a1", "a2", "b1"]);
});

test("a subscription ends by its call or by its signal, and leaves nothing on that signal", () => {
  const feed = logService().start();
  const controller = new AbortController();
  const subscribe = () => feed.on("line", () => {}, { signal: controller.signal });
  const called = subscribe();
  called();
  called();
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  const aborted = subscribe();
  expect(aborted.signal.aborted).toBe(false);
  controller.abort();
  expect([called, aborted, subscribe()].map(({ signal }) => signal.aborted)).toEqual([
    true,
    true,
    true,
  ]);
});

test("nothing of an ended session reaches the next account's listeners", async () => {
  const service = logService();
  const feed = await service.synced();
  const slow = latch();
  const old = listen(feed, () => slow);
  service.lengths = { a: 2 };
  await feed.sync();
  await vi.waitUntil(() => old.length === 1, 30_000);
  await feed.sync();
  feed.rpc.end();
  feed.rpc.id = "ffffffff-4455-4677-8899-aabbccddeeff";
  const next = listen(feed);
  slow.open();
  await syncAndDeliver(feed);
  expect([old.off.signal.aborted, old, next]).toEqual([true, ["a1"], []]);
});
