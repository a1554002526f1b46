import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ACCOUNT, KEY, listen, logService, syncAndDeliver, watchOnce } from "../test/logs.ts";

const fixture = readFileSync(new URL("../test/fixtures/baseline-v1.json", import.meta.url), "utf8");

test("the first sync has stored version 1 by the time it resolves", async () => {
  const service = logService({ a: 1, gone: 4 });
  await service.synced();
  expect(Buffer.from(service.store.values.get(KEY)).toString()).toBe(fixture);
});

test.each([
  ["as written", Buffer.from(fixture)],
  ["with a BOM and CRLF", Buffer.from(`\uFEFF${fixture}\r\n`)],
])("a version 1 baseline opens %s", async (_, bytes) => {
  const service = logService({ a: 2 });
  service.store.values.set(KEY, bytes);
  expect(await watchOnce(service.start())).toEqual(["gone", "a2"]);
});

test.each([
  ["cut off", fixture.slice(0, 70), "is damaged"],
  ["empty", "", "is damaged"],
  ["an array", "[]", "is damaged"],
  ["holding a bad entry", fixture.replace('"a",1', '"a",null'), "is damaged"],
  ["another account's", fixture.replace("0011", "ffff"), "is damaged"],
  ["newer", '{"version":2}', "newer snapcap"],
])("a baseline that is %s fires nothing and stays until it is deleted", async (_, text, words) => {
  const service = logService({ a: 2 });
  const bytes = Buffer.from(text);
  service.store.values.set(KEY, bytes);
  const feed = service.start();
  const heard = listen(feed);
  await feed.sync();
  await expect.poll(() => service.errors, { timeout: 30_000 }).toMatchObject([{ code: "store" }]);
  expect(service.errors[0].message).toMatch(new RegExp(`${KEY}.*${words}.*delete that key`));
  await expect(feed.watch().next()).rejects.toMatchObject({ code: "store" });
  expect(service.store.values.get(KEY)).toBe(bytes);

  service.store.values.delete(KEY);
  await syncAndDeliver(feed);
  service.lengths = { a: 3 };
  await syncAndDeliver(feed);
  expect(heard).toEqual(["a3"]);
});

test("a sync that changes nothing writes nothing, and many changes share a write", async () => {
  const service = logService({ a: 1 });
  const feed = await service.synced();
  const heard = listen(feed);
  await syncAndDeliver(feed);
  expect(service.store.writes).toBe(1);
  service.lengths = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`k${n}:`, 1]));
  await syncAndDeliver(feed);
  await syncAndDeliver(feed);
  expect([heard.length, service.store.writes]).toEqual([2000, 2]);
});

test("each consumer hears everything, whatever its name holds", async () => {
  const service = logService();
  const names = ["default", "a:b", "a%3Ab", "../é \n\0*", "__proto__", "A:B", "👻"];
  for (const consumer of names) await service.synced({ consumer });
  service.lengths = JSON.parse('{"__proto__": 1}');
  for (const consumer of names) {
    expect(await watchOnce(service.start({ consumer }))).toEqual(["__proto__1"]);
    expect(await watchOnce(service.start({ consumer }))).toEqual([]);
  }
  for (const key of service.store.values.keys()) expect(key).toMatch(/^local_snapcap:[!-~]+$/);
});

test("another account on the store starts afresh, and leaves the first one's place", async () => {
  const service = logService({ a: 1 });
  await service.synced();
  service.lengths = { a: 2 };
  expect(await watchOnce(service.start({ account: ACCOUNT.replace("00", "ff") }))).toEqual([]);
  expect(await watchOnce(service.start())).toEqual(["a2"]);
});

test("a failed write repeats nothing here, and is made good by the next sync", async () => {
  const service = logService();
  const feed = await service.synced();
  service.lengths = { a: 1 };
  service.store.failing = "set";
  await expect(watchOnce(feed)).rejects.toMatchObject({ code: "store" });
  service.store.failing = "";
  expect([await watchOnce(feed), service.store.entries()]).toEqual([[], { a: 1 }]);
});

test.each(["get", "set"])("a first sync whose %s fails is still the baseline", async (method) => {
  const service = logService({ a: 1 });
  service.store.failing = method;
  const feed = await service.synced();
  expect(service.errors).toMatchObject([{ code: "store" }]);
  service.store.failing = "";
  service.lengths = { a: 2 };
  await feed.sync();
  expect(await watchOnce(service.start())).toEqual(["a2"]);
});

test("a process with an old view does not tell another's changes backwards", async () => {
  const service = logService();
  const idle = await service.synced();
  service.lengths = { a: 1 };
  await watchOnce(service.start());
  const [lines, cuts] = [listen(idle), listen(idle, undefined, "cut")];
  await idle.delivered();
  await syncAndDeliver(idle);
  expect([lines, cuts, service.store.entries()]).toEqual([[], [], { a: 1 }]);
});

test("a write keeps what another process did to other keys", async () => {
  const service = logService({ b: 1 });
  const feed = await service.synced();
  const theirs = { version: 1, account: ACCOUNT, entries: [["b", 7]] };
  listen(feed, () => service.store.values.set(KEY, Buffer.from(JSON.stringify(theirs))));
  service.lengths = { a: 1, b: 1 };
  await syncAndDeliver(feed);
  expect(service.store.entries()).toEqual({ a: 1, b: 7 });
});

test("a baseline of millions of values is neither written nor parsed", async () => {
  const many = Array(4_000_000).fill(0);
  const service = logService({ a: many });
  await expect(watchOnce(service.start())).rejects.toMatchObject({ code: "limit" });
  expect(service.store.writes).toBe(0);
  service.store.values.set(KEY, Buffer.from(fixture.replace("{", `{"spare":[${many}],`)));
  await expect(watchOnce(service.start())).rejects.toThrow("is damaged");
});
