import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test } from "vitest";
import { refusal, rowsOf, signedIn } from "../../test/command.ts";

const heard = ({ stdout }) => rowsOf(stdout).map((cells) => cells.slice(0, 3).join(" "));

async function afterOneLeft() {
  const world = await signedIn();
  await world.client.friends.sync();
  world.service.as("sample_b").unfriend("sample_a");
  return world;
}

test("--once names everyone since the last run, once for each consumer", async () => {
  const { run, service } = await signedIn();
  expect(await run("friends watch --once")).toEqual({ code: 0, stdout: "", stderr: "" });
  await run("friends watch --once --consumer other");
  service.as("sample_b").unfriend("sample_a");
  service.as("sample_e").cancelRequest("sample_a");
  service.as("sample_f").acceptRequest("sample_a");
  service.as("sample_g").sendRequest("sample_a");

  await run("friends list");
  expect(heard(await run("friends watch --once")).sort()).toEqual([
    "friend:added sample_f Sample F",
    "friend:removed sample_b Sample B",
    "request:accepted sample_f Sample F",
    "request:cancelled sample_e Sample E",
    "request:received sample_g Sample G",
  ]);
  expect(service.count("GetSnapchatterPublicInfo")).toBe(0);
  expect((await run("friends watch --once")).stdout).toBe("");

  const { stdout } = await run("friends watch --once --consumer other --json");
  const events = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(events).toHaveLength(5);
  expect(events).toContainEqual({
    id: expect.any(String),
    at: expect.stringMatching(/Z$/),
    user: expect.objectContaining({ username: "sample_b" }),
    type: "friend:removed",
    payload: service.as("sample_b").userId,
    lastKnown: expect.objectContaining({ username: "sample_b" }),
  });
});

test("an event that met a closed pipe comes again", async () => {
  const { run, start } = await afterOneLeft();
  const { child, ended } = start("friends watch --once");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect(heard(await run("friends watch --once"))).toEqual(["friend:removed sample_b Sample B"]);
});

test.runIf(existsSync("/dev/full"))("an event that met a full disk comes again", async () => {
  const { run, shell } = await afterOneLeft();
  expect(await shell("snapcap friends watch --once > /dev/full")).toEqual(refusal(1, /ENOSPC/));
  expect(heard(await run("friends watch --once"))).toEqual(["friend:removed sample_b Sample B"]);
});

test("an event whose line was written only in part comes again, on a line of its own", async () => {
  const { shell, home } = await afterOneLeft();
  await writeFile(join(home, "log"), "x".repeat(64 * 1024 - 10));
  expect(await shell("ulimit -f 64; snapcap friends watch --once >> log")).toEqual(
    refusal(1, /EFBIG/),
  );
  const { stdout } = await shell("snapcap friends watch --once >> log; tail -n 1 log");
  expect(heard({ stdout })).toEqual(["friend:removed sample_b Sample B"]);
});

test("what a running watch printed stays delivered after Ctrl-C", async () => {
  needsUnix();
  const { run, start } = await afterOneLeft();
  const watch = start("friends watch");
  await watch.shows("friend:removed");
  watch.child.kill("SIGINT");
  expect(await watch.ended).toMatchObject({ code: "SIGINT", stderr: "" });
  expect((await run("friends watch --once")).stdout).toBe("");
});

test("a running watch warns of an outage, goes on, and ends with 4 on a dead session", async () => {
  const { start, service, client } = await signedIn();
  await client.messaging.sync();
  service.as("sample_b").say("sample_a", "still there?");
  service.failNext("SyncConversations", { type: "http", status: 500 });
  const watch = start("conversations watch --interval 1");
  await watch.shows("\tsample_b\tchat\tstill there?\t");
  service.revokeSession("sample_a");
  service.expireBearers();
  expect(await watch.ended).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(/^snapcap: warning: .*HTTP 500.*\nsnapcap: .*login.*\n$/),
  });
});

test("an empty consumer is a usage error that names the flag", async () => {
  const { run } = await signedIn();
  expect(await run("friends watch --once --consumer=")).toEqual(refusal(2, /--consumer/));
});
