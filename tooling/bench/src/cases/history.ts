import assert from "node:assert/strict";
import { besideATenth } from "../harness/costs.ts";
import { liveBytes } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { CONVERSATION } from "../servers/sample-account.ts";
import { startCanned } from "../servers/start.ts";

export function measure(run: Run): Promise<Row[]> {
  const task = { work: "`history()` of 100,000 messages", size: 100_000, rounds: 15 };
  return besideATenth(run, task, async (messages) => {
    const server = await startCanned(run, { messages });
    return async () => {
      const client = await server.client();
      await client.authenticate({ sync: false });
      const before = await liveBytes();
      const start = performance.now();
      let expected = BigInt(messages);
      for await (const { messageId } of client.messaging.history(CONVERSATION)) {
        assert.equal(messageId, expected--);
        if (expected > 0n) continue;
        // Weighed while the iterator is open, when it holds the most.
        const ms = performance.now() - start;
        return { ms, bytes: (await liveBytes()) - before };
      }
      return assert.fail(`The history ended ${expected} messages early.`);
    };
  });
}
