import assert from "node:assert/strict";
import { RECOMMENDED_THROTTLE_RULES, type SnapcapClient } from "@snapcap/native";
import { Window } from "happy-dom";
import { atOnce, liveBytes } from "../harness/gauges.ts";
import { atLeast, atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { type CannedServer, startCanned } from "../servers/start.ts";

export async function measure(run: Run): Promise<Row[]> {
  const server = await startCanned(run);
  const count = run.size(10_000, 20);
  const { clients, windows } = await run.interleave(3, {
    clients: () => weighClients(server, count),
    windows: () => weighWindows(run.size(50, 2)),
  });

  const ours = clients.map(({ bytes }) => bytes);
  const row = { work: "Heap of one client among 10,000", unit: "bytes", ours } as const;
  return [
    {
      ...row,
      beside: "a happy-dom window",
      peer: windows.map(({ bytes }) => bytes),
      target: atMost(0.1),
    },
    { ...row, beside: "20 KiB", peer: ours.map(() => 20 * 1024), target: atMost(1) },
    {
      work: "Dropped clients that are collected",
      beside: "all",
      unit: "count",
      ours: clients.map(({ collected = 0 }) => collected),
      peer: ours.map(() => count),
      target: atLeast(1),
    },
  ];
}

interface Weight {
  bytes: number;
  collected?: number;
}

async function weighClients(server: CannedServer, count: number): Promise<Weight> {
  const clients: SnapcapClient[] = [];
  const before = await liveBytes();
  await atOnce(32, count, async () => {
    const client = await server.client({ throttle: { rules: RECOMMENDED_THROTTLE_RULES } });
    await client.authenticate();
    clients.push(client);
  });
  const bytes = ((await liveBytes()) - before) / count;
  assert(clients.every((client) => client.isAuthenticated()));
  assert.equal((await server.traffic()).counts.SyncFriendData, count);

  // The facade could go while its parts stay, so the friends manager is watched too.
  const dropped = clients.map((client) => [new WeakRef(client), new WeakRef(client.friends)]);
  clients.length = 0;
  await liveBytes();
  return {
    bytes,
    collected: dropped.filter((parts) => !parts.some((part) => part.deref())).length,
  };
}

async function weighWindows(count: number): Promise<Weight> {
  const before = await liveBytes();
  const windows = Array.from({ length: count }, () => new Window());
  const bytes = ((await liveBytes()) - before) / count;
  assert(windows.every(({ document }) => document.body));
  await Promise.all(windows.map((window) => window.happyDOM.close()));
  return { bytes };
}
