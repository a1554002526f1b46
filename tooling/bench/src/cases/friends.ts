import assert from "node:assert/strict";
import { besideATenth } from "../harness/costs.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { startCanned } from "../servers/start.ts";

export function measure(run: Run): Promise<Row[]> {
  const task = { name: "Sync and changes for 50,000 friends", size: 50_000, rounds: 5 };
  return besideATenth(run, task, async (friends) => {
    const server = await startCanned(run, { friends });
    return async (gauge) => {
      const client = await server.client();
      await client.authenticate({ sync: false });
      const heard: Record<string, number> = {};
      await gauge(async () => {
        await client.friends.sync();
        for await (const { type } of client.friends.watch({ once: true })) {
          heard[type] = (heard[type] ?? 0) + 1;
        }
      });
      const changed = friends / 20;
      assert.deepEqual(heard, { "friend:removed": changed, "friend:added": changed, change: 1 });
      assert.equal((await client.friends.list()).length, friends);
    };
  });
}
