import assert from "node:assert/strict";
import { createSharedThrottle, type SnapcapClient } from "@snapcap/native";
import { besideATenth } from "../harness/costs.ts";
import { atOnce } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { startCanned } from "../servers/start.ts";

const FRIENDS = 20;
/** A budget that is never short: waiting for one would be linear whatever the code did. */
const RULES = [{ match: "/", minIntervalMs: 1, burst: 1_000_000 }];

export async function measure(run: Run): Promise<Row[]> {
  const server = await startCanned(run, { friends: FRIENDS });
  const task = { name: "Authenticating and syncing 10,000 tenants", size: 10_000, rounds: 3 };
  return besideATenth(run, task, async (tenants) => async (gauge) => {
    const throttle = createSharedThrottle({ rules: RULES });
    const clients: SnapcapClient[] = [];
    await gauge(() =>
      atOnce(32, tenants, async (at) => {
        const client = await server.client({ tenant: `sample_${at}`, throttle });
        await client.authenticate();
        clients.push(client);
      }),
    );
    assert.equal((await server.traffic()).counts.SyncFriendData, tenants);
    for (const client of clients.splice(0)) {
      assert.equal((await client.friends.list()).length, FRIENDS);
    }
  });
}
