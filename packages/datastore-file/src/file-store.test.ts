import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { dataStoreChecks } from "@snapcap/datastore/testing";
import { expect, test } from "vitest";
import { needsUnix } from "../../../tooling/src/unix.ts";
import { bytes, scratch } from "../test/scratch.ts";
import { FileDataStore } from "./file-store.ts";

let suiteFolder;
for (const { name, run } of dataStoreChecks((id) => new FileDataStore(join(suiteFolder, id)))) {
  test(name, async () => {
    suiteFolder = scratch().folder;
    expect(await run()).toBe("passed");
  });
}

test("makes nothing until it writes, then a private file in private folders", async () => {
  const { folder } = scratch();
  const store = new FileDataStore(join(folder, "a", "b", "store.json"));
  expect(await store.get("key")).toBeUndefined();
  expect(fs.readdirSync(folder)).toEqual([]);

  await store.set("key", bytes("1"));
  needsUnix();
  const mode = (name) => fs.statSync(join(folder, name)).mode & 0o777;
  expect(["a", "a/b", "a/b/store.json"].map(mode)).toEqual([0o700, 0o700, 0o600]);
  expect(fs.readdirSync(join(folder, "a/b"))).toEqual(["store.json"]);
});

test("exposes its absolute path, and no value", async () => {
  const { path } = scratch();
  const store = new FileDataStore(pathToFileURL(path));
  await store.set("key", bytes("secret"));
  expect(JSON.stringify(store)).toBe(JSON.stringify({ path }));
  expect(inspect(store, { depth: 9 })).not.toContain("key");
  expect(new FileDataStore("auth.json").path).toBe(join(process.cwd(), "auth.json"));
});

test.each([undefined, "", " ", "a\0b", "folder/", new URL("http://127.0.0.1/a")])(
  "refuses the path %j",
  (path) => {
    expect(() => new FileDataStore(path)).toThrow(expect.objectContaining({ code: "config" }));
  },
);

test("refuses a path that names a folder", async () => {
  const { path } = scratch();
  fs.mkdirSync(path);
  const expected = { code: "store", message: expect.stringContaining("is a folder") };
  await expect(new FileDataStore(path).get("key")).rejects.toMatchObject(expected);
  await expect(new FileDataStore(path).set("key", bytes(""))).rejects.toMatchObject(expected);
});

test.each(["there", "missing"])("writes a link's target that is %s, and keeps it", async (kind) => {
  needsUnix();
  const { folder, path } = scratch();
  const target = new FileDataStore(join(folder, "real", "target.json"));
  if (kind === "there") await target.set("a", bytes("0"));
  fs.symlinkSync("real/target.json", path);

  await Promise.all([new FileDataStore(path).set("a", bytes("1")), target.set("b", bytes("2"))]);
  expect(fs.readlinkSync(path)).toBe("real/target.json");
  expect([await target.get("a"), await target.get("b")]).toEqual([bytes("1"), bytes("2")]);
});

test("refuses links that go round, and a dangling one in the lock's place", async () => {
  needsUnix();
  for (const [suffix, to] of [
    ["", "store.json"],
    [".lock", "nowhere"],
  ]) {
    const { path } = scratch();
    fs.symlinkSync(to, path + suffix);
    await expect(new FileDataStore(path).set("a", bytes(""))).rejects.toHaveProperty(
      "code",
      "store",
    );
  }
});

test.each([
  ["cut off", '{"format": "snapcap-store", "version": 1, "entries": {"a": "hunter2'],
  ["full of NUL bytes", "\0".repeat(512)],
  ["an array", "[]"],
  ["of a newer version", '{"format": "snapcap-store", "version": 2, "entries": "hunter2"}'],
])("names a file that is %s, leaves it alone, and works once it is mended", async (_, text) => {
  const { folder, path } = scratch();
  const store = new FileDataStore(path);
  await store.set("a", bytes("1"));
  const good = fs.readFileSync(path);
  fs.writeFileSync(path, text);

  const calls = [store.get("a"), store.keys(), store.set("a", bytes("")), store.delete("a")];
  for (const { reason } of await Promise.allSettled([...calls, store.update("a", (v) => v)])) {
    expect(reason).toMatchObject({ code: "store", message: expect.stringContaining(path) });
    expect(inspect(reason)).not.toContain("hunter2");
  }
  expect(fs.readFileSync(path, "utf8")).toBe(text);
  expect(fs.readdirSync(folder)).toEqual(["store.json"]);

  fs.writeFileSync(path, good);
  expect(await store.get("a")).toEqual(bytes("1"));
});

test("keeps the older format until it writes, and every value after", async () => {
  const { path } = scratch();
  fs.writeFileSync(path, '{"old": [1, 2]}');
  const store = new FileDataStore(path);
  expect(await store.keys()).toEqual(["old"]);
  expect(fs.readFileSync(path, "utf8")).toBe('{"old": [1, 2]}');

  await store.set("new", Uint8Array.of(3));
  expect(JSON.parse(fs.readFileSync(path, "utf8")).entries).toEqual({ old: "AQI=", new: "Aw==" });
});

test("sees a commit that leaves the inode, size and time as they were", async () => {
  const [{ path }, other] = [scratch(), new FileDataStore(scratch().path)];
  const store = new FileDataStore(path);
  for (const value of ["1", "2"]) {
    await other.set("key", bytes(value));
    fs.writeFileSync(path, fs.readFileSync(other.path));
    fs.utimesSync(path, 1, 1);
    expect(await store.get("key")).toEqual(bytes(value));
  }
});

test("applies overlapping writes in order, and lets one fail alone", async () => {
  const store = new FileDataStore(scratch().path);
  const results = await Promise.allSettled([
    store.set("a", Uint8Array.of(1)),
    store.update("a", () => Promise.reject(new Error("no"))),
    store.update("a", (current) => Uint8Array.of(...current, 2)),
    store.set("b", bytes("")),
    store.delete("b"),
  ]);
  expect(results.map(({ reason }) => reason?.message ?? "")).toEqual(["", "no", "", "", ""]);
  expect([await store.get("a"), await store.keys()]).toEqual([Uint8Array.of(1, 2), ["a"]]);
});

test("lets a change wait for a write to the same store, and then runs it again", async () => {
  const store = new FileDataStore(scratch().path);
  await store.update("key", async (current) => {
    if (!current) await store.set("key", Uint8Array.of(1));
    return Uint8Array.of(...(current ?? []), 2);
  });
  expect(await store.get("key")).toEqual(Uint8Array.of(1, 2));
});

test("refuses a file over 128 MiB without reading it", async () => {
  const { path } = scratch();
  fs.writeFileSync(path, "");
  fs.truncateSync(path, 2 ** 27 + 1);
  await expect(new FileDataStore(path).get("key")).rejects.toHaveProperty("code", "limit");
});
