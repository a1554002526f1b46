import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmulator } from "@snapcap/emulator";
import { FileDataStore } from "@snapcap/native";
import { COMMAND } from "../harness/programs.ts";
import { type Row, withinLimit } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { newClient } from "../samples/start.ts";

/** Counts all that the real command writes, to files and sockets alike. Only Linux tells that. */
export async function measure(run: Run): Promise<Row[]> {
  if (process.platform !== "linux") return [];
  const friends = Array.from({ length: 200 }, (_, n) => `sample_${n}`);
  const service = await startEmulator({ accounts: [{ username: "sample_a", friends }] });
  run.defer(() => service.close());
  const home = await run.folder();
  const dataStore = new FileDataStore(join(home, ".config/snapcap/default.json"));
  const client = await newClient(service.url, { dataStore }, service.session("sample_a"));
  await client.friends.sync();
  for (let round = 0; round < run.size(50, 1); round++) {
    for (const name of friends) service.as(name).rename(`Sample ${round}`);
    await client.friends.sync();
  }
  // So that the watch has no backlog to hear.
  for await (const _ of client.watch({ once: true }));
  service.clearRequests();

  const env = { HOME: home, SNAPCAP_EMULATOR: service.url };
  const watch = spawn(process.execPath, [COMMAND, "watch", "--interval", "6"], { env });
  run.defer(() => watch.kill());
  const writtenAfter = async (polls: number): Promise<number> => {
    while (service.count("SyncFriendData") < polls) {
      assert.equal(watch.exitCode, null);
      await sleep(50);
    }
    await sleep(2000);
    return Number(/wchar: (\d+)/.exec(await readFile(`/proc/${watch.pid}/io`, "utf8"))?.[1]);
  };
  const polls = run.size(3, 1);
  const before = await writtenAfter(1);
  const bytes = ((await writtenAfter(1 + polls)) - before) / polls;
  const work = "Bytes that an idle `snapcap watch` writes a poll, 10,000 changes in the history";
  return [withinLimit(work, [bytes], 16 * 1024)];
}
