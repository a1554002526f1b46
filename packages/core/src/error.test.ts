import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { isSnapcapError, SnapcapError } from "./error.ts";

test("carries its code and only the facts that it was given", () => {
  const error = new SnapcapError("rpc", "It failed.", { status: 500, grpcStatus: undefined });
  expect({ ...error }).toEqual({ code: "rpc", status: 500 });
  expect(String(error)).toBe("SnapcapError: It failed.");
});

test("is recognised by a second copy of the package", async () => {
  vi.resetModules();
  const copy = await import("./error.ts");
  const error = new copy.SnapcapError("store", "It failed.");
  expect(copy.SnapcapError).not.toBe(SnapcapError);
  expect(error instanceof SnapcapError).toBe(true);
  expect([isSnapcapError(error, "store"), isSnapcapError(error, "rpc")]).toEqual([true, false]);
});

test("takes no other error for its own, nor a plain one for a subclass", () => {
  class Special extends SnapcapError {}
  expect(Object.assign(new Error("x"), { code: "rpc" }) instanceof SnapcapError).toBe(false);
  expect(new SnapcapError("rpc", "x") instanceof Special).toBe(false);
  expect(new Special("rpc", "x") instanceof SnapcapError).toBe(true);
});

test("keeps a plain cause as it is", () => {
  const cause = Object.assign(new Error("disk full"), { code: "ENOSPC" });
  expect(new SnapcapError("store", "x", { cause }).cause).toBe(cause);
});

test("drops the payload that a driver hung on a cause, at any depth and from any realm", () => {
  const inner = runInNewContext("Object.assign(new Error('OOM'), { command: ['SET', 'hunter2'] })");
  const printed = inspect(
    new SnapcapError("store", "x", { cause: new Error("outer", { cause: inner }) }),
    { depth: 9 },
  );
  expect(printed).toContain("OOM");
  expect(printed).not.toContain("hunter2");
});

test("keeps the message and code of a plain object that was thrown, and nothing else of it", () => {
  const thrown = { message: "permission denied", code: "42501", details: "hunter2" };
  const error = new SnapcapError("store", "x", { cause: thrown });
  expect(error.cause).toMatchObject({ message: "permission denied", code: "42501" });
  expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
});
