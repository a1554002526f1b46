import { readdir, readFile, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { FileDataStore } from "@snapcap/native";
import { isSealed } from "@snapcap/native/internal";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test, vi } from "vitest";
import { refusal, setUp, signedIn } from "../test/command.ts";

test("a run waits for the budget that an earlier one spent, and says why", async () => {
  const { run, start, home, service } = await signedIn();
  await writeFile(
    join(home, "slow.json"),
    '[{"match": "/SyncFriendData", "minIntervalMs": 3.6e6}]',
  );
  expect(await run("friends list --rules slow.json")).toMatchObject({ code: 0, stderr: "" });
  const second = start("friends list", { SNAPCAP_RULES: "slow.json" });
  await second.shows("\n", "stderr");
  expect(second.seen.stderr).toMatch(/^snapcap: waiting 3\d{3}\.\d s for the throttle: .*3600 s/);
  needsUnix();
  second.child.kill("SIGINT");
  expect((await second.ended).code).toBe("SIGINT");
  expect(service.count("SyncFriendData")).toBe(1);
});

const KEY = "local_snapcap:throttle";
const HOURLY = '[{"match": "/SyncFriendData", "minIntervalMs": 3.6e6}]';

async function waitsAnHour(run) {
  await run.shows("\n", "stderr");
  expect(run.seen.stderr).toMatch(/^snapcap: waiting 3\d{3}\.\d s for the throttle/);
}

test("a budget that an earlier release kept in the store still holds", async () => {
  const { start, home, store } = await signedIn();
  await writeFile(join(home, "slow.json"), HOURLY);
  const fullAt = [["/SyncFriendData", Date.now() + 3.6e6]];
  await store.set(KEY, Buffer.from(JSON.stringify({ version: 1, fullAt })));
  await waitsAnHour(start("friends list --rules slow.json"));
});

test("the budget is encrypted with the store, outlives a stale key, and follows a link", async () => {
  const { run, start, home, storePath, cookieFile } = await setUp();
  await writeFile(join(home, "slow.json"), HOURLY);
  const file = new FileDataStore(`${storePath}.throttle`);
  await file.set(KEY, Buffer.from("SCE\x01 sealed with a key that is long lost, and long enough"));
  const env = { SNAPCAP_STORE_KEY: "07".repeat(32), SNAPCAP_RULES: "slow.json" };
  await run(`session import ${await cookieFile()} --user-agent Sample/1.0`, { env });
  expect(await run("friends list", { env })).toMatchObject({ code: 0, stderr: "" });
  expect(isSealed(await file.get(KEY))).toBe(true);
  needsUnix();
  await symlink(storePath, join(home, "link.json"));
  await waitsAnHour(start("friends list --store link.json", env));
});

test("an idle watch leaves the store's file alone, and brings nothing back after an erase", async () => {
  const { run, start, home, store, storePath, service } = await signedIn();
  // Longer than the interval, so that the erase finds the watch waiting at the throttle.
  await writeFile(
    join(home, "rules.json"),
    '[{"match": "/SyncFriendData", "minIntervalMs": 1500}]',
  );
  const watch = start("watch --interval 1 --json --rules rules.json");
  const polls = (count) =>
    vi.waitUntil(() => service.count("SyncFriendData") >= count, { timeout: 50_000 });
  await polls(2);
  const before = await readFile(storePath, "utf8");
  await polls(4);
  expect(await readFile(storePath, "utf8")).toBe(before);

  // The service is not told, so the watch's bearer still works.
  service.failNext("logout", { type: "http", status: 500 });
  expect((await run("logout --erase --force")).code).toBe(0);
  service.as("sample_b").say("sample_a", "Too late.");
  service.as("sample_c").unfriend("sample_a");
  await watch.shows("Waiting for a new session", "stderr");
  await new Promise((resolve) => setTimeout(resolve, 2000));
  expect(watch.seen.stdout).not.toMatch(/Too late|friend:removed/);
  expect([await store.keys(), (await readdir(home)).sort()]).toEqual([
    [],
    ["rules.json", "store.json"],
  ]);
});

test("a bad rules file is a usage error, before any request", async () => {
  const { run, requests } = await signedIn();
  expect(await run("friends watch --rules gone.json")).toEqual(refusal(2, /"gone.json".*ENOENT/));
  expect(requests()).toEqual([]);
});

test("a silent server is told of, and the error names --timeout", async () => {
  const { start, service } = await signedIn();
  service.holdNext("BlockFriends");
  const { userId } = service.as("sample_b");
  const { code, stderr } = await start(`friends block ${userId} --yes --timeout 5`).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^snapcap: waiting for the service.* 5 s.*\nsnapcap: .*raise --timeout/);
});
