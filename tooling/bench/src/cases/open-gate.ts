import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { createSharedThrottle } from "@snapcap/native";
import Bottleneck from "bottleneck";
import pThrottle from "p-throttle";
import { timed } from "../harness/gauges.ts";
import { below, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

const URL = "https://web.snapchat.com/com.snapchat.atlas.gw.AtlasGw/GetSnapchatterPublicInfo";
/** So long that a call which did have to wait would end the case, not pass for a slow one. */
const HOUR_MS = 3_600_000;
const STUCK_MS = 60_000;

type Limiter = (burst: number) => () => Promise<unknown>;

const ours: Limiter = (burst) => {
  const rules = [{ match: "/AtlasGw/GetSnapchatterPublicInfo", minIntervalMs: HOUR_MS, burst }];
  const gate = createSharedThrottle({ rules });
  return () => gate(URL);
};
const throttled: Limiter = (limit) => pThrottle({ limit, interval: HOUR_MS })(async () => {});
const bottleneck: Limiter = (reservoir) => new Bottleneck({ reservoir }).wrap(async () => {});

export async function measure(run: Run): Promise<Row[]> {
  const rows: Row[] = [];
  for (const burst of [10, 100_000]) {
    const time = (limiter: Limiter, calls: number) => () =>
      timeCalls(limiter, burst, run.size(calls, 10));
    const sides = {
      ours: time(ours, 100_000),
      a: time(throttled, 100_000),
      b: time(bottleneck, 20),
    };
    const samples = await run.interleave(21, sides, 3);
    const work = `A gate that need not wait, burst ${burst.toLocaleString("en-US")}`;
    const row = { work, unit: "ms", ours: samples.ours, target: below(1) } as const;
    rows.push(
      { ...row, beside: "p-throttle", peer: samples.a },
      { ...row, beside: "bottleneck", peer: samples.b },
    );
  }
  return rows;
}

/** Spends the bursts of as many new limiters as the calls need. Making them is not timed. */
async function timeCalls(limiter: Limiter, burst: number, calls: number): Promise<number> {
  const each = Math.min(burst, calls);
  const gates = Array.from({ length: calls / each }, () => limiter(burst));
  globalThis.gc?.();
  const stuck = setTimeout(() => assert.fail("A call had to wait."), STUCK_MS);
  const ms = await timed(async () => {
    for (const gate of gates) for (let call = 0; call < each; call++) await gate();
    // Takes in whatever a limiter has put off until the calls' end.
    await setImmediate();
  });
  clearTimeout(stuck);
  return ms / calls;
}
