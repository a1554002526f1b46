import { inspect } from "node:util";
import { dataStoreChecks } from "@snapcap/datastore/testing";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { Cluster } from "ioredis";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { bytes, connect, count, PATIENT, unique } from "../test/clients.ts";
import { RedisDataStore } from "./redis-store.ts";

describe.skipIf(!hasService("redis"))("on a real Redis", () => {
  let url;
  beforeAll(async () => {
    const server = await startRedis();
    url = server.url;
    return () => server.stop();
  });

  describe.each([
    {},
    { keyPrefix: "app[1]:", enableAutoPipelining: true, stringNumbers: true, protocol: 2 },
    { lazyConnect: true, enableOfflineQueue: false },
  ])("with the client settings %j", (settings) => {
    const open = (name) => new RedisDataStore(connect(url, settings), name, PATIENT);
    for (const { name, run } of dataStoreChecks(open)) {
      test(name, () => expect(run()).resolves.toBe("passed"));
    }
  });

  test("lets no prefix read, list or overwrite another's keys", async () => {
    const [redis, base] = [connect(url), unique()];
    const prefixes = ["a", "a:", "a:b", "a%3Ab", "t*", "t1", "t?", "t[1]", "t\\", "t\\1", "t\0"];
    const keys = ["key", "b:key", ":key", "b", ""];
    const stores = prefixes.map((prefix) => new RedisDataStore(redis, base + prefix, PATIENT));
    for (const [i, store] of stores.entries()) {
      for (const key of [...keys, `only ${i}`]) await store.set(key, bytes(`${i} ${key}`));
    }
    for (const [i, store] of stores.entries()) {
      expect((await store.keys()).sort()).toEqual([...keys, `only ${i}`].sort());
      for (const key of keys) expect(await store.get(key)).toEqual(bytes(`${i} ${key}`));
    }
  });

  test("gets and sets the plain bytes with one command each", async () => {
    const [redis, prefix] = [connect(url), unique()];
    await redis.ping();
    const sent = vi.spyOn(redis, "sendCommand");
    const store = new RedisDataStore(redis, prefix, PATIENT);
    await store.set("a:b", bytes("value"));
    await store.get("a:b");
    expect(sent.mock.calls.map(([command]) => command.name)).toEqual(["set", "get"]);
    expect(await redis.get(`${prefix}:a%3Ab`)).toBe("value");
  });

  test("loses none of 400 updates over eight connections", async () => {
    const prefix = unique();
    const open = () => new RedisDataStore(connect(url), prefix, PATIENT);
    const fifty = (store) => Array.from({ length: 50 }, () => store.update("count", count));
    await Promise.all(Array.from({ length: 8 }, open).flatMap(fifty));
    expect(await open().get("count")).toEqual(bytes("400"));
  });

  test("does not apply an update twice when its reply is lost", async () => {
    const redis = connect(url);
    const store = new RedisDataStore(redis, unique(), PATIENT);
    const updated = store.update("count", (current) => {
      redis.stream.removeAllListeners("data").once("data", () => redis.stream.destroy());
      return count(current);
    });
    await expect(updated).rejects.toThrow(/connection was lost during an update/);
    expect(await store.get("count")).toEqual(bytes("1"));
  });

  test("shows no value in an error, even one that the server quotes", async () => {
    const redis = connect(url);
    redis.set = (...args) => redis.call("renamed-away", ...args);
    const store = new RedisDataStore(redis, "p", PATIENT);
    const error = await store.set("key", bytes("hunter2")).catch((error) => error);
    expect(error).toMatchObject({ code: "store", message: expect.stringContaining("unknown") });
    expect(inspect(error, { depth: 9 })).not.toMatch(/hunter2|68 75 6e/);
  });

  test("says that a key of another type is in the way", async () => {
    const [redis, prefix] = [connect(url), unique()];
    await redis.lpush(`${prefix}:key`, "item");
    await expect(new RedisDataStore(redis, prefix, PATIENT).get("key")).rejects.toThrow(
      /WRONGTYPE/,
    );
  });

  test("fails with no wait once the caller has closed the client", async () => {
    const redis = connect(url);
    await redis.quit();
    const store = new RedisDataStore(redis, unique(), { timeoutMs: 2 ** 30 });
    await expect(store.get("key")).rejects.toThrow(/Connection is closed/);
  });

  test("adds no listener for each of many stores that wait for one client", async () => {
    const redis = connect(url, { lazyConnect: true });
    const read = () => new RedisDataStore(redis, unique(), PATIENT).get("key");
    const reads = Array.from({ length: 1000 }, read);
    expect(redis.listenerCount("end")).toBe(1);
    await Promise.all(reads);
    expect(redis.listenerCount("end")).toBe(0);
  });
});

test("refuses a bad client, prefix or key before it connects", async () => {
  const redis = connect("redis://127.0.0.1", { lazyConnect: true });
  for (const bad of [undefined, {}, "redis://", new Cluster([], { lazyConnect: true })]) {
    expect(() => new RedisDataStore(bad, "p")).toThrow(/^redis must be/);
  }
  for (const bad of [undefined, "", 7, "\ud800"]) {
    expect(() => new RedisDataStore(redis, bad)).toThrow(/^prefix must be/);
  }
  await expect(new RedisDataStore(redis, "p").get("\0")).rejects.toHaveProperty("code", "config");
  expect(redis.status).toBe("wait");
});
