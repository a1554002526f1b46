import { startSamples } from "@snapcap/multi-tenant";
import { MemoryDataStore } from "@snapcap/native";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { FencedClient } from "./fenced-client.ts";
import { Lease } from "./lease.ts";

const MS = 600_000;

describe.skipIf(!hasService("redis"))("a lease", () => {
  let server, redis;
  const key = () => `lease:${process.pid}:${expect.getState().currentTestName}`;
  const take = async () => {
    vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
    const lease = await Lease.take(redis, key(), MS);
    onTestFinished(() => lease.release());
    return lease;
  };
  const renew = async () => {
    vi.advanceTimersByTime(MS / 4);
    // Replies come in order, so the renewal's is in by then.
    await redis.ping();
  };
  /** Time passes, and no timer runs. */
  const stall = () => vi.setSystemTime(Date.now() + 0.9 * MS);

  beforeAll(async () => {
    server = await startRedis();
    redis = new Redis(server.url);
  });
  afterEach(() => vi.useRealTimers());
  afterAll(() => redis?.quit().then(() => server.stop()));

  test("keeps others out for as long as it is renewed", async () => {
    const lease = await take();
    for (let count = 0; count < 10; count++) await renew();
    expect([lease.isHeld(), await Lease.take(redis, key(), MS)]).toEqual([true, undefined]);
    await lease.release();
    expect(await redis.exists(key())).toBe(0);
  });

  test("is lost when another has the key, whose lease it then leaves alone", async () => {
    const lease = await take();
    await redis.set(key(), "another", "PX", MS);
    await renew();
    expect(lease.signal.aborted).toBe(true);
    await lease.release();
    expect(await redis.getdel(key())).toBe("another");
  });

  async function fencedOn(store, gate = async () => {}) {
    const { service, close } = await startSamples([]);
    onTestFinished(close);
    const tenant = { id: "sample_a", userAgent: "Sample" };
    const { client } = new FencedClient(
      { tenant, store, gate, emulator: service.url },
      await take(),
    );
    await client.importSession(service.session("sample_a"));
    return { client, service };
  }

  test("stops a request that stalled at the gate, before any timer has run", async () => {
    const { client, service } = await fencedOn(new MemoryDataStore(), async () => stall());
    await expect(client.authenticate()).rejects.toThrow("lost the tenant's lease");
    expect(service.count()).toBe(0);
  });

  test("keeps the baseline from moving after a stall", async () => {
    const store = new MemoryDataStore();
    const { client, service } = await fencedOn(store);
    await client.authenticate();
    const [baseline] = await store.keys("local_snapcap:feed:");
    const before = await store.get(baseline);
    service.as("sample_g").sendRequest("sample_a");
    const stallingWatch = async () => {
      for await (const _event of client.friends.watch({ once: true })) stall();
    };
    await expect(stallingWatch()).rejects.toThrow("lost the tenant's lease");
    expect(await store.get(baseline)).toEqual(before);
  });

  test("still stores a cookie that was rotated during a stall", async () => {
    const { client, service } = await fencedOn(new MemoryDataStore());
    await client.authenticate();
    service.configure({ rotateCookies: true });
    const hold = service.holdNext("mint");
    const minting = client.refreshAuthToken();
    await hold.arrived;
    stall();
    hold.release();
    await minting;
    expect(await client.exportSession()).toMatch(/sample-session-\w+\.1"/);
  });
});
