import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { abortSoon, HOUR, overrun } from "../../throttle/test/gate-behaviour.ts";
import { budget, client, slowLink } from "../test/redis.ts";
import { GRANT_MS } from "./script.ts";

async function ownRedis() {
  const server = await startRedis();
  onTestFinished(server.stop);
  return server;
}

/** A gate whose next reply from Redis can be held back, and one whose replies come at once. */
async function slowAndPrompt(rule) {
  const { url } = await ownRedis();
  const link = await slowLink(url);
  const shared = budget(rule);
  const redis = client(link.url);
  // Loads the script and connects, so that the next reply is a grant.
  await budget(rule).join(client(url))();
  await redis.ping();
  return { ...shared, link, redis, slow: shared.join(redis), prompt: shared.join(client(url)) };
}

describe.skipIf(!hasService("redis"))("when Redis fails", () => {
  it.each([
    ["queues commands for ever", { maxRetriesPerRequest: null }],
    ["fails them at once", { enableOfflineQueue: false }],
    ["times them out", { commandTimeout: 100 }],
  ])("lets nothing through, then recovers, with a client that %s", async (_how, options) => {
    const server = await ownRedis();
    const rule = { minIntervalMs: 10, burst: 3 };
    const { join, releases, times } = budget(rule);
    const gate = join(client(server.url, options));
    await gate();
    await server.kill();

    const waiting = Promise.all(["a", "b", "c", "a", "b"].map((tenant) => gate({ tenant })));
    await expect(gate({ signal: abortSoon(400) })).rejects.toBe("still waiting");
    expect(releases).toHaveLength(1);
    await server.start();
    await waiting;
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
  });

  it("tells onError of an outage", async () => {
    const server = await ownRedis();
    await server.kill();
    const { join, errors } = budget({ minIntervalMs: 10 });
    const waiting = join(client(server.url, { enableOfflineQueue: false }))();
    await vi.waitUntil(() => errors.length > 0, 30_000);
    await server.start();
    await waiting;
    expect(errors[0]).toMatchObject({ code: "store", cause: expect.any(Error) });
  });

  it("tells onError of a frozen Redis, whatever the client, and goes on after", async () => {
    const server = await ownRedis();
    const rule = { minIntervalMs: 20 };
    const { join, errors, releases, times } = budget(rule);
    const gate = join(client(server.url, { maxRetriesPerRequest: null }));
    await gate();
    await server.freeze();
    const waiting = Promise.all([gate(), gate({ background: true }), gate()]);
    await vi.waitUntil(() => errors.length > 0, 30_000);
    expect(errors[0]).toMatchObject({
      code: "store",
      cause: new Error("no answer within 5000 ms"),
    });
    expect(releases).toHaveLength(1);
    await server.thaw();
    await waiting;
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
  });

  it("after a failover, names reconnectOnError, and goes on for a client that has it", async () => {
    const server = await ownRedis();
    const { join, errors } = budget({ minIntervalMs: 10 });
    const stuck = join(client(server.url));
    const moving = join(client(server.url, { reconnectOnError: (e) => /READONLY/.test(e) }));
    await Promise.all([stuck(), moving()]);
    await server.failOver();

    const controller = new AbortController();
    const waiting = stuck({ signal: controller.signal });
    await vi.waitUntil(
      () => errors.some(({ message }) => /reconnectOnError/.test(message)),
      30_000,
    );
    await moving();
    controller.abort("still waiting");
    await expect(waiting).rejects.toBe("still waiting");
  });

  it.each([
    ["a restart", (server) => server.restart()],
    ["FLUSHALL", (_server, redis) => redis.flushall()],
  ])("grants no fresh burst after %s lost the data", async (_what, lose) => {
    const server = await ownRedis();
    const redis = client(server.url);
    const gate = budget({ minIntervalMs: HOUR, burst: 2 }).join(redis);
    await Promise.all([gate(), gate()]);
    await lose(server, redis);
    await redis.ping();
    await expect(gate({ signal: abortSoon(300) })).rejects.toBe("still waiting");
  });

  it("does not trust a snapshot from before the last release, even in a new process", async () => {
    const server = await ownRedis();
    const redis = client(server.url);
    const { join } = budget({ minIntervalMs: HOUR, burst: 2 });
    await join(redis)();
    await redis.save();
    await join(redis)();
    await server.restart();
    await redis.ping();
    await expect(join(redis)({ signal: abortSoon(300) })).rejects.toBe("still waiting");
  });

  it("keeps the floor after a grant that was slow to arrive", async () => {
    const rule = { minIntervalMs: 100 };
    const { link, slow, prompt, times } = await slowAndPrompt(rule);
    const held = link.hold();
    const first = slow();
    const letThrough = await held;
    const others = Promise.all([prompt(), prompt(), prompt()]);
    await sleep(150);
    letThrough();
    await Promise.all([first, others]);
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
  });

  it("goes on without a process that is silent, and drops that one's late grant", async () => {
    const rule = { minIntervalMs: 200 };
    const { link, slow, prompt, times, errors } = await slowAndPrompt(rule);
    const held = link.hold();
    const late = Promise.all([slow({ tenant: "a" }), slow({ tenant: "a" })]);
    const letThrough = await held;
    await prompt();
    letThrough();
    await late;
    expect(overrun(times(), rule)).toBeLessThanOrEqual(0.5);
    expect(errors[0].message).toContain(`took over ${GRANT_MS} ms`);
  });

  it("hands back a grant whose request was aborted on the way", async () => {
    const { link, slow, prompt, releases, redis } = await slowAndPrompt({ minIntervalMs: HOUR });
    const controller = new AbortController();
    const held = link.hold();
    const aborted = slow({ tenant: "gone", signal: controller.signal }).catch(() => {});
    const letThrough = await held;
    controller.abort();
    letThrough();
    await vi.waitUntil(async () => (await redis.keys("*:grants")).length === 0, 30_000);
    await Promise.all([aborted, prompt({ tenant: "next" })]);
    expect(releases).toMatchObject([{ tenant: "next" }]);
  });

  it("refuses with `store` once the client is closed for good", async () => {
    const redis = client((await ownRedis()).url);
    await redis.quit();
    await expect(budget({ minIntervalMs: 1 }).join(redis)()).rejects.toThrow("client is closed");
  });

  it("refuses with `store` when scripts are forbidden, and needs no INFO", async () => {
    const { url } = await ownRedis();
    const admin = client(url);
    const as = async (username, denied) => {
      await admin.acl("SETUSER", username, "on", ">sample-password", "~*", "+@all", denied);
      const redis = client(url, { username, password: "sample-password", enableReadyCheck: false });
      return budget({ minIntervalMs: 1 }).join(redis);
    };
    await expect((await as("no_info", "-info"))()).resolves.toBeUndefined();
    const error = await (await as("no_scripts", "-@scripting"))().catch((reason) => reason);
    expect(error).toMatchObject({ code: "store", message: expect.stringContaining("refused") });
    expect(inspect(error)).not.toContain("sample-password");
  });
});
