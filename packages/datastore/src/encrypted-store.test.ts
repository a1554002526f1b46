import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { threeMethods } from "../test/three-methods.ts";
import { bytes } from "./checks/check.ts";
import { EncryptedDataStore } from "./encrypted-store.ts";
import { MemoryDataStore } from "./memory-store.ts";
import { dataStoreChecks } from "./testing.ts";

/** A key service that knows only the keys that it wrapped. */
function keyService() {
  const vault = new Map();
  return {
    wrap: vi.fn(async (dataKey) => {
      const handle = randomBytes(8);
      vault.set(handle.join(), dataKey);
      return handle;
    }),
    unwrap: vi.fn(async (handle) => vault.get(handle.join()) ?? Promise.reject(new Error("no"))),
  };
}

describe.each([
  ["a plain key", () => randomBytes(32)],
  ["a key service", keyService],
])("with %s", (_, newKey) => {
  const key = newKey();
  const inners = new Map();
  const open = (name) => {
    if (!inners.has(name)) inners.set(name, new MemoryDataStore());
    return new EncryptedDataStore(inners.get(name), { key });
  };
  for (const { name, run } of dataStoreChecks(open)) {
    test(name, () => expect(run()).resolves.toBe("passed"));
  }

  async function filled() {
    const inner = new MemoryDataStore();
    const store = new EncryptedDataStore(inner, { key });
    await store.set("jar", bytes("hunter2"));
    return { inner, store, stored: await inner.get("jar") };
  }

  test("stores no plain text, and other bytes each time", async () => {
    const { inner, store, stored } = await filled();
    expect(Buffer.from(stored).includes("hunter2")).toBe(false);
    await store.set("jar", bytes("hunter2"));
    expect(await inner.get("jar")).not.toEqual(stored);
  });

  test("refuses a value with any byte changed, or cut off anywhere", async () => {
    const { inner, store, stored } = await filled();
    for (const [at, byte] of stored.entries()) {
      for (const damaged of [stored.with(at, byte ^ 1), stored.subarray(0, at)]) {
        await inner.set("jar", damaged);
        await expect(store.get("jar")).rejects.toHaveProperty("code", "store");
      }
    }
  });

  test("refuses a value that was moved to another key", async () => {
    const { inner, store, stored } = await filled();
    await inner.set("other", stored);
    await expect(store.get("other")).rejects.toHaveProperty("code", "store");
  });

  test("fails under a wrong key of either kind, and changes nothing", async () => {
    const { inner, stored } = await filled();
    for (const wrong of [randomBytes(32), keyService()]) {
      const store = new EncryptedDataStore(inner, { key: wrong });
      await expect(store.get("jar")).rejects.toHaveProperty("code", "store");
      await expect(store.update("jar", () => bytes(""))).rejects.toHaveProperty("code", "store");
      await expect(store.reencrypt()).rejects.toHaveProperty("code", "store");
    }
    expect(await inner.get("jar")).toEqual(stored);
  });

  test.each([randomBytes(32), keyService()])("rotates to new key %#", async (next) => {
    const { inner, store } = await filled();
    const rotating = new EncryptedDataStore(inner, { key: next, oldKeys: [newKey(), key] });
    expect(await rotating.get("jar")).toEqual(bytes("hunter2"));

    await rotating.reencrypt();
    expect(await new EncryptedDataStore(inner, { key: next }).get("jar")).toEqual(bytes("hunter2"));
    await expect(store.get("jar")).rejects.toHaveProperty("code", "store");
  });
});

test("opens version 1 as another implementation seals it, and refuses version 2", async () => {
  const path = new URL("../test/fixtures/sealed-1.json", import.meta.url);
  const fixture = JSON.parse(readFileSync(path, "utf8"));
  const reverse = (key) => key.toReversed();
  const inner = new MemoryDataStore();
  const store = new EncryptedDataStore(inner, {
    key: Buffer.from(fixture.key, "hex"),
    oldKeys: [{ wrap: reverse, unwrap: reverse }],
  });
  for (const hex of [fixture.plain, fixture.wrapped]) {
    await inner.set(fixture.name, Buffer.from(hex, "hex"));
    expect(await store.get(fixture.name)).toEqual(bytes(fixture.text));
  }
  await inner.update(fixture.name, (stored) => stored.with(3, 2));
  await expect(store.get(fixture.name)).rejects.toThrow(/newer format 2. Upgrade/);
});

