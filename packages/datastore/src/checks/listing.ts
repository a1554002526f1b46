import assert from "node:assert/strict";
import { assertKeptApart, bytes, type Checks } from "./check.ts";
import { awkwardKeys } from "./samples.ts";

export const listingChecks: Checks = {
  async "keys lists each key once, as it was given"({ store }) {
    assert.deepEqual(await store.keys(), []);
    await assertKeptApart(store, [...awkwardKeys(), "deleted"]);
    await store.delete("deleted");
    assert.deepEqual((await store.keys()).sort(), awkwardKeys().sort());
  },

  async "keys takes its prefix literally"({ store }) {
    await assertKeptApart(store, awkwardKeys());
    for (const prefix of ["", "a", "a_", "a:", "a%", "a\\", "*", "?", "[", "%", ".", "e", "zz"]) {
      const expected = awkwardKeys().filter((key) => key.startsWith(prefix));
      assert.deepEqual((await store.keys(prefix)).sort(), expected.sort());
    }
  },

  async "keys lists more than one page"({ store }) {
    const keys = Array.from({ length: 1100 }, (_, i) => `key ${i}`);
    for (let start = 0; start < keys.length; start += 100) {
      await Promise.all(keys.slice(start, start + 100).map((key) => store.set(key, bytes(""))));
    }
    assert.deepEqual((await store.keys()).sort(), keys.sort());
  },

  async "keys lists nothing of another store"({ store, neighbour }) {
    await (await neighbour("_b")).set("theirs", bytes("1"));
    await store.set("mine", bytes("1"));
    assert.deepEqual(await store.keys(), ["mine"]);
  },
};
