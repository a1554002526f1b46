import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { gateBehaviour, HOUR, overrun, URL_A } from "../test/gate-behaviour.ts";
import { createSharedThrottle, toGate } from "./index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function finish(promise) {
  await Promise.allSettled([promise, vi.runAllTimersAsync()]);
  return promise;
}

/** A gate with one rule, and the times of its releases. */
function timed(rule) {
  const gate = createSharedThrottle({ rules: [{ match: "/a", ...rule }] });
  const start = performance.now();
  const times = [];
  const send = (count, options) => {
    for (let i = 0; i < count; i++) {
      gate(URL_A, options).then(
        () => times.push(performance.now() - start),
        () => {},
      );
    }
  };
  return { send, times };
}

/** Moves the monotonic clock while no timer or promise can run. */
function blockEventLoop(ms) {
  const now = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => now() + ms);
}

describe("as any gate", () => gateBehaviour({ create: createSharedThrottle, finish, slackMs: 0 }));

it("uses its whole budget when saturated", async () => {
  const { send, times } = timed({ minIntervalMs: 100, burst: 2 });
  send(5);
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 0, 100, 200, 300]);
});

it("earns back one of a burst each interval", async () => {
  const { send, times } = timed({ minIntervalMs: 100, burst: 3 });
  send(3);
  await vi.advanceTimersByTimeAsync(250);
  send(3);
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 0, 0, 250, 250, 300]);
});

it("counts a large burst exactly, for callers that come one after another", async () => {
  const gate = createSharedThrottle({ rules: [{ match: "/a", minIntervalMs: 10, burst: 500 }] });
  const start = performance.now();
  const inTurn = async (count) => {
    while (count-- > 0) await gate(URL_A);
    return performance.now() - start;
  };
  expect(await inTurn(200)).toBe(0);
  await vi.advanceTimersByTimeAsync(100);
  expect([await inTurn(310), await finish(inTurn(2))]).toEqual([100, 120]);
});

it("does not catch up after the event loop was blocked", async () => {
  const { send, times } = timed({ minIntervalMs: 100 });
  send(4);
  await vi.advanceTimersByTimeAsync(50);
  blockEventLoop(1000);
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 1100, 1200, 1300]);
});

it("keeps the floor when the caller itself blocks the event loop", async () => {
  const { send, times } = timed({ minIntervalMs: 100 });
  send(1);
  blockEventLoop(1000);
  send(1);
  await vi.runAllTimersAsync();
  expect(times).toEqual([1000, 1100]);
});

it.each([HOUR, -HOUR])("ignores a jump of the wall clock by %i ms", async (jump) => {
  const { send, times } = timed({ minIntervalMs: 100 });
  send(2);
  await vi.advanceTimersByTimeAsync(10);
  vi.setSystemTime(Date.now() + jump);
  send(1);
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 100, 200]);
});

it("waits out an interval that is longer than a timer can be", async () => {
  const { send, times } = timed({ minIntervalMs: 2 ** 32 });
  send(2);
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 2 ** 32]);
});

it("serves a quiet tenant second, behind a backlog of a thousand", async () => {
  const controller = new AbortController();
  const gate = createSharedThrottle({ rules: [{ match: "/a", minIntervalMs: 100 }] });
  for (let i = 0; i < 1000; i++) {
    gate(URL_A, { tenant: "busy", signal: controller.signal }).catch(() => {});
  }
  await vi.advanceTimersByTimeAsync(500);
  const start = performance.now();
  await finish(gate(URL_A, { tenant: "quiet" }).then(() => controller.abort()));
  expect(performance.now() - start).toBe(200);
});

it("holds a timer only while someone waits", async () => {
  const { send } = timed({ minIntervalMs: 100 });
  const controller = new AbortController();
  const timersAfter = async (ms) => (await vi.advanceTimersByTimeAsync(ms)).getTimerCount();
  send(1);
  expect(await timersAfter(0)).toBe(0);
  send(1);
  expect([await timersAfter(0), await timersAfter(100)]).toEqual([1, 0]);
  send(50, { signal: controller.signal });
  expect(await timersAfter(0)).toBe(1);
  controller.abort();
  expect(vi.getTimerCount()).toBe(0);
});

it("never beats its rule and loses nobody, for any arrivals and aborts", async () => {
  const rules = fc.record({
    minIntervalMs: fc.integer({ min: 1, max: 50 }),
    burst: fc.integer({ min: 1, max: 4 }),
  });
  const step = fc.record({
    afterMs: fc.nat(60),
    count: fc.nat(4),
    tenant: fc.constantFrom("a", "b", "c"),
    abortAfterMs: fc.option(fc.nat(100)),
  });
  const property = fc.asyncProperty(rules, fc.array(step), async (rule, steps) => {
    const { send, times } = timed(rule);
    let patient = 0;
    for (const { afterMs, count, tenant, abortAfterMs } of steps) {
      await vi.advanceTimersByTimeAsync(afterMs);
      const controller = new AbortController();
      send(count, { tenant, signal: controller.signal });
      if (abortAfterMs === null) patient += count;
      else setTimeout(() => controller.abort(), abortAfterMs);
    }
    await vi.runAllTimersAsync();
    expect(overrun(times, rule)).toBeLessThanOrEqual(0);
    expect(times.length).toBeGreaterThanOrEqual(patient);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

it("gives gates of the same rules budgets of their own, and ignores later edits", async () => {
  const rules = [{ match: "/a", minIntervalMs: 100 }];
  const [first, second] = [toGate({ rules }), toGate({ rules })];
  rules[0].minIntervalMs = 7;
  const edited = toGate({ rules });
  const took = async (gate) => {
    const start = performance.now();
    await finish(Promise.all([gate(URL_A), gate(URL_A)]));
    return performance.now() - start;
  };
  expect([await took(first), await took(second), await took(edited)]).toEqual([100, 100, 7]);
});

it("takes a gate or nothing as the throttle option, unchanged", () => {
  const gate = async () => {};
  expect([toGate(gate), toGate(undefined)]).toEqual([gate, undefined]);
});

it.each([[null], [true], [[]], [{}], [{ rules: [null] }]])("refuses the option %j", (throttle) => {
  expect(() => toGate(throttle)).toThrow(/^throttle\S*: must be /);
});

it("refuses a URL that is not a string", async () => {
  await expect(toGate({ rules: [] })(new URL(URL_A))).rejects.toMatchObject({ code: "config" });
});
