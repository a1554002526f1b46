import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { createSharedThrottle, type ThrottleGate, type ThrottleRule } from "@snapcap/native";
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { startRedis } from "@snapcap/tooling/services";
import { Redis } from "ioredis";
import { atLeast, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

type Rule = ThrottleRule & { burst: number };

/** The fastest of the recommended rules, then plain floors that leave ever less slack. */
const RULES: Rule[] = [
  { match: "/", minIntervalMs: 100, burst: 10 },
  { match: "/", minIntervalMs: 100, burst: 1 },
  { match: "/", minIntervalMs: 20, burst: 1 },
  { match: "/", minIntervalMs: 5, burst: 1 },
];

export async function measure(run: Run): Promise<Row[]> {
  const server = await startRedis();
  run.defer(() => server.stop());
  const connections = [new Redis(server.url), new Redis(server.url)];
  run.defer(() => Promise.all(connections.map((redis) => redis.quit())));

  const rows: Row[] = [];
  for (const rule of RULES) {
    const rules = [rule];
    const turns = run.size(800 / rule.minIntervalMs, 2);
    const { local, shared } = await run.interleave(5, {
      local: () => saturate([createSharedThrottle({ rules })], rule, turns),
      shared() {
        const options = { rules, prefix: randomUUID() };
        return saturate(
          connections.map((redis) => createRedisThrottle(redis, options)),
          rule,
          turns,
        );
      },
    });
    const pace = `${rule.minIntervalMs} ms${rule.burst > 1 ? `, burst ${rule.burst}` : ""}`;
    const peer = local.map(() => 1000 / rule.minIntervalMs);
    const row = { beside: "its budget", unit: "per second", peer, target: atLeast(0.95) } as const;
    rows.push(
      { ...row, work: `A saturated gate in-process, ${pace}`, ours: local },
      { ...row, work: `A saturated gate on Redis, ${pace}`, ours: shared },
    );
  }
  return rows;
}

/** Queues a burst and `turns` more for eight tenants, and gives the releases a second after the burst. */
async function saturate(gates: ThrottleGate[], rule: Rule, turns: number): Promise<number> {
  const times: number[] = [];
  const start = performance.now();
  const enter = async (_: unknown, at: number): Promise<void> => {
    await gates[at % gates.length]?.("https://web.snapchat.com/", { tenant: `sample_${at % 8}` });
    times.push(performance.now() - start);
  };
  await Promise.all(Array.from({ length: rule.burst + turns }, enter));
  // A slow machine only makes a release later, so this holds on any.
  times.forEach((time, at) => {
    assert(time >= (at + 1 - rule.burst) * rule.minIntervalMs, `Release ${at} is over the budget.`);
  });
  return (1000 * turns) / Math.max(...times);
}
