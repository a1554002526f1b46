import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import { expect, onTestFinished, test } from "vitest";

async function run(script, { input = "", env = {} } = {}) {
  const path = fileURLToPath(new URL(`../test/${script}`, import.meta.url));
  const running = promisify(execFile)(process.execPath, ["--expose-gc", path], {
    env: { ...process.env, ...env },
    timeout: 50_000,
  });
  running.child.stdin.end(input);
  return running;
}

test("dropped clients are collected, an idle one lets the process end, and SNAP_NETLOG logs no secret", async () => {
  const service = await startEmulator();
  onTestFinished(() => service.close());
  const env = { SNAPCAP_EMULATOR: service.url, SNAP_NETLOG: "1" };
  const { stdout, stderr } = await run("idle-clients.js", {
    input: service.session("sample_a"),
    env,
  });
  expect(JSON.parse(stdout)).toEqual({ uncollected: 0, idle: true });
  expect(stderr).toContain("[net.fetch.done] POST https://accounts.snapchat.com/accounts/sso");
  expect(stderr).not.toMatch(/sample-(session|bearer)/);
});

test("a watch keeps the process alive while it is awaited, and no longer", async () => {
  const service = await startEmulator();
  onTestFinished(() => service.close());
  const env = { SNAPCAP_EMULATOR: service.url };
  const running = run("abandoned-watch.js", { input: service.session("sample_a"), env });
  await expect.poll(() => service.count("SyncFriendData"), { timeout: 45_000 }).toBeGreaterThan(3);
  service.as("sample_g").sendRequest("sample_a");
  expect((await running).stdout).toBe("request:received\n");
});

test("importing the facade loads no HTTP client, browser, DOM, database driver or push socket", async () => {
  const { stdout } = await run("loaded-modules.js");
  expect(stdout).toContain("/transport/");
  expect(stdout).not.toMatch(
    /\/(undici|happy-dom|playwright-core|ioredis|pg|sandbox|auth-browser)\//,
  );
  expect(stdout).not.toMatch(/\/(push|ws)\/|\/loop-/);
});
