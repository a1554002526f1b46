import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { MemoryDataStore } from "./memory-store.ts";
import { dataStoreChecks } from "./testing.ts";

for (const { name, run } of dataStoreChecks(() => new MemoryDataStore(), { persistent: false })) {
  test(name, () => expect(run()).resolves.toBe("passed"));
}

test.each([
  ["a NUL", "a\0", "config"],
  ["half a surrogate pair", "a\ud83d", "config"],
  ["no string", 7, "config"],
  ["65,537 characters", "k".repeat(65_537), "limit"],
])("refuses a key of %s in every method", async (_, key, code) => {
  const store = new MemoryDataStore();
  await expect(store.get(key)).rejects.toMatchObject({ code });
  await expect(store.set(key, Uint8Array.of(1))).rejects.toMatchObject({ code });
  await expect(store.delete(key)).rejects.toMatchObject({ code });
  await expect(store.keys(key)).rejects.toMatchObject({ code });
  await expect(store.update(key, () => undefined)).rejects.toMatchObject({ code });
});

test.each([
  ["text", "secret", "config"],
  ["an array", [1], "config"],
  ["null", null, "config"],
  ["a Uint16Array", new Uint16Array(1), "config"],
  ["over 64 MiB", new Uint8Array(64 * 2 ** 20 + 1), "limit"],
])("refuses a value that is %s, and keeps the old one", async (_, value, code) => {
  const store = new MemoryDataStore();
  await store.set("key", Uint8Array.of(1));
  await expect(store.set("key", value)).rejects.toMatchObject({ code });
  await expect(store.update("key", () => value)).rejects.toMatchObject({ code });
  expect(await store.get("key")).toEqual(Uint8Array.of(1));
});

test("calls change once for each of many overlapping updates", async () => {
  const store = new MemoryDataStore();
  const change = vi.fn(async (current) => Uint8Array.of((current?.[0] ?? 0) + 1));
  await Promise.all(Array.from({ length: 200 }, () => store.update("key", change)));
  expect(change).toHaveBeenCalledTimes(200);
});

test("shows no value when it is printed", async () => {
  const store = new MemoryDataStore();
  await store.set("key", Uint8Array.of(1));
  expect(inspect(store, { showHidden: false, depth: 9 })).toBe("MemoryDataStore {}");
});
