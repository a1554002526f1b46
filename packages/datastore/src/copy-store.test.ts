import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { threeMethods } from "../test/three-methods.ts";
import { bytes } from "./checks/check.ts";
import { copyStore } from "./copy-store.ts";
import { EncryptedDataStore } from "./encrypted-store.ts";
import { MemoryDataStore } from "./memory-store.ts";

async function storeOf(texts) {
  const store = new MemoryDataStore();
  for (const [key, text] of Object.entries(texts)) await store.set(key, bytes(text));
  return store;
}

async function textsOf(store) {
  const read = async (key) => [key, new TextDecoder().decode(await store.get(key))];
  return Object.fromEntries(await Promise.all((await store.keys()).map(read)));
}

test("copies every key, empty values too, and leaves the source and other keys", async () => {
  const texts = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [i, "x".repeat(i)]));
  const from = await storeOf(texts);
  const to = new EncryptedDataStore(new MemoryDataStore(), { key: randomBytes(32) });
  await to.set("other", bytes("kept"));

  expect(await copyStore(from, to)).toBe(100);
  expect(await textsOf(to)).toEqual({ ...texts, other: "kept" });
  expect(await textsOf(from)).toEqual(texts);
});

test("finishes a copy that was cut short", async () => {
  const to = await storeOf({ a: "1" });
  await copyStore(await storeOf({ a: "1", b: "2" }), to);
  expect(await textsOf(to)).toEqual({ a: "1", b: "2" });
});

test("writes nothing over a target that differs, unless told to", async () => {
  const [from, to] = [await storeOf({ a: "1", jar: "stale" }), await storeOf({ jar: "rotated" })];
  await expect(copyStore(from, to)).rejects.toThrow(/"jar".*overwrite/);
  expect(await textsOf(to)).toEqual({ jar: "rotated" });
  await copyStore(from, to, { overwrite: true });
  expect(await textsOf(to)).toEqual({ a: "1", jar: "stale" });
});

test.each([
  ["drops", () => async () => {}],
  ["cuts", (store) => (key, value) => store.set(key, value.subarray(1))],
  ["refuses", () => () => Promise.reject(new Error("full"))],
])("fails when the target %s what it is given", async (_, set) => {
  const inner = new MemoryDataStore();
  const to = { ...threeMethods(inner), set: set(inner) };
  await expect(copyStore(await storeOf({ a: "12" }), to)).rejects.toHaveProperty("code", "store");
});

test("needs the keys of a source that cannot list them", async () => {
  const [from, to] = [threeMethods(await storeOf({ a: "1", b: "2" })), new MemoryDataStore()];
  await expect(copyStore(from, to)).rejects.toThrow(/options.keys/);
  expect(await copyStore(from, to, { keys: ["a", "a", "missing"] })).toBe(1);
  expect(await textsOf(to)).toEqual({ a: "1" });
});

test("rejects with the reason of an abort", async () => {
  const signal = AbortSignal.abort("enough");
  const copying = copyStore(await storeOf({ a: "1" }), new MemoryDataStore(), { signal });
  await expect(copying).rejects.toBe("enough");
});

test("copies from a Map, whose keys() gives no array", async () => {
  const to = new MemoryDataStore();
  expect(await copyStore(new Map([["a", bytes("1")]]), to)).toBe(1);
  expect(await textsOf(to)).toEqual({ a: "1" });
});
