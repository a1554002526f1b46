import { hasService, startRedis } from "@snapcap/tooling/services";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, setUp } from "../../test/hosting.ts";
import { RedisLease } from "./lease.ts";

const MS = 600_000;

describe.skipIf(!hasService("redis"))("a lease", () => {
  let server, redis;
  const key = () => `lease:${process.pid}:${expect.getState().currentTestName}`;
  const take = async () => {
    vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
    const lease = await RedisLease.take(redis, key(), MS);
    onTestFinished(() => lease.release());
    return lease;
  };
  const renew = async () => {
    vi.advanceTimersByTime(MS / 4);
    // Replies come in order, so the renewal's is in by then.
    await redis.ping();
    await new Promise(setImmediate);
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
    expect([lease.isHeld(), await RedisLease.take(redis, key(), MS)]).toEqual([true, undefined]);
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

  async function leased(options) {
    const hosting = await setUp({ types: ["request:received"] });
    await hosting.add("sample_a");
    await hosting.host.syncOne("sample_a");
    hosting.service.clearRequests();
    const lease = await take();
    return { ...hosting, sync: () => hosting.another(options).syncOne("sample_a", { lease }) };
  }

  test("stops a request that stalled at the gate, before any timer has run", async () => {
    const { service, host, sync } = await leased({ throttle: async () => stall() });
    await expect(sync()).rejects.toThrow("lost the tenant's lease");
    expect(service.count()).toBe(0);
    expect(await host.status("sample_a")).toMatchObject({ state: "ok" });
  });

  test("keeps the store from changing after a stall", async () => {
    let before;
    const onEvent = async () => {
      stall();
      before = await contentsOf(store("sample_a"));
    };
    const { service, host, store, sync, told } = await leased({ onEvent });
    service.as("sample_g").sendRequest("sample_a");
    await expect(sync()).rejects.toThrow("lost the tenant's lease");
    expect(await contentsOf(store("sample_a"))).toEqual(before);
    await host.syncOne("sample_a");
    expect(told()).toEqual(["sample_a request:received"]);
  });

  test("still stores a cookie that was rotated during a stall", async () => {
    const { service, host, sync } = await leased();
    service.configure({ rotateCookies: true });
    const hold = service.holdNext("mint");
    const syncing = sync();
    await hold.arrived;
    stall();
    hold.release();
    await expect(syncing).rejects.toThrow("lost the tenant's lease");
    const client = await host.client("sample_a");
    expect(await client.exportSession()).toMatch(/sample-session-\w+\.1"/);
  });
});
