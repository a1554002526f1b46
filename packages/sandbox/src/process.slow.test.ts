import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterEach, beforeEach, expect, test } from "vitest";

const CHILD = fileURLToPath(new URL("../test/child.js", import.meta.url));
let folder;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), "snapcap-sandbox-"));
});
afterEach(() => rm(folder, { recursive: true, force: true }));

const play = (scene) =>
  promisify(execFile)(process.execPath, ["--expose-gc", CHILD, scene, join(folder, "store.json")], {
    timeout: 50_000,
  });

test("what a program stored is there in the next process, though it just ended", async () => {
  await play("write");
  expect(await play("read")).toEqual({ stdout: "1,2,a=3,4\n", stderr: "" });
});

test("a script's rejections leave the process alive, and the host's own still ends it", async () => {
  await expect(play("rejections")).rejects.toMatchObject({
    code: 1,
    stdout: "sandbox: config\nsandbox: config\n",
    stderr: expect.stringContaining("the host left this"),
  });
});

test("the host's listener hears its own rejections, and no script's", async () => {
  expect(await play("listener")).toEqual({
    stdout: "sandbox: config\nsandbox: config\nhost: the host left this\n",
    stderr: "",
  });
});

test("a dropped sandbox is stopped and collected, but not while it runs a script", async () => {
  expect(await play("dropped")).toEqual({ stdout: "finished 5\n", stderr: "" });
});
