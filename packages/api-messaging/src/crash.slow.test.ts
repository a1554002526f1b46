import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { FileDataStore } from "@snapcap/datastore-file";
import { expect, it, onTestFinished, vi } from "vitest";
import { numbers, sayMany, setUp } from "../test/holder.ts";

const SCRIPT = fileURLToPath(new URL("../test/listener.js", import.meta.url));

it("goes on at the message that was with the listener when the process was killed", async () => {
  const folder = await mkdtemp(join(tmpdir(), "snapcap-messaging-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, "store.json");
  const { service, messaging, dataStore, a, b } = await setUp({}, new FileDataStore(file));
  await messaging.sync();
  sayMany(b, "sample_a", 150);

  /** Runs a process to its end, or kills it at a message once `ready` has resolved. */
  async function listen(killAt = "", ready = async () => {}) {
    const child = spawn(process.execPath, [SCRIPT, service.url, file, killAt], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const closed = once(child, "close");
    const heard = [];
    for await (const line of createInterface(child.stdout)) {
      heard.push(line);
      if (line === killAt) await ready().then(() => child.kill("SIGKILL"));
    }
    expect(await closed).toEqual(killAt ? [null, "SIGKILL"] : [0, null]);
    return heard;
  }
  async function position() {
    const bytes = await dataStore.get(`local_snapcap:feed:messages:${a.userId}:default`);
    return JSON.parse(Buffer.from(bytes).toString()).entries[0]?.[1];
  }

  // Message n has version n + 1, so position 40 is the one before message 40.
  const stored = () => vi.waitUntil(async () => (await position()) === "40", { timeout: 30_000 });
  expect(await listen("40", stored)).toEqual(numbers(1, 40));
  expect(await listen("90")).toEqual(numbers(40, 90));
  const next = Number(await position());
  expect(next).toBeLessThanOrEqual(90);
  expect(await listen()).toEqual(numbers(next, 150));
  expect(await listen()).toEqual([]);
});
