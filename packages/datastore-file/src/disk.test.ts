import { readdirSync, unlinkSync, writeFileSync } from "node:fs";
import { mkdir, open, readdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { needsUnix } from "../../../tooling/src/unix.ts";
import { bytes, scratch } from "../test/scratch.ts";
import { FileDataStore } from "./file-store.ts";

// Faults that a test cannot ask a real disk for are put in front of the real calls.
vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  const spies = ["mkdir", "open", "readdir", "rename"].map((name) => [name, vi.fn(fs[name])]);
  return { ...fs, ...Object.fromEntries(spies) };
});
vi.mock("@snapcap/core/internal", async (original) => ({
  ...(await original()),
  sleep: async () => {},
}));
const real = await vi.importActual("node:fs/promises");
const failure = (code) => Object.assign(new Error(code), { code });
beforeEach(() => void vi.resetAllMocks());

/** Calls `before(path)` ahead of that method of every file that is opened from now on. */
function intercept(method, before) {
  open.mockImplementation(async (path, ...rest) => {
    const file = await real.open(path, ...rest);
    const original = file[method].bind(file);
    file[method] = async (...args) => {
      await before(path);
      return original(...args);
    };
    return file;
  });
}

test("syncs new folders, then the data, renames it, and syncs its folder", async () => {
  needsUnix();
  const { folder } = scratch();
  const steps = [];
  intercept("sync", (path) => steps.push(dirname(path).endsWith(".lock") ? "data" : path));
  rename.mockImplementation((...args) => real.rename(...args).then(() => steps.push("rename")));

  await new FileDataStore(join(folder, "a/b/store.json")).set("key", bytes("1"));
  expect(steps).toEqual([join(folder, "a"), folder, "data", "rename", join(folder, "a/b")]);
});

test("gives 1,000 overlapping writes one commit", async () => {
  const store = new FileDataStore(scratch().path);
  await Promise.all(Array.from({ length: 1000 }, (_, i) => store.set(`${i}`, bytes("1"))));
  expect(rename).toHaveBeenCalledOnce();
  expect(await new FileDataStore(store.path).keys()).toHaveLength(1000);
});

test("gives overlapping reads one look, and does not read an unchanged file again", async () => {
  const store = new FileDataStore(scratch().path);
  await store.set("key", bytes("1"));
  const readFile = vi.fn();
  intercept("readFile", readFile);
  open.mockClear();

  await Promise.all(Array.from({ length: 100 }, () => store.get("key")));
  expect(open).toHaveBeenCalledOnce();
  expect(readFile).not.toHaveBeenCalled();
});

test("does not answer from a read that began before a write resolved", async () => {
  needsUnix();
  const store = new FileDataStore(scratch().path);
  await new FileDataStore(store.path).set("key", bytes("old"));
  let fresh;
  intercept("readFile", async () => {
    open.mockReset();
    await store.set("key", bytes("new"));
    fresh = store.get("key");
  });
  expect(await store.get("key")).toEqual(bytes("old"));
  expect(await fresh).toEqual(bytes("new"));
});

test.each(["EPERM", "EBUSY"])("retries a rename that fails with %s for a moment", async (code) => {
  const { path } = scratch();
  rename.mockRejectedValueOnce(failure(code)).mockRejectedValueOnce(failure(code));
  await new FileDataStore(path).set("key", bytes("1"));
  expect(await new FileDataStore(path).get("key")).toEqual(bytes("1"));
});

test.each([
  ["ENOSPC", (error) => intercept("writeFile", () => Promise.reject(error))],
  ["EIO", (error) => intercept("sync", () => Promise.reject(error))],
  ["EROFS", (error) => mkdir.mockRejectedValue(error)],
  ["EACCES", (error) => mkdir.mockRejectedValue(error)],
  ["EBUSY", (error) => rename.mockRejectedValue(error)],
])("rejects on a lasting %s, keeps the old data, and works afterwards", async (code, inject) => {
  const { folder, path } = scratch();
  const store = new FileDataStore(path);
  await store.set("key", bytes("old"));

  inject(failure(code));
  const expected = { code: "store", message: expect.stringContaining(path), cause: { code } };
  await expect(store.set("key", bytes("new"))).rejects.toMatchObject(expected);
  expect(await store.get("key")).toEqual(bytes("old"));
  expect(readdirSync(folder)).toEqual(["store.json"]);

  vi.resetAllMocks();
  await store.set("later", bytes(""));
  expect(await new FileDataStore(path).get("key")).toEqual(bytes("old"));
});

test("starts over when its lock is taken between the sync and the rename", async () => {
  const { path } = scratch();
  rename.mockImplementationOnce(async (claim, target) => {
    await real.unlink(claim);
    await new FileDataStore(path).set("theirs", bytes(""));
    return real.rename(claim, target);
  });
  await new FileDataStore(path).set("mine", bytes(""));
  expect(await new FileDataStore(path).keys()).toEqual(["theirs", "mine"]);
});

test("gives up when it loses the lock every time", async () => {
  rename.mockRejectedValue(failure("ENOENT"));
  const written = new FileDataStore(scratch().path).set("key", bytes(""));
  await expect(written).rejects.toThrow(/stalled 5 times/);
});

test("does not bring back a claim that was taken before it began to write", async () => {
  const { path } = scratch();
  const change = vi.fn(() => bytes(""));
  change.mockImplementationOnce(() => {
    for (const claim of readdirSync(`${path}.lock`)) unlinkSync(join(`${path}.lock`, claim));
    writeFileSync(path, '{"theirs": []}');
    return bytes("");
  });
  await new FileDataStore(path).update("mine", change);
  expect(await new FileDataStore(path).keys()).toEqual(["theirs", "mine"]);
});

test.each(Object.entries({ mkdir, open, readdir }))(
  "tries %s again while the lock's folder is being deleted, as on Windows",
  async (name, call) => {
    const store = new FileDataStore(scratch().path);
    let refusals = 3;
    call.mockImplementation(async (path, ...rest) => {
      if (path.includes(".lock") && refusals-- > 0) throw failure("EPERM");
      return real[name](path, ...rest);
    });
    await store.set("key", bytes("1"));
    expect([refusals < 0, await store.get("key")]).toEqual([true, bytes("1")]);
  },
);
