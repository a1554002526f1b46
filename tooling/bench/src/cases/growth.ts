import assert from "node:assert/strict";
import { createSharedThrottle } from "@snapcap/native";
import { atOnce, timed } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { type CannedServer, newClient, startCanned } from "../samples/start.ts";

/** A budget that is never short: waiting for one would be linear whatever the code did. */
const RULES = [{ match: "/", minIntervalMs: 1, burst: 1_000_000 }];

export async function measure(run: Run): Promise<Row[]> {
  const friendsOf = async (friends: number): Promise<() => Promise<number>> => {
    const server = await startCanned(run, { friends });
    return () => syncFriends(server, friends);
  };
  const friends = await run.interleave(7, {
    ours: await friendsOf(run.size(50_000, 200)),
    peer: await friendsOf(run.size(5000, 20)),
  });
  const server = await startCanned(run, { friends: 20 });
  const tenants = await run.interleave(3, {
    ours: () => syncTenants(server, run.size(10_000, 20)),
    peer: () => syncTenants(server, run.size(1000, 2)),
  });
  const row = { unit: "ms", atMost: 15 } as const;
  return [
    { ...row, work: "Syncing 50,000 friends, and their changes", beside: "5,000", ...friends },
    { ...row, work: "Authenticating and syncing 10,000 tenants", beside: "1,000", ...tenants },
  ];
}

/** A first sync, then one in which a twentieth went and as many came, with each event heard. */
async function syncFriends(server: CannedServer, friends: number): Promise<number> {
  const client = await newClient(server.url);
  await client.authenticate({ sync: false });
  let heard = 0;
  const ms = await timed(async () => {
    await client.friends.sync();
    for await (const { type } of client.friends.watch({ once: true })) {
      if (type === "friend:added" || type === "friend:removed") heard++;
    }
  });
  assert.equal(heard, friends / 10);
  return ms;
}

async function syncTenants(server: CannedServer, tenants: number): Promise<number> {
  const throttle = createSharedThrottle({ rules: RULES });
  // Kept to the end, as a host keeps them.
  const clients: unknown[] = [];
  const ms = await timed(() =>
    atOnce(32, tenants, async (at) => {
      const client = await newClient(server.url, { tenant: `sample_${at}`, throttle });
      await client.authenticate();
      clients.push(client);
    }),
  );
  assert.equal((await server.traffic()).counts.SyncFriendData, clients.length);
  return ms;
}