test("says how to encrypt a store that holds plain values", async () => {
  const inner = new MemoryDataStore();
  await inner.set("jar", bytes('{"cookies":[]}'));
  const store = new EncryptedDataStore(inner, { key: randomBytes(32) });
  await expect(store.get("jar")).rejects.toThrow(/not encrypted.*copyStore/);
});

test.each([[[]], [["keys"]], [["update"]]])("has %j where the inner store has", (extras) => {
  const inner = threeMethods(new MemoryDataStore());
  for (const name of extras) inner[name] = async () => [];
  const store = new EncryptedDataStore(inner, { key: randomBytes(32) });
  expect(["keys", "update"].filter((name) => name in store)).toEqual(extras);
});

test("rotates the named keys of a three-method store", async () => {
  const inner = threeMethods(new MemoryDataStore());
  const [old, key] = [randomBytes(32), randomBytes(32)];
  await new EncryptedDataStore(inner, { key: old }).set("jar", bytes("1"));
  await new EncryptedDataStore(inner, { key, oldKeys: [old] }).reencrypt({ keys: ["jar", "none"] });
  expect(await new EncryptedDataStore(inner, { key }).get("jar")).toEqual(bytes("1"));
});

test("asks the key service once for a data key, and again after a failure", async () => {
  const [inner, key] = [new MemoryDataStore(), keyService()];
  const names = ["a", "b", "c"];
  const writer = new EncryptedDataStore(inner, { key });
  key.wrap.mockRejectedValueOnce(new Error("away"));
  await expect(writer.set("a", bytes(""))).rejects.toHaveProperty("code", "store");
  await Promise.all(names.map((name) => writer.set(name, bytes(name))));
  expect(key.wrap).toHaveBeenCalledTimes(2);

  const reader = new EncryptedDataStore(inner, { key });
  key.unwrap.mockClear().mockRejectedValueOnce(new Error("away"));
  await expect(reader.get("a")).rejects.toHaveProperty("cause.message", "away");
  expect(await Promise.all(names.map((name) => reader.get(name)))).toEqual(names.map(bytes));
  expect(key.unwrap).toHaveBeenCalledTimes(2);
});

test.each([
  { wrap: (key) => key, unwrap: () => randomBytes(32) },
  { wrap: (key) => key, unwrap: () => "text" },
  { wrap: () => undefined, unwrap: (key) => key },
])("writes nothing through a pair that could not read it back (%#)", async (key) => {
  const inner = new MemoryDataStore();
  const written = new EncryptedDataStore(inner, { key }).set("jar", bytes(""));
  await expect(written).rejects.toHaveProperty("code", "store");
  expect(await inner.keys()).toEqual([]);
});

test.each([
  [{ key: "hunter2".padEnd(32) }, "options.key"],
  [{ key: randomBytes(16) }, "options.key"],
  [{ key: { wrap() {} } }, "options.key"],
  [{}, "options.key"],
  [{ key: randomBytes(32), oldKeys: [null] }, "options.oldKeys[0]"],
])("names a bad key (%#)", (options, name) => {
  const make = () => new EncryptedDataStore(new MemoryDataStore(), options);
  expect(make).toThrow(expect.objectContaining({ code: "config" }));
  expect(make).toThrow(`${name}: must be 32 random bytes`);
});

test("keeps its own copy of the key, and never prints it", async () => {
  const [inner, key] = [new MemoryDataStore(), Buffer.alloc(32, 0x77)];
  const store = new EncryptedDataStore(inner, { key });
  key.fill(0);
  await store.set("jar", bytes("1"));
  const reopened = new EncryptedDataStore(inner, { key: Buffer.alloc(32, 0x77) });
  expect(await reopened.get("jar")).toEqual(bytes("1"));
  expect(inspect(store, { depth: 9 }) + JSON.stringify(store)).not.toMatch(/77|119/);
});
