import { inspect } from "node:util";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bytes, connect, count, PATIENT } from "../test/clients.ts";
import { connectRedis } from "./connect.ts";
import { isReadOnly } from "./failures.ts";
import { RedisDataStore } from "./redis-store.ts";

const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 20 });

async function startServer() {
  const server = await startRedis();
  onTestFinished(server.stop);
  return server;
}

async function open(url, options = PATIENT) {
  const redis = await connectRedis(url, options);
  onTestFinished(() => redis.disconnect());
  return redis;
}

test.each([
  ["127.0.0.1:1", /must start with redis:\/\/ or rediss:\/\//],
  ["redis://:hunter%zz@127.0.0.1:1", /Write it as %25/],
  ["redis://:hunter/2@127.0.0.1:1", /percent-encode/],
  ["redis://127.0.0.1:1#hunter@127.0.0.1:1", /percent-encode/],
  ["redis://127.0.0.1:1/first", /where 0 is optional/],
])("refuses %s, and does not show it", async (url, message) => {
  const error = await connectRedis(url).catch((error) => error);
  expect(error).toMatchObject({ code: "config", message: expect.stringMatching(message) });
  expect(inspect(error)).not.toContain("hunter");
});

test("knows a replica's refusal in the words of Redis 6 and 7", () => {
  const refusal = "READONLY You can't write against a read only replica.";
  const replies = [
    refusal,
    `${refusal} script: 2b6c, on @user_script:3.`,
    `ERR Error running script (call to f_2b6c): @user_script:3: @user_script: 3: -${refusal}`,
    "ERR unknown command 'READONLY'",
  ];
  expect(replies.map((reply) => isReadOnly(new Error(reply)))).toEqual([true, true, true, false]);
});

describe.skipIf(!hasService("redis"))("on a real Redis", () => {
  test("uses the URL's database, and refuses one that the server does not have", async () => {
    const { url } = await startServer();
    await (await open(`${url}/3`)).set("key", "in 3");
    expect(await connect(url, { db: 3 }).get("key")).toBe("in 3");
    await expect(connectRedis(`${url}/99`, PATIENT)).rejects.toThrow(/DB index is out of range/);
  });

  test.each([false, true])("gives up on a frozen server, with patient %s", async (patient) => {
    const server = await startServer();
    await server.freeze();
    await expect(connectRedis(server.url, { timeoutMs: 200, patient })).rejects.toMatchObject({
      code: "store",
      message: expect.stringMatching(/^Cannot use Redis at 127/),
    });
  });

  test("fails commands and reports while Redis is frozen, and works again after", async () => {
    const [server, onError] = [await startServer(), vi.fn()];
    const redis = await until(() => open(server.url, { timeoutMs: 500, onError }));
    await server.freeze();
    await expect(redis.ping()).rejects.toThrow();
    await until(() => expect(onError.mock.lastCall[0].code).toBe("store"));
    await expect(redis.set("given up", "1")).rejects.toThrow();
    await until(() => expect(redis.offlineQueue.length).toBe(0));
    await server.thaw();
    expect(await until(() => redis.get("given up"))).toBeNull();
  });

  test("after a failover it reconnects, while another client's error says what to set", async () => {
    const server = await startServer();
    const ours = new RedisDataStore(await open(server.url), "p", PATIENT);
    const theirs = new RedisDataStore(connect(server.url), "p", PATIENT);
    await Promise.all([ours.update("count", count), theirs.update("count", count)]);
    await server.failOver();

    await expect(theirs.set("count", bytes("0"))).rejects.toThrow(/reconnectOnError/);
    await expect(theirs.update("count", count)).rejects.toThrow(/reconnectOnError/);
    await expect(ours.update("count", count)).rejects.toThrow(/is reconnecting/);
    await until(() => ours.update("count", count));
    expect(await ours.get("count")).toEqual(bytes("3"));
  });

  test("a failover under many writes at once gives no process warning", async () => {
    const server = await startServer();
    const redis = await open(server.url);
    await server.failOver();
    const warned = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warned.mockRestore());
    const writes = redis.pipeline(Array.from({ length: 30 }, () => ["set", "a", "1"]));
    expect(`${await writes.exec()}`).toContain("READONLY");
    expect(warned).not.toHaveBeenCalled();
  });
});
