import { SnapcapError } from "@snapcap/core";
import { beforeEach, expect, test, vi } from "vitest";
import { parseTimeout, withDeadline } from "./deadline.ts";

const toError = (cause) => new SnapcapError("store", cause.message);

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

test("ends work that never answers at five seconds, and tells it", async () => {
  const onExpiry = vi.fn();
  const hang = (deadline) => new Promise(() => Object.assign(deadline, { onExpiry }));
  const failure = withDeadline(parseTimeout(), hang, toError).catch((error) => error);
  await vi.advanceTimersByTimeAsync(4999);
  expect(onExpiry).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(onExpiry).toHaveBeenCalledOnce();
  expect(await failure).toMatchObject({ code: "store", message: "no answer within 5000 ms" });
});

test("leaves no timer after work that ends", async () => {
  expect(await withDeadline(100, async () => 1, toError)).toBe(1);
  const failing = withDeadline(100, () => Promise.reject(new Error("no")), toError);
  await expect(failing).rejects.toMatchObject({ code: "store", message: "no" });
  expect(vi.getTimerCount()).toBe(0);
});

test.each([0, -1, Number.NaN, 2 ** 31, "5"])("refuses the time-out %j", (timeoutMs) => {
  expect(() => parseTimeout({ timeoutMs })).toThrow(/^options.timeoutMs/);
});
