import { assertHolds, assertKeptApart, bytes, type Checks } from "./check.ts";
import { awkwardKeys, awkwardValues } from "./samples.ts";
import { increment } from "./updating.ts";

export const sharingChecks: Checks = {
  async "has the same keys and bytes after reopening"({ store, reopen }) {
    await assertKeptApart(store, awkwardKeys());
    for (const [key, value] of awkwardValues()) await store.set(key, value);
    const again = await reopen();
    for (const [i, key] of awkwardKeys().entries()) await assertHolds(again, key, bytes(`${i}`));
    for (const [key, value] of awkwardValues()) await assertHolds(again, key, value);
  },

  async "sees what another handle writes and deletes"({ store, reopen }) {
    const other = await reopen();
    for (const value of [undefined, bytes("1"), bytes("2"), undefined]) {
      await (value ? other.set("key", value) : other.delete("key"));
      await assertHolds(store, "key", value);
    }
  },

  async "loses no key when two handles write at once"({ store, reopen }) {
    const other = await reopen();
    const keys = Array.from({ length: 40 }, (_, i) => `key ${i}`);
    await Promise.all(keys.map((key, i) => (i % 2 ? store : other).set(key, bytes(key))));
    for (const key of keys) await assertHolds(store, key, bytes(key));
  },
};

export const sharedUpdatingChecks: Checks = {
  async "update is atomic across handles"({ store, reopen }) {
    const handles = [store, await reopen(), await reopen()];
    await Promise.all(
      handles.map(async (handle) => {
        for (let i = 0; i < 10; i++) await handle.update("count", increment);
      }),
    );
    await assertHolds(store, "count", Uint8Array.of(30));
  },
};
