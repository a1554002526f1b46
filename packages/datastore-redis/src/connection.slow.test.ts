import { hasService, startRedis } from "@snapcap/tooling/services";
import { beforeAll, describe, expect, test } from "vitest";
import { expectToSurviveRestart } from "../../datastore/test/restart.ts";
import { bytes, connect, PATIENT, unique } from "../test/clients.ts";
import { RedisDataStore } from "./redis-store.ts";

describe.skipIf(!hasService("redis"))("while a real Redis is away", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis({ durable: true });
    return () => server.stop();
  });

  test.each([
    {},
    { maxRetriesPerRequest: null },
    { enableOfflineQueue: false },
    { autoResendUnfulfilledCommands: false, maxRetriesPerRequest: null },
    { enableAutoPipelining: true },
  ])("calls fail with store, resolved writes stay, and work resumes, with %j", (settings) => {
    const [redis, prefix] = [connect(server.url, settings), unique()];
    return expectToSurviveRestart(server, (options) => new RedisDataStore(redis, prefix, options));
  });

  test("a write that timed out waiting for the connection is never sent", async () => {
    const [redis, prefix] = [connect(server.url, { maxRetriesPerRequest: null }), unique()];
    await redis.ping();
    await Promise.all([new Promise((closed) => redis.once("close", closed)), server.kill()]);
    const written = new RedisDataStore(redis, prefix, { timeoutMs: 20 }).set("key", bytes("stale"));
    await expect(written).rejects.toThrow(/no answer within 20 ms/);

    await server.start();
    expect(await new RedisDataStore(redis, prefix, PATIENT).get("key")).toBeUndefined();
  });

  test("a call ends although the connection stays open and silent", async () => {
    const redis = connect(server.url);
    await redis.ping();
    redis.stream.pause();
    const read = new RedisDataStore(redis, unique(), { timeoutMs: 20 }).get("key");
    await expect(read).rejects.toHaveProperty("code", "store");
  });
});
