import { expect, onTestFinished, test, vi } from "vitest";
import { applyBatch } from "./batch.ts";
import { encodeFile, entrySize, HEADER_BYTES, MAX_FILE_BYTES } from "./format.ts";

const write = (key, edit) => ({ key, edit });

test("refuses only the write that would pass the size limit", async () => {
  const half = "A".repeat(MAX_FILE_BYTES / 2);
  const writes = [write("b", () => half), write("c", () => "AA==")];
  const { entries, failed } = await applyBatch(new Map([["a", half]]), writes, "store.json");
  expect([...entries.keys()]).toEqual(["a", "c"]);
  expect(failed.get(writes[0])).toHaveProperty("code", "limit");
});

test("never counts a file as smaller than it is", () => {
  const entries = new Map(Array.from({ length: 500 }, (_, i) => [`é"\n${i}`, "AA=="]));
  const counted = [...entries].reduce((sum, entry) => sum + entrySize(...entry), HEADER_BYTES);
  expect(encodeFile(entries, "f".repeat(24)).length).toBeLessThanOrEqual(counted);
});

test("goes on without slow edits after a second, and keeps their answers for later", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const slow = vi.fn(() => after(5000).then(() => "slow"));
  const failing = () => after(5000).then(() => Promise.reject(new Error("no")));
  const writes = [write("a", slow), write("b", failing), write("c", () => "quick")];

  const first = applyBatch(new Map(), writes, "store.json");
  await vi.advanceTimersByTimeAsync(1000);
  const { entries, postponed } = await first;
  expect(entries).toEqual(new Map([["c", "quick"]]));

  await vi.advanceTimersByTimeAsync(5000);
  const second = await applyBatch(entries, await Promise.all(postponed), "store.json");
  expect(second.entries.get("a")).toBe("slow");
  expect([...second.failed.values()]).toEqual([new Error("no")]);
  expect(slow).toHaveBeenCalledOnce();
});
