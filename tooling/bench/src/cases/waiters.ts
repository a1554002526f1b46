import assert from "node:assert/strict";
import { createSharedThrottle } from "@snapcap/native";
import { besideATenth } from "../harness/costs.ts";
import { liveBytes, timed } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

const URL = "https://web.snapchat.com/";

export function measure(run: Run): Promise<Row[]> {
  const task = { work: "10,000 waiters at a gate", size: 10_000, rounds: 21 };
  return besideATenth(run, task, async (waiters) => async () => {
    const queue = (minIntervalMs: number, burst: number, signal: AbortSignal): Promise<void>[] => {
      const gate = createSharedThrottle({ rules: [{ match: "/", minIntervalMs, burst }] });
      return Array.from({ length: burst + waiters }, (_, at) =>
        gate(URL, { tenant: `sample_${at >> 1}`, signal }),
      );
    };

    // Memory is weighed behind a gate that stays shut.
    const stop = new AbortController();
    const before = await liveBytes();
    const held = queue(3_600_000, 1, stop.signal);
    const bytes = (await liveBytes()) - before;
    stop.abort();
    const outcomes = await Promise.allSettled(held.splice(0));
    assert.equal(outcomes.splice(0).filter(({ status }) => status === "rejected").length, waiters);

    // Time is taken where the budget is so ample that the line's own work is all there is. A
    // request is charged once its caller's code ends, so all past the burst still join the line.
    await liveBytes();
    const ms = await timed(() => Promise.all(queue(1e-6, waiters, new AbortController().signal)));
    return { ms, bytes };
  });
}
