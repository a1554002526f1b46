import { untilAborted } from "@snapcap/core/internal";
import { afterEach, expect, test, vi } from "vitest";
import { namesFor } from "./names.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("only a stranger is looked up, and a look-up that hangs delays one event and warns once", async () => {
  vi.useFakeTimers();
  vi.spyOn(AbortSignal, "timeout").mockImplementation((ms) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), ms);
    return controller.signal;
  });
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const getUsers = vi.fn((_ids, { signal }) => untilAborted(new Promise(() => {}), signal));
  const named = namesFor({ friends: { getUsers } });
  const [friend, stranger] = [{ userId: "b", username: "sample_b" }, { userId: "c" }];
  expect(await named(friend)).toEqual(friend);

  const first = named(stranger);
  await vi.advanceTimersByTimeAsync(2000);
  expect([await first, await named(stranger)]).toEqual([stranger, stranger]);
  expect([getUsers.mock.calls.length, stderr.mock.calls.length]).toEqual([1, 1]);

  await vi.advanceTimersByTimeAsync(5 * 60_000);
  getUsers.mockResolvedValue([{ userId: "c", username: "sample_c" }]);
  expect(await named(stranger)).toEqual({ userId: "c", username: "sample_c" });
});
