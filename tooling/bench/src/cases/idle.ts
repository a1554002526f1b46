import assert from "node:assert/strict";
import { startEmulator } from "@snapcap/emulator";
import {
  type DataStore,
  MemoryDataStore,
  RECOMMENDED_THROTTLE_RULES,
  type SnapcapClient,
} from "@snapcap/native";
import { atOnce, liveBytes } from "../harness/gauges.ts";
import { type Row, withinLimit } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { newClient, startCanned } from "../samples/start.ts";

export async function measure(run: Run): Promise<Row[]> {
  return [
    withinLimit("Memory of one idle client among 10,000", [await weighClient(run)], 20 * 1024),
    withinLimit("Store traffic of a quiet poll, 5,000 friends", [await quietPoll(run)], 4 * 1024),
  ];
}

async function weighClient(run: Run): Promise<number> {
  const server = await startCanned(run);
  const count = run.size(10_000, 20);
  const clients: SnapcapClient[] = [];
  const before = await liveBytes();
  await atOnce(32, count, async () => {
    const client = await newClient(server.url, { throttle: { rules: RECOMMENDED_THROTTLE_RULES } });
    await client.authenticate();
    clients.push(client);
  });
  const bytes = (await liveBytes()) - before;
  assert(clients.every((client) => client.isAuthenticated()));
  assert.equal((await server.traffic()).counts.SyncFriendData, count);
  return bytes / count;
}

/** Counts the keys and values that are read and written, with a listener waiting. */
async function quietPoll(run: Run): Promise<number> {
  const friends = Array.from({ length: run.size(5000, 20) }, (_, n) => `sample_${n}`);
  const service = await startEmulator({ accounts: [{ username: "sample_a", friends }] });
  const inner = new MemoryDataStore();
  let bytes = 0;
  const counted = <Value extends Uint8Array | undefined>(key: string, value: Value): Value => {
    bytes += key.length + (value?.length ?? 0);
    return value;
  };
  const dataStore: DataStore = {
    get: async (key) => counted(key, await inner.get(key)),
    set: (key, value) => inner.set(key, counted(key, value)),
    delete: (key) => inner.delete(key),
  };
  const client = await newClient(service.url, { dataStore }, service.session("sample_a"));
  client.friends.on("friend:added", () => assert.fail("Nobody was added."));
  const poll = (): Promise<void> => client.friends.sync().then(() => client.friends.delivered());
  await poll();
  bytes = 0;
  await poll();
  assert(bytes > 0);
  return bytes;
}
