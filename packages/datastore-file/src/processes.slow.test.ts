import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { needsUnix } from "../../../tooling/src/unix.ts";
import { bytes, scratch } from "../test/scratch.ts";
import { FileDataStore } from "./file-store.ts";

const WRITER = fileURLToPath(new URL("../test/writer.js", import.meta.url));

function startWriter(...args) {
  const child = spawn(process.execPath, [WRITER, ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = createInterface(child.stdout);
  const lines = [];
  output.on("line", (line) => lines.push(line));
  const status = once(child, "close").then(([code]) => code);
  return { child, lines, status, firstLine: once(output, "line") };
}

test("four processes lose no key and no update, and each ends by itself", async () => {
  const { folder, path } = scratch();
  const store = new FileDataStore(path);
  expect(await store.keys()).toEqual([]);

  const writers = ["a", "b", "c", "d"].map((name) => startWriter(path, "compete", name));
  expect(await Promise.all(writers.map(({ status }) => status))).toEqual([0, 0, 0, 0]);
  expect(await store.keys()).toHaveLength(101);
  expect(await store.get("count")).toEqual(bytes("100"));
  expect(readdirSync(folder)).toEqual(["store.json"]);
});

test("keeps every write that had resolved when writers are killed", async () => {
  const { folder, path } = scratch();
  const store = new FileDataStore(path);
  const resolved = [];
  for (let round = 0; round < 8; round++) {
    const rounds = ["a", "b"].map(async (name, i) => {
      const { child, lines, status, firstLine } = startWriter(path, "forever", name + round);
      await firstLine;
      setTimeout(() => child.kill("SIGKILL"), round * 3 + i * 7);
      await status;
      resolved.push(...lines);
    });
    await Promise.all(rounds);
    expect(await store.keys()).toEqual(expect.arrayContaining(resolved));
  }

  for (const key of resolved) {
    expect(await store.get(key)).toEqual(new Uint8Array(2000).fill(Number(key.split(" ")[1])));
  }
  await store.set("last", bytes(""));
  expect(readdirSync(folder)).toEqual(["store.json"]);
});

test("many take over a dead process's lock with no time passing, and lose no key", async () => {
  const { folder, path } = scratch();
  const { child, status, firstLine } = startWriter(path, "stall");
  await firstLine;
  child.kill("SIGKILL");
  await status;
  expect(readdirSync(`${path}.lock`)).toHaveLength(1);

  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const keys = Array.from({ length: 20 }, (_, i) => `key ${i}`);
  await Promise.all(keys.map((key) => new FileDataStore(path).set(key, bytes(""))));
  expect((await new FileDataStore(path).keys()).sort()).toEqual(keys.sort());
  expect(readdirSync(folder)).toEqual(["store.json"]);
});

test("a holder that stalls and wakes up does not undo the one that took over", async () => {
  needsUnix();
  const store = new FileDataStore(scratch().path);
  const { child, status, firstLine } = startWriter(store.path, "stall");
  await firstLine;
  expect(await store.get("count")).toBeUndefined();

  await Promise.all([store.set("count", bytes("10")), store.set("other", bytes("kept"))]);
  child.kill("SIGCONT");
  expect(await status).toBe(0);
  expect([await store.get("count"), await store.get("other")]).toEqual(["11", "kept"].map(bytes));
});

test("a write that the kernel cuts short loses nothing, and later ones work", async () => {
  needsUnix();
  const { folder, path } = scratch();
  await new FileDataStore(path).set("key", bytes("old"));
  const limited = ["-c", 'ulimit -f 64 && exec "$@"', "sh", process.execPath, WRITER];
  const report = execFileSync("sh", [...limited, path, "overflow"], { encoding: "utf8" });
  expect(JSON.parse(report)).toEqual({ code: "store", cause: "EFBIG", kept: "old" });
  expect(await new FileDataStore(path).keys()).toEqual(["key", "later"]);
  expect(readdirSync(folder)).toEqual(["store.json"]);
});
