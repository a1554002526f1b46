import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { createSharedThrottle } from "@snapcap/native";
import { besideATenth } from "../harness/costs.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

export function measure(run: Run): Promise<Row[]> {
  const task = { name: "10,000 waiters at a gate", size: 10_000, rounds: 31 };
  return besideATenth(run, task, async (waiters) => async (gauge) => {
    // Memory is weighed behind a gate that stays shut, and time is taken for leaving it too.
    const stop = new AbortController();
    let held: Promise<unknown[]> | undefined;
    await gauge(() => {
      held = Promise.all(queue(3_600_000, 1, waiters, stop.signal).map((one) => one.catch(String)));
    });
    await gauge(() => {
      stop.abort("gone");
      return held;
    }, "ms");
    assert.equal((await held)?.filter((outcome) => outcome === "gone").length, waiters);
    held = undefined;

    // With so ample a budget, releasing is the line's own work and nothing else. Requests are
    // charged once their caller's code ends, so all past the burst still have to join the line.
    const { signal } = new AbortController();
    await gauge(() => Promise.all(queue(1e-6, waiters, waiters, signal)), "ms");
    await setImmediate();
  });
}

/** Spends a new gate's burst and queues the waiters behind it, two for each tenant. */
function queue(
  minIntervalMs: number,
  burst: number,
  waiters: number,
  signal: AbortSignal,
): Promise<void>[] {
  const gate = createSharedThrottle({ rules: [{ match: "/", minIntervalMs, burst }] });
  return Array.from({ length: burst + waiters }, (_, at) =>
    gate("https://web.snapchat.com/", { tenant: `sample_${at >> 1}`, signal }),
  );
}
