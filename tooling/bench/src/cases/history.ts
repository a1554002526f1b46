import assert from "node:assert/strict";
import { besideATenth } from "../harness/costs.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { CONVERSATION } from "../servers/sample-account.ts";
import { startCanned } from "../servers/start.ts";

export function measure(run: Run): Promise<Row[]> {
  const task = { name: "`history()` of 100,000 messages", size: 100_000, rounds: 9 };
  return besideATenth(run, task, async (messages) => {
    const server = await startCanned(run, { messages });
    return async (gauge) => {
      const client = await server.client();
      await client.authenticate({ sync: false });
      const history = client.messaging.history(CONVERSATION);
      // Stops at the last message, while the iterator still holds all that it ever will.
      await gauge(async () => {
        for (let id = BigInt(messages); id > 0n; id--) {
          assert.equal((await history.next()).value?.messageId, id);
        }
      });
      assert((await history.next()).done);
    };
  });
}
