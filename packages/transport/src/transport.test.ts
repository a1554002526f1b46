import { getEventListeners } from "node:events";
import { inspect } from "node:util";
import { MemoryDataStore } from "@snapcap/datastore";
import { afterEach, expect, test, vi } from "vitest";
import { call, GRPC, MUTATION, okBody, READ, serve, userAgent } from "../test/loopback.ts";
import { clientHeader } from "./client-header.ts";
import { Transport } from "./transport.ts";

afterEach(() => void vi.unstubAllEnvs());

const ok = (response) => response.writeHead(200, GRPC).end(okBody("yo"));
const make = (options) =>
  new Transport({ dataStore: new MemoryDataStore(), browser: { userAgent }, ...options });

test.each([
  "https://notsnapchat.com/",
  "https://snapchat.com.example.test/",
  "https://web.snapchat.com@example.test/",
  "http://web.snapchat.com/",
  "https://web.snapchat.com:8443/",
  "/relative",
])("refuses %s before the wire", async (url) => {
  const { transport, seen } = await serve(ok);
  await expect(transport.send({ method: "GET", url })).rejects.toMatchObject({ code: "config" });
  expect(seen).toEqual([]);
});

test("follows no redirect", async () => {
  const elsewhere = await serve(ok);
  const { transport, seen } = await serve((response) =>
    response.writeHead(307, { location: elsewhere.emulator }).end(),
  );
  await expect(call(transport)).rejects.toMatchObject({ code: "rpc", status: 307 });
  expect([seen.length, elsewhere.seen.length]).toEqual([1, 0]);
});

test.each([
  [{ browser: undefined }, /browser\.userAgent/],
  [{ browser: {} }, /browser\.userAgent/],
  [{ browser: { userAgent: " " } }, /browser\.userAgent/],
  [{ browser: { userAgent: "a\r\nx-evil: 1" } }, /browser\.userAgent/],
  [{ browser: { userAgent, locale: "en\nx" } }, /browser\.locale/],
  [{ dataStore: {} }, /dataStore/],
  [{ timeoutMs: Number.NaN }, /timeoutMs/],
  [{ logger: console }, /logger/],
  [{ emulator: "http://example.test:4000" }, /emulator/],
  [{ emulator: "http://127.0.0.1.example.test" }, /emulator/],
])("names the bad option in %j", (options, name) => {
  expect(() => make(options)).toThrow(
    expect.objectContaining({ code: "config", message: expect.stringMatching(name) }),
  );
});

test("takes the emulator from SNAPCAP_EMULATOR, and only on loopback", () => {
  vi.stubEnv("SNAPCAP_EMULATOR", "http://localhost:4000/");
  expect(make().emulator).toBe("http://localhost:4000");
  vi.stubEnv("SNAPCAP_EMULATOR", "http://example.test");
  expect(make).toThrow(/SNAPCAP_EMULATOR/);
});

test("ends an exchange that outlasts the time-out, even one that has begun its body", async () => {
  const { transport } = await serve((response) => response.write("x"), { timeoutMs: 50 });
  await expect(call(transport, MUTATION)).rejects.toMatchObject({
    code: "network",
    message: expect.stringContaining("50 ms"),
  });
});

test("starts the time-out, and asks for the bearer, only after the gate", async () => {
  let bearer = "old";
  const timers = vi.spyOn(globalThis, "setTimeout");
  const gate = async () => {
    expect(timers).not.toHaveBeenCalledWith(expect.anything(), 12_345);
    bearer = "new";
  };
  const { transport, seen } = await serve(ok, { gate, timeoutMs: 12_345 });
  await call(transport, READ, "", { authorize: () => bearer });
  expect(timers).toHaveBeenCalledWith(expect.anything(), 12_345);
  expect(seen[0].headers.authorization).toBe("new");
  timers.mockRestore();
});

test.each(["gate", "wire"])(
  "rejects with the signal's reason when aborted at the %s",
  async (where) => {
    const controller = new AbortController();
    const hang = () => new Promise(() => controller.abort("enough"));
    const { transport } = await serve(hang, where === "gate" ? { gate: hang } : {});
    await expect(call(transport, READ, "", { signal: controller.signal })).rejects.toBe("enough");
  },
);

test("leaves no listener on a long-lived signal", async () => {
  const { signal } = new AbortController();
  const { transport } = await serve(ok, { gate: async () => {} });
  await call(transport, READ, "", { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("queues clients without a tenant under names of their own", async () => {
  const gate = vi.fn(async () => {});
  for (const tenant of ["t1", undefined, undefined])
    await call((await serve(ok, { gate, tenant })).transport);
  const tenants = gate.mock.calls.map(([, options]) => options.tenant);
  expect([tenants[0], new Set(tenants).size]).toEqual(["t1", 3]);
  expect(gate.mock.calls[0][0]).toBe("https://web.snapchat.com/sample.pkg.Service/Read");
});

test("logs one open and one end for each attempt, with the real URL and no query value", async () => {
  const events = [];
  const { transport } = await serve((response, nth) => (nth ? ok(response) : response.destroy()), {
    tenant: "t1",
    logger: (event) => events.push(event),
  });
  const url = "https://web.snapchat.com/sample.pkg.Service/Read?q=private#private";
  await call(transport, READ, "hi", { url, authorize: () => "Bearer private" });
  expect(events).toMatchObject([
    { kind: "net.fetch.open", method: "POST", tenant: "t1", rpc: "/Service/Read" },
    { kind: "net.fetch.error", code: "network", requestId: events[0].requestId },
    { kind: "net.fetch.open", url: expect.stringMatching(/^https:\/\/web\.snapchat\.com\/sample/) },
    { kind: "net.fetch.done", status: 200, reqBytes: 7, respBytes: 28, grpcStatus: "0" },
  ]);
  expect(inspect(events)).not.toContain("private");
});

test("keeps the bytes of a reply that is not HTTP out of the error", async () => {
  const { transport } = await serve((response) =>
    response.socket.end("HTTP/1.1 200 OK\r\nbad header private\r\n\r\n"),
  );
  const error = await call(transport, MUTATION).catch((e) => e);
  expect(error.code).toBe("network");
  expect(inspect(error, { depth: 9 })).not.toContain("private");
});

test.each([
  [
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/147.0.0.0 Safari/537.36 Edg/147.0.1",
    "windows 10.0; edge 147.0.1",
  ],
  [
    "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/18.2 Safari/605.1.15",
    "macos 10.15.7; safari 18.2",
  ],
  [
    "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
    "linux 0.0.0; firefox 140.0",
  ],
  ["something else", "unknown 0.0.0; unknown 0.0.0"],
])("describes %s to the service as %s", (agent, described) => {
  expect(clientHeader(agent)).toBe(`SnapchatWeb/13.79.0 PROD (${described})`);
});
