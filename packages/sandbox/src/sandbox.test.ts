import { isSnapcapError } from "@snapcap/core";
import { afterEach, expect, test, vi } from "vitest";
import { open, plainStore, url, userAgent } from "../test/open.ts";
import { Sandbox } from "./index.ts";

afterEach(() => vi.useRealTimers());

test("runs a script, keeps its globals, and awaits its promise", async () => {
  const { sandbox } = await open();
  expect(await sandbox.run("var a = 20; let b = 1; a + b")).toBe(21);
  expect(await sandbox.run("new Promise((done) => setTimeout(done, 1, a * 2 + b))")).toBe(41);
  expect(sandbox.window.a).toBe(20);
  expect(await sandbox.run("location.href")).toBe(url);
});

test.each([
  ["throw new RangeError('no')", /RangeError: no/],
  ["Promise.reject(new Error('later'))", /Error: later/],
  ["throw null", /"null"/],
  ["throw Object.create(null)", /cannot be read/],
  ["throw new Proxy({}, { has() { throw 1 } })", /cannot be read/],
  ["throw '\\x1b[2J'", /\\u001b/],
  ["let (", /SyntaxError/],
  ["import('node:fs')", /import/],
])("gives a config error for %s, and goes on working", async (source, message) => {
  const { sandbox } = await open();
  const error = await sandbox.run(source).catch((thrown) => thrown);
  expect(isSnapcapError(error, "config")).toBe(true);
  expect(error.message).toMatch(message);
  expect(await sandbox.run("1 + 1")).toBe(2);
});

test("stops an endless loop, even one that catches, and harms no sandbox", async () => {
  const [first, second] = [await open({ timeLimitMs: 50 }), await open()];
  const endless = "for (;;) try { for (;;); } catch {}";
  await expect(first.sandbox.run(endless)).rejects.toMatchObject({ code: "limit" });
  await expect(second.sandbox.run(endless, { timeLimitMs: 20 })).rejects.toThrow("20 ms");
  expect(await first.sandbox.run("1", { timeLimitMs: 60_000 })).toBe(1);
  expect(await second.sandbox.run("2")).toBe(2);
});

test("reports what callbacks throw and what is left rejected, unless the page cancels it", async () => {
  const { run, errors } = await open();
  await run(() => {
    addEventListener("error", (event) => event.error === "handled" && event.preventDefault());
    addEventListener("unhandledrejection", (e) => e.reason === "handled" && e.preventDefault());
    const fail = (what) => () => {
      throw what;
    };
    Promise.reject("handled");
    setTimeout(fail("handled"));
    Promise.reject("promise");
    queueMicrotask(fail("microtask"));
    setTimeout(fail(null));
    document.addEventListener("sample", fail("listener"));
    document.dispatchEvent(new Event("sample"));
    crypto.subtle.digest("SHA-256", new Uint8Array(1)).then(fail("crypto"));
    new Blob([]).text().then(fail("blob"));
    new Image().decode().then(fail("image"));
    navigator.permissions.query({ name: "camera" }).then(fail("permissions"));
  });
  const expected = [
    "blob",
    "crypto",
    "image",
    "listener",
    "microtask",
    "null",
    "permissions",
    "promise",
  ];
  await expect
    .poll(() => errors.map(({ message }) => message.split('"')[1]).sort(), { timeout: 30_000 })
    .toEqual(expected);
});

test("survives an error listener that throws", async () => {
  const { sandbox, errors } = await open();
  await sandbox.run(`
    addEventListener("error", () => { throw "second" });
    setTimeout(() => { throw "first" });
    new Promise((done) => setTimeout(done, 5))`);
  expect(errors.map(({ message }) => message.split('"')[1])).toEqual(["second", "first"]);
});

test("close stops every timer, ends pending runs, and refuses new ones", async () => {
  vi.useFakeTimers();
  const { sandbox } = await open();
  const tick = vi.fn();
  sandbox.window.tick = tick;
  await sandbox.run(
    "setInterval(tick, 10); clearTimeout(setTimeout(tick, 1)); setTimeout(tick, 99)",
  );
  const pending = sandbox.run("new Promise(() => {})").catch((error) => error);
  vi.advanceTimersByTime(25);
  expect([tick.mock.calls.length, sandbox.closed]).toEqual([2, false]);

  await Promise.all([sandbox.close(), sandbox.close()]);
  sandbox.window.setTimeout(tick, 1);
  expect([vi.getTimerCount(), sandbox.closed]).toEqual([0, true]);
  expect((await pending).message).toMatch(/closed/);
  await expect(sandbox.run("1")).rejects.toMatchObject({ code: "config" });
});

test("an aborted run rejects with the signal's reason", async () => {
  const { sandbox } = await open();
  const controller = new AbortController();
  const pending = sandbox.run("new Promise(() => {})", { signal: controller.signal });
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
});

test("passes the page's console on, and keeps the host's own", async () => {
  const log = vi.fn();
  const { sandbox } = await open({ console: { log } });
  await sandbox.run("console.log('a', 1); console.warn('dropped'); console.log = null");
  expect(log.mock.calls).toEqual([["a", 1]]);
});

test.each([
  [{ url: "https://example.test/" }, "options.url"],
  [{ url: "/web" }, "options.url"],
  [{ userAgent: undefined }, "options.userAgent"],
  [{ userAgent: "a\nb" }, "userAgent"],
  [{ dataStore: {} }, "options.dataStore"],
  [{ locale: "en_US" }, "options.locale"],
  [{ timezone: "Mars/Olympus" }, "options.timezone"],
  [{ viewport: { width: 0, height: 1 } }, "options.viewport.width"],
  [{ timeLimitMs: 0.5 }, "options.timeLimitMs"],
  [{ rpc: {} }, "options.rpc"],
  [{ throttle: { rules: [{ match: "a", minIntervalMs: -1 }] } }, "minIntervalMs"],
])("refuses %j, and names the option", async (bad, name) => {
  await expect(
    Sandbox.create({ url, userAgent, dataStore: plainStore(), ...bad }),
  ).rejects.toMatchObject({
    code: "config",
    message: expect.stringContaining(name),
  });
});
