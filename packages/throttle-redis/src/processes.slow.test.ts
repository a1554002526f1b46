import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { hasService, startRedis } from "@snapcap/tooling/services";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { overrun } from "../../throttle/test/gate-behaviour.ts";

const ms = (nanoseconds) => Number(nanoseconds) / 1e6;

/** Four processes that send to one loopback server as fast as their shared gate lets them. */
async function startSenders(rule) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const arrivals = [];
  const server = createServer((request, response) => {
    const arrived = ms(process.hrtime.bigint());
    const query = new URL(request.url, "http://127.0.0.1").searchParams;
    const tenant = query.get("tenant");
    if (tenant) arrivals.push({ tenant, arrived, released: ms(query.get("releasedNs")) });
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  const target = `http://127.0.0.1:${server.address().port}/limited`;
  const settings = JSON.stringify({ redisUrl: redis.url, target, prefix: randomUUID(), rule });
  const senders = [1, 2, 3, 4].map(() =>
    fork(new URL("../test/sender.js", import.meta.url), [settings], { execArgv: [] }),
  );
  onTestFinished(() => senders.map((sender) => sender.kill("SIGKILL")));
  await Promise.all(senders.map((sender) => once(sender, "message")));

  const start = ms(process.hrtime.bigint());
  for (const sender of senders) sender.send("go");
  const until = (count) => vi.waitUntil(() => arrivals.length >= count, 50_000);
  return { senders, arrivals, start, until };
}

describe.skipIf(!hasService("redis"))("four processes on one gate", () => {
  it.each([1, 5])("stay within one budget with a burst of %i", async (burst) => {
    const rule = { match: "/limited", minIntervalMs: 40, burst };
    const { arrivals, start, until } = await startSenders(rule);
    await until(80);
    await vi.waitUntil(() => new Set(arrivals.map(({ tenant }) => tenant)).size === 20, 50_000);

    // A loaded machine delays arrivals unevenly, but never brings one forward: so the nth arrival
    // is held to the budget since the start, and every gap to the time that the request carries.
    const early = arrivals.filter(
      ({ arrived }, i) => arrived - start < (i + 1 - burst) * rule.minIntervalMs,
    );
    expect(early).toEqual([]);
    expect(
      overrun(
        arrivals.map(({ released }) => released),
        rule,
      ),
    ).toBeLessThanOrEqual(0.5);
  });

  it("go on within the budget when two are killed", async () => {
    const rule = { match: "/limited", minIntervalMs: 20 };
    const { senders, arrivals, until } = await startSenders(rule);
    await until(20);
    for (const sender of senders.slice(2)) sender.kill("SIGKILL");
    await until(arrivals.length + 40);
    expect(
      overrun(
        arrivals.map(({ released }) => released),
        rule,
      ),
    ).toBeLessThanOrEqual(0.5);
  });
});
