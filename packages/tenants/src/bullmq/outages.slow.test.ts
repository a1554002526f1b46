import { connectPostgres, PostgresDataStore } from "@snapcap/datastore-postgres";
import { connectRedis, RedisDataStore } from "@snapcap/datastore-redis";
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { setUp, start, until } from "../../test/hosting.ts";
import { createEventQueue, runWorker } from "../bullmq.ts";
import { RedisLease } from "./lease.ts";

const rules = [{ match: "/AtlasGw/", minIntervalMs: 10 }];
const POOL_SIZE = 3;
const quiet = () => {};

async function started(startServer) {
  const server = await startServer();
  onTestFinished(() => server.stop());
  return server;
}

/** A worker that has synced `sample_a`, with everything in Redis but the stores that `open` gives. */
async function startWorker(server, { connect = connectRedis, open, onEvent } = {}) {
  const redis = await connect(server.url);
  onTestFinished(() => redis.disconnect());
  const store = open ?? ((name) => new RedisDataStore(redis, name));
  const hosting = await setUp({
    ...{ store, registry: store("the:registry"), rules, intervalMs: 50 },
    throttle: createRedisThrottle(redis, { rules, prefix: "snapcap", onError: quiet }),
    types: ["request:received"],
    ...(onEvent && { onEvent: onEvent(redis) }),
  });
  const { host, service, add, errors } = hosting;
  await add("sample_a");
  start((signal) => runWorker(host, { redis, signal, leaseMs: 2000, reloadMs: 100, graceMs: 0 }));
  await until(async () => (await host.status("sample_a")).syncedAt);
  return {
    ...hosting,
    redis,
    ask: () => service.as("sample_g").sendRequest("sample_a"),
    reported: (text) => until(() => errors.some(({ error }) => text.test(error.message))),
    delivered: () => until(() => hosting.told().includes("sample_a request:received")),
  };
}

describe.skipIf(!hasService("redis"))("a worker", () => {
  test.each([[{ stringNumbers: true }], [{ keyPrefix: "app:" }]])(
    "refuses a client with %j, and writes nothing",
    async (options) => {
      const redis = new Redis((await started(startRedis)).url, options);
      onTestFinished(() => redis.disconnect());
      const { host, errors } = await setUp();
      await expect(runWorker(host, { redis })).rejects.toMatchObject({
        code: "config",
        message: expect.stringContaining(Object.keys(options)[0]),
      });
      expect([errors, Number(await redis.dbsize())]).toEqual([[], 0]);
    },
  );

  test("goes on once a clock that was a year ahead is set right", async () => {
    const worker = await startWorker(await started(startRedis));
    const { now } = Date;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + 365 * 86_400_000);
    onTestFinished(() => clock.mockRestore());
    await until(async () => (await worker.host.status("sample_a")).syncedAt > now() + 86_400_000);
    await new Promise((resolve) => setTimeout(resolve, 500));
    clock.mockRestore();
    await new Promise((resolve) => setTimeout(resolve, 500));
    worker.ask();
    await worker.delivered();
    expect((await worker.host.status("sample_a")).state).toBe("ok");
  });

  test("reports a frozen Redis on a client with no time-outs, and then goes on", async () => {
    const server = await started(startRedis);
    const worker = await startWorker(server, { connect: (url) => new Redis(url) });
    await server.freeze();
    worker.ask();
    const lease = RedisLease.take(worker.redis, "late", 600_000);
    await expect(lease).rejects.toThrow("no answer within 5000 ms");
    await worker.reported(/Redis failed: no answer/);
    await server.thaw();
    await worker.delivered();
    expect(await worker.redis.exists("late")).toBe(0);
  });

  test("goes on after a failover, and its events reach the new primary's queue", async () => {
    const server = await started(startRedis);
    const onEvent = (redis) => createEventQueue({ redis });
    const worker = await startWorker(server, { onEvent });
    await server.failOver();
    worker.ask();
    const connection = new Redis(server.url);
    const events = new Queue("events", { connection, prefix: "snapcap" });
    onTestFinished(() => events.close().then(() => connection.disconnect()));
    const { data } = await until(async () => (await events.getWaiting())[0]);
    expect(data).toMatchObject({ tenant: "sample_a", type: "request:received" });
  });

  test("names reconnectOnError when a failover leaves the caller's client on a replica", async () => {
    const server = await started(startRedis);
    const redis = new Redis(server.url);
    onTestFinished(() => redis.disconnect());
    await redis.ping();
    await server.failOver();
    const { host } = await setUp();
    await expect(runWorker(host, { redis })).rejects.toThrow("reconnectOnError");
  });

  test("queues events again after its first one met an outage", async () => {
    const server = await started(startRedis);
    const redis = await connectRedis(server.url);
    onTestFinished(() => redis.disconnect());
    const enqueue = createEventQueue({ redis });
    await server.freeze();
    const first = enqueue({ type: "a" }).catch((error) => error);
    await server.kill();
    expect(await first).toMatchObject({ code: "store" });
    await server.start();
    await until(() => redis.status === "ready");
    await enqueue({ type: "a", big: 2n ** 63n });
    expect(await redis.hget("snapcap:events:1", "data")).toContain('"9223372036854775808"');
  });
});

describe.skipIf(!hasService("redis") || !hasService("postgres"))("a worker on Postgres", () => {
  async function onPostgres() {
    const [server, postgres] = await Promise.all([started(startRedis), started(startPostgres)]);
    const pool = await connectPostgres(postgres.url, { max: POOL_SIZE });
    onTestFinished(() => pool.end());
    const open = (name) => new PostgresDataStore(pool, name, { timeoutMs: 2000 });
    return { ...(await startWorker(server, { open })), server, postgres };
  }

  test("reports a frozen server, keeps its schedulers, and misses no event", async () => {
    const worker = await onPostgres();
    await worker.postgres.freeze();
    worker.ask();
    await worker.reported(/Postgres/);
    expect(await worker.redis.zrange("snapcap:sync:repeat", 0, -1)).toEqual(["sample_a"]);
    await worker.postgres.thaw();
    expect(await worker.delivered()).toBe(true);
  });

  test("reports a locked table, lets no statements pile up, and misses no event", async () => {
    const worker = await onPostgres();
    const admin = await connectPostgres(worker.postgres.url);
    const locker = await admin.connect();
    onTestFinished(() => admin.end());
    await locker.query("BEGIN; LOCK TABLE snapcap_store");
    worker.ask();
    await until(() => worker.errors.length > POOL_SIZE);
    const waiting = () => admin.query("SELECT 1 FROM pg_locks WHERE NOT granted");
    await until(async () => (await waiting()).rowCount <= POOL_SIZE);
    await locker.query("COMMIT").finally(() => locker.release());
    expect(await worker.delivered()).toBe(true);
  });

  test("misses no event through a failover, and serves new tenants after an empty restart", async () => {
    const worker = await onPostgres();
    await worker.postgres.failOver(async () => {
      worker.ask();
      await worker.reported(/read-only/);
    });
    await worker.delivered();

    await worker.postgres.restartEmpty();
    await until(() => worker.add("sample_b").catch(quiet));
    await until(async () => (await worker.host.status("sample_b")).syncedAt);
    expect(await worker.redis.zrange("snapcap:sync:repeat", 0, -1)).toEqual(["sample_b"]);
  });
});
