import assert from "node:assert/strict";
import { createSharedThrottle, type SnapcapClient } from "@snapcap/native";
import { besideATenth } from "../harness/costs.ts";
import { atOnce, liveBytes, timed } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { startCanned } from "../servers/start.ts";

const FRIENDS = 20;

export async function measure(run: Run): Promise<Row[]> {
  const server = await startCanned(run, { friends: FRIENDS });
  const task = { work: "Authenticating and syncing 10,000 tenants", size: 10_000, rounds: 5 };
  return besideATenth(run, task, async (tenants) => async () => {
    // A budget that is never short: waiting for it would be linear whatever the code did.
    const throttle = createSharedThrottle({
      rules: [{ match: "/", minIntervalMs: 1, burst: 1e6 }],
    });
    const clients: SnapcapClient[] = [];
    const before = await liveBytes();
    const ms = await timed(() =>
      atOnce(32, tenants, async (at) => {
        const client = await server.client({ tenant: `sample_${at}`, throttle });
        await client.authenticate();
        clients.push(client);
      }),
    );
    const bytes = (await liveBytes()) - before;
    assert.equal((await server.traffic()).counts.SyncFriendData, tenants);
    for (const client of clients.splice(0)) {
      assert.equal((await client.friends.list()).length, FRIENDS);
    }
    return { ms, bytes };
  });
}
