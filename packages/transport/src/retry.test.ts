import { parseRetryAfter } from "@snapcap/core/internal";
import { beforeEach, expect, test, vi } from "vitest";
import { call, GRPC, MUTATION, okBody, READ, serve } from "../test/loopback.ts";

// A clock that only pauses move, so that the sockets stay real and no test waits.
const clock = vi.hoisted(() => ({ now: 0, pauses: [] }));
vi.mock("@snapcap/core/internal", async (original) => ({
  ...(await original()),
  sleep: async (ms, signal) => {
    signal?.throwIfAborted();
    clock.pauses.push(ms);
    clock.now += ms;
  },
}));
beforeEach(() => {
  clock.pauses = [];
  const spy = vi.spyOn(performance, "now").mockImplementation(() => clock.now);
  return () => spy.mockRestore();
});

const ok = (response) => response.writeHead(200, GRPC).end(okBody("yo"));
const failOnce = (fail, options) =>
  serve((response, nth) => (nth === 0 ? fail(response) : ok(response)), options);
const status = (code, headers) => (response) => response.writeHead(code, headers).end();
const waited = () => clock.pauses.reduce((sum, ms) => sum + ms, 0);

const PASSING = [
  ["429", status(429), "rate_limited"],
  ["gRPC status 8", status(200, { "grpc-status": "8" }), "rate_limited"],
  ["gRPC status 14", status(200, { "grpc-status": "14" }), "rpc"],
  ["502", status(502), "rpc"],
  ["503", status(503), "rpc"],
  ["504", status(504), "rpc"],
  ["a cut connection", (response) => response.destroy(), "network"],
  [
    "a cut body",
    (response) =>
      response.writeHead(200, { "content-length": 9 }).write("x", () => response.destroy()),
    "network",
  ],
];

test.each(PASSING)(
  "retries a read three times after %s, through the gate",
  async (_, fail, code) => {
    const gate = vi.fn(async () => {});
    const { transport, seen } = await serve(fail, { gate });
    await expect(call(transport)).rejects.toMatchObject({ code });
    expect([seen.length, gate.mock.calls.length, clock.pauses]).toEqual([4, 4, [250, 500, 1000]]);
  },
);

test.each(PASSING)("never sends a mutation again after %s", async (_, fail, code) => {
  const { transport, seen } = await failOnce(fail);
  await expect(call(transport, MUTATION)).rejects.toMatchObject({ code });
  expect(seen).toHaveLength(1);
});

test.each([400, 403, 500])("does not retry %i", async (code) => {
  const { transport } = await failOnce(status(code));
  await expect(call(transport)).rejects.toMatchObject({ code: "rpc", status: code });
});

test.each([
  ["7", 7000],
  ["60", 60_000],
  ["Thu, 01 Jan 2015 00:00:00 GMT", 250],
  ["soon", 250],
])("waits out a Retry-After of %s", async (value, ms) => {
  const { transport } = await failOnce(status(429, { "retry-after": value }));
  expect([await call(transport), waited()]).toEqual(["yo", ms]);
});

test.each([429, 503])(
  "throws at once on a %i that asks for a year, and holds only that call",
  async (code) => {
    const { transport, seen } = await failOnce(status(code, { "retry-after": "31536000" }));
    const limited = { code: "rate_limited", retryAfterMs: 31_536_000_000 };
    await expect(call(transport)).rejects.toMatchObject(limited);
    await expect(call(transport)).rejects.toMatchObject(limited);
    expect([seen.length, waited()]).toEqual([1, 0]);
    expect(await call(transport, MUTATION)).toBe("yo");

    clock.now += 31_536_000_000 - 5000;
    expect([await call(transport), waited()]).toEqual(["yo", 5000]);
  },
);

test("holds a request that was at the gate when another was told to wait", async () => {
  const releases = [];
  const gate = () => new Promise((release) => releases.push(release));
  const { transport, seen } = await failOnce(status(429, { "retry-after": "3600" }), { gate });
  const [first, second] = [call(transport, READ), call(transport, READ)];
  await vi.waitUntil(() => releases.length === 2);
  releases[0]();
  await expect(first).rejects.toMatchObject({ code: "rate_limited" });
  releases[1]();
  await expect(second).rejects.toMatchObject({ code: "rate_limited" });
  expect(seen).toHaveLength(1);
});

test.each([
  ["120", 120_000],
  [" 1.5 ", 1500],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 37_000],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 37_000],
  ["Sun Nov  6 08:49:37 1994", 37_000],
  ["Sat, 05 Nov 1994 08:49:37 GMT", 0],
  ["-5", undefined],
  ["later 2030", undefined],
  ["", undefined],
])("reads the Retry-After %j as %s", (value, ms) => {
  expect(parseRetryAfter(value, Date.UTC(1994, 10, 6, 8, 49))).toBe(ms);
});

test("waits out the Retry-After of gRPC status 14, counted from the reply's own date", async () => {
  const { transport } = await failOnce(
    status(200, {
      "grpc-status": "14",
      date: "Mon, 01 Jan 2001 00:00:00 GMT",
      "retry-after": "Mon, 01 Jan 2001 00:00:07 GMT",
    }),
  );
  expect([await call(transport), waited()]).toEqual(["yo", 7000]);
});
