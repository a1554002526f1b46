import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { open } from "../test/events.ts";

function importCopy() {
  vi.resetModules();
  return import("./index.ts");
}

beforeEach(() => {
  delete globalThis[Symbol.for("snapcap.logger")];
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it("logs only while the process or the client has a logger", async () => {
  const { isLogging, setLogger } = await importCopy();
  expect([isLogging(), isLogging(() => {})]).toEqual([false, true]);
  setLogger(() => {});
  expect(isLogging()).toBe(true);
  setLogger(undefined);
  expect(isLogging()).toBe(false);
});

it("calls both loggers synchronously, and one that is both once", async () => {
  const { emitLog, setLogger } = await importCopy();
  const [shared, own] = [vi.fn(), vi.fn()];
  setLogger(shared);
  emitLog(open, own);
  emitLog(open, shared);
  expect(shared.mock.calls).toEqual([[open], [open]]);
  expect(own.mock.calls).toEqual([[open]]);
});

it.each([
  ["throws", () => JSON.parse("{")],
  ["rejects", () => Promise.reject(new Error("down"))],
])("goes on to the client's logger when the process's %s", async (_how, broken) => {
  const { emitLog, setLogger } = await importCopy();
  const own = vi.fn();
  setLogger(broken);
  emitLog(open, own);
  await new Promise(setImmediate);
  expect(own).toHaveBeenCalledOnce();
});

it("refuses a logger object, which would otherwise fail in silence", async () => {
  const { setLogger } = await importCopy();
  expect(() => setLogger(console)).toThrow(expect.objectContaining({ code: "config" }));
});

it.each([
  ["1", 1],
  ["1 ", 1],
  ["0", 0],
  ["", 0],
])("with SNAP_NETLOG=%j at import writes %i lines", async (value, lines) => {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  vi.stubEnv("SNAP_NETLOG", value);
  (await importCopy()).emitLog(open);
  expect(error).toHaveBeenCalledTimes(lines);
});

it("shares the logger with a second copy of the package, whose import does not replace it", async () => {
  vi.stubEnv("SNAP_NETLOG", "1");
  const logger = vi.fn();
  (await importCopy()).setLogger(logger);
  (await importCopy()).emitLog(open);
  expect(logger).toHaveBeenCalledOnce();
});
