import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FileDataStore } from "@snapcap/datastore-file";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  HOLDER,
  job,
  service,
  signedInStore,
  synced,
  told,
  useEmulator,
} from "../test/emulated.ts";
import { EVENT_TYPES } from "./events/events.ts";

useEmulator();

const SCRIPT = fileURLToPath(new URL("../test/listener-process.js", import.meta.url));
const ALL = [
  "friend:removed sample_friend",
  "request:cancelled sample_asking",
  "request:accepted sample_asked",
  "friend:added sample_asked",
  "request:received sample_stranger",
  "change",
];

async function workplace() {
  const folder = await mkdtemp(join(tmpdir(), "snapcap-crash-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  await writeFile(join(folder, "events"), "");
  return { folder, dataStore: await signedInStore(new FileDataStore(join(folder, "store.json"))) };
}

function run(options) {
  const argument = JSON.stringify({ emulator: service.url, types: EVENT_TYPES, ...options });
  const child = spawn(process.execPath, [SCRIPT, argument], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exited = once(child, "exit");
  return { child, exited, reached: Promise.race([once(child.stdout, "data"), exited]) };
}

async function recorded(folder) {
  const lines = (await readFile(join(folder, "events"), "utf8")).split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line)).map(({ type, payload }) => told(type, payload));
}

function changeEverything() {
  service.as("sample_friend").unfriend(HOLDER);
  service.as("sample_asking").cancelRequest(HOLDER);
  service.as("sample_asked").acceptRequest(HOLDER);
  service.as("sample_stranger").sendRequest(HOLDER);
}

// Each point, how many events are handled by then, how many of them must not come again, which is
// also where the stored position stands by then.
const POINTS = [
  ["before delivery", 0, 0],
  ["in event 1", 0, 0],
  ["in event 4", 3, 3],
  ["in event 6", 5, 5],
  ["before the last write", 6, 0],
  ["after delivery", 6, 6],
];

test.each(["on", "watch"].flatMap((style) => POINTS.map((point) => [style, ...point])))(
  "with %s(), a SIGKILL %s loses no event",
  async (style, point, handled, resumesAt) => {
    const { folder, dataStore } = await workplace();
    await synced({ dataStore });
    changeEverything();

    const { child, exited, reached } = run({ folder, style, point });
    await reached;
    const [key] = await dataStore.keys("local_snapcap:feed:");
    const stored = async () => JSON.parse(Buffer.from(await dataStore.get(key))).mark.seq;
    // The sixth event is `change`, which is no entry of the journal.
    await vi.waitUntil(async () => (await stored()) >= Math.min(resumesAt, 5), 30_000);
    child.kill("SIGKILL");
    expect([await exited, await recorded(folder)]).toEqual([
      [null, "SIGKILL"],
      ALL.slice(0, handled),
    ]);

    const rest = await job({ dataStore });
    const from = ALL.length - rest.length;
    expect(rest).toEqual(ALL.slice(from));
    expect(from).toBeLessThanOrEqual(handled);
    expect(from).toBeGreaterThanOrEqual(resumesAt);
  },
);

test("a process that exits right after its first sync leaves a baseline for the next", async () => {
  const { folder } = await workplace();
  expect(await run({ folder, point: "exit after sync" }).exited).toEqual([0, null]);
  changeEverything();
  expect(await run({ folder, style: "on" }).exited).toEqual([0, null]);
  expect(await recorded(folder)).toEqual(ALL);
});
