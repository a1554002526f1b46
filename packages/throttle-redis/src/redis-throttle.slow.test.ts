import { randomUUID } from "node:crypto";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { abortSoon, gateBehaviour, HOUR, overrun } from "../../throttle/test/gate-behaviour.ts";
import { budget, client } from "../test/redis.ts";
import { createRedisThrottle } from "./index.ts";

const many = (count, call) => Promise.all(Array.from({ length: count }, (_, i) => call(i)));

describe.skipIf(!hasService("redis"))("on Redis", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis();
  });
  afterAll(() => server?.stop());

  describe("as any gate", () =>
    gateBehaviour({
      create: (config) =>
        createRedisThrottle(client(server.url), { ...config, prefix: randomUUID() }),
      finish: (promise) => promise,
      // Redis's clock and ours may drift.
      slackMs: 0.5,
    }));

  it.each([1, 4])("keeps one budget with a burst of %i for three connections", async (burst) => {
    const rule = { minIntervalMs: 15, burst };
    const { join, times } = budget(rule);
    const gates = [1, 2, 3].map(() => join(client(server.url)));
    await many(30, (i) => gates[i % 3]({ tenant: `t${i % 5}` }));
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
  });

  it("keeps the budgets of two prefixes apart", async () => {
    const redis = client(server.url);
    const [a, b] = [1, 2].map(() => budget({ minIntervalMs: HOUR }));
    await Promise.all([a.join(redis)(), b.join(redis)()]);
    await expect(a.join(redis)({ signal: abortSoon() })).rejects.toBe("still waiting");
  });

  it("gives a tenant one turn, however many processes hold its backlog", async () => {
    const { join, releases, prefix } = budget({ minIntervalMs: 30 });
    const redis = client(server.url);
    const gates = [1, 2, 3, 4].map(() => join(redis));
    const controller = new AbortController();
    const busy = { tenant: "busy", signal: controller.signal };
    const backlog = many(4000, (i) => gates[i % 4](busy).catch(() => {}));
    await vi.waitUntil(() => releases.length > 2, 30_000);

    const quiet = gates[2]({ tenant: "quiet" });
    const [line] = await redis.keys(`${prefix}:*:line`);
    const served = () => releases.some(({ tenant }) => tenant === "quiet");
    while (!served() && !(await redis.zscore(line, '"quiet"')));
    const before = releases.length;
    await quiet;
    controller.abort();
    await backlog;
    // The one that was granted already, and the busy tenant's place in line.
    const ahead = releases.findIndex(({ tenant }) => tenant === "quiet") - before;
    expect(ahead).toBeLessThanOrEqual(2);
  });

  it("lets a person's call in one process pass the polls of another", async () => {
    const { join, releases } = budget({ minIntervalMs: 30 });
    const redis = client(server.url);
    const [worker, web] = [join(redis), join(redis)];
    const controller = new AbortController();
    const poll = { background: true, signal: controller.signal };
    const polls = many(200, (i) => worker({ ...poll, tenant: `t${i}` }).catch(() => {}));
    await vi.waitUntil(() => releases.length > 2, 30_000);
    const before = releases.length;
    await web({ tenant: "person" });
    controller.abort();
    await polls;
    expect(releases.findIndex(({ tenant }) => tenant === "person") - before).toBeLessThanOrEqual(1);
  });

  it("shares turns by tenant, not by process", async () => {
    const { join, releases } = budget({ minIntervalMs: 20 });
    const redis = client(server.url);
    const [crowded, single] = [join(redis), join(redis)];
    await Promise.all([
      many(24, (i) => crowded({ tenant: `t${i % 3}` })),
      many(8, () => single({ tenant: "alone" })),
    ]);
    // Once all four have joined, and until one is through, any four turns hold each of them.
    const order = releases.map(({ tenant }) => tenant);
    const tenants = [...new Set(order)];
    const from = Math.max(...tenants.map((tenant) => order.indexOf(tenant)));
    const to = Math.min(...tenants.map((tenant) => order.lastIndexOf(tenant)));
    const rounds = order.slice(from, to - 2).map((_, i) => order.slice(from + i, from + i + 4));
    expect(new Set(rounds.map((round) => new Set(round).size))).toEqual(new Set([4]));
  });

  it("takes turns among the processes that hold one tenant's requests", async () => {
    const { join } = budget({ minIntervalMs: 20 });
    const [busy, quiet] = [1, 2].map(() => join(client(server.url)));
    const controller = new AbortController();
    const backlog = many(10_000, () => busy({ signal: controller.signal }));
    await quiet();
    controller.abort("still waiting");
    await expect(backlog).rejects.toBe("still waiting");
  });

  it("goes on when Redis's clock is set back", async () => {
    const { join, prefix } = budget({ minIntervalMs: 20 });
    const redis = client(server.url);
    await join(redis)();
    const [state] = await redis.keys(`${prefix}:*:state`);
    // The same to the script as a clock that was an hour ahead when it wrote these.
    const ahead = (Date.now() + HOUR) * 1000;
    await redis.hset(state, { seen: ahead, fullAt: ahead + 20_000 });
    await expect(join(redis)()).resolves.toBeUndefined();
  });

  it.each([1, 5])("leaves only keys that expire, and none of %i tenants in line", async (count) => {
    const { join, prefix } = budget({ minIntervalMs: 1 });
    const redis = client(server.url);
    const gate = join(redis);
    await many(count, (i) => gate({ tenant: `t${i}` }));
    const names = async () => (await redis.keys(`${prefix}*`)).map((key) => key.split(":").pop());
    await expect
      .poll(async () => (await names()).sort(), { timeout: 30_000 })
      .toEqual(["due", "state"]);
    for (const key of await redis.keys(`${prefix}*`))
      expect(await redis.ttl(key)).toBeGreaterThan(0);
  });

  it("works with ioredis's keyPrefix, stringNumbers and lazyConnect", async () => {
    const rule = { minIntervalMs: 20 };
    const { join, times } = budget(rule);
    const options = { keyPrefix: "app:", stringNumbers: true, lazyConnect: true };
    const gate = join(client(server.url, options));
    await many(3, () => gate());
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
  });
});

it.each([
  ["redis://127.0.0.1", { rules: [], prefix: "p" }, "redis must be an ioredis client"],
  [{ evalsha() {} }, undefined, "throttle: must be {rules, prefix}"],
  [{ evalsha() {} }, { rules: [] }, "throttle.prefix: must be"],
  [{ evalsha() {} }, { prefix: "p" }, "throttle.rules: must be"],
])("refuses the arguments %j, %j", (redis, options, message) => {
  expect(() => createRedisThrottle(redis, options)).toThrow(message);
});
