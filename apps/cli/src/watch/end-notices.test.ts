import { readFileSync } from "node:fs";
import { MemoryDataStore } from "@snapcap/native";
import { expect, test } from "vitest";
import { endNotices } from "./end-notices.ts";

const KEY = "local_snapcap:cli:ended:99bb88401742848e032fd6f51709415f";
const V1 = readFileSync(new URL("../../test/fixtures/end-notices-v1.json", import.meta.url));
const session = (revision) => ({ userId: "u1", username: "sample_a", revision });

async function setUp(bytes?) {
  const [store, got] = [new MemoryDataStore(), []];
  if (bytes) await store.set(KEY, Buffer.from(bytes));
  const take = async (event) => void got.push(event);
  return { store, got, take, notices: endNotices(store, "cli") };
}

test("opens version 1, and gives its consumer what was not delivered, once", async () => {
  const { store, got, take, notices } = await setUp(V1);
  await endNotices(store, "other").deliverOwed(take);
  await notices.deliverOwed(take);
  await notices.deliverOwed(take);
  expect(got).toEqual([
    {
      id: "00000000000000000000000000000002",
      type: "session:ended",
      at: new Date("2026-01-31T18:02Z"),
      user: { userId: "u1", username: "sample_a", displayName: "Sample A" },
    },
  ]);
});

test("keeps the notices of two sessions through a hook's outage, and gives each consumer its own", async () => {
  const { store, got, take, notices } = await setUp();
  for (const revision of ["a", "a", "b"]) {
    const failing = notices.report(session(revision), true, () => Promise.reject("down"));
    await expect(failing).rejects.toBe("down");
  }
  await notices.report(session("b"), true, take);
  await notices.report(session("b"), true, take);
  await endNotices(store, "other").report(session("b"), true, take);
  const [a, b, other] = got.map(({ id }) => id);
  expect([got.length, a === b, other]).toEqual([3, false, b]);
});

test("writes nothing after a logout, or back after an erase during the delivery", async () => {
  const { store, got, take, notices } = await setUp();
  await notices.report(session("a"), false, take);
  await notices.report(session("b"), true, () => store.delete(KEY));
  expect([got.length, await store.keys()]).toEqual([1, []]);
});

test("writes a damaged record anew, and leaves a newer one as it is", async () => {
  const damaged = await setUp("{");
  await damaged.notices.report(session("a"), true, damaged.take);
  await damaged.notices.report(session("a"), true, damaged.take);
  expect(damaged.got).toHaveLength(1);

  const { store, take, notices } = await setUp('{"version":2}');
  await expect(notices.deliverOwed(take)).rejects.toThrow(/newer snapcap/);
  expect(`${Buffer.from(await store.get(KEY))}`).toBe('{"version":2}');
});

test("a logout's notice is not stored, and still outlasts a hook's outage", async () => {
  const { store, got, take, notices } = await setUp();
  await notices.report(session("a"), false, () => Promise.reject("down")).catch(() => {});
  await notices.deliverOwed(take);
  await notices.deliverOwed(take);
  expect([got.map(({ type }) => type), await store.keys()]).toEqual([["session:ended"], []]);
});
