import assert from "node:assert/strict";
import { setImmediate, setTimeout } from "node:timers/promises";
import { assertHolds, bytes, type Checks } from "./check.ts";

/** Counts in one byte, and yields in between so that a race has room to happen. */
export async function increment(current: Uint8Array | undefined): Promise<Uint8Array> {
  await setImmediate();
  return Uint8Array.of((current?.[0] ?? 0) + 1);
}

export const updatingChecks: Checks = {
  async "update creates, changes and deletes"({ store }) {
    await store.update("key", (current) => bytes(current === undefined ? "" : "not missing"));
    await assertHolds(store, "key", bytes(""));
    await store.update("key", (current) => bytes(current?.length === 0 ? "full" : "not empty"));
    await assertHolds(store, "key", bytes("full"));
    await store.update("key", () => undefined);
    await assertHolds(store, "key", undefined);
  },

  async "update writes nothing when change returns its argument"({ store }) {
    await store.update("key", (current) => current);
    await assertHolds(store, "key", undefined);
    await store.set("key", bytes("kept"));
    await store.update("key", (current) => current?.fill(0));
    await assertHolds(store, "key", bytes("kept"));
  },

  async "update passes on what change throws, and changes nothing"({ store }) {
    const failure = new Error("from change");
    const fail = (current: Uint8Array | undefined): never => {
      current?.fill(0);
      throw failure;
    };
    await store.set("key", Uint8Array.of(7));
    for (const change of [fail, async (current: Uint8Array | undefined) => fail(current)]) {
      await assert.rejects(store.update("key", change), (error) => error === failure);
    }
    await store.update("key", increment);
    await assertHolds(store, "key", Uint8Array.of(8));
  },

  async "update loses none of many overlapping changes"({ store }) {
    await Promise.all(Array.from({ length: 30 }, () => store.update("count", increment)));
    await assertHolds(store, "count", Uint8Array.of(30));
  },

  async "update does not undo a set that lands while change runs"({ store }) {
    await store.set("key", Uint8Array.of(1));
    let overtaking: Promise<void> | undefined;
    await store.update("key", async (current) => {
      overtaking ??= store.set("key", Uint8Array.of(100));
      // A backend that locks makes the set wait for this function, so it cannot just be awaited.
      await Promise.race([overtaking, setTimeout(100)]);
      return increment(current);
    });
    await overtaking;
    const [result] = (await store.get("key")) ?? [];
    assert.ok(result === 100 || result === 101, "the set was lost");
  },
};
