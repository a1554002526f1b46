import assert from "node:assert/strict";
import { snapcap } from "../harness/programs.ts";
import { type Cost, compare, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { CONVERSATION } from "../samples/sample-account.ts";
import { signIn, startCanned } from "../samples/start.ts";

export async function measure(run: Run): Promise<Row[]> {
  async function exportOf(messages: number): Promise<() => Promise<Cost>> {
    const place = await signIn(run, (await startCanned(run, { messages })).url);
    return async () => {
      const args = ["conversations", "export", CONVERSATION, "--format", "csv"];
      const { stdout, ...cost } = await snapcap(args, place);
      assert.equal(stdout.split("\r\n").length - 2, messages);
      return cost;
    };
  }
  const messages = run.size(100_000, 1000);
  const sides = { whole: await exportOf(messages), tenth: await exportOf(messages / 10) };
  const { whole, tenth } = await run.interleave(3, sides, 0);
  const work = "Exporting a live chat of 100,000 messages";
  return compare([work, whole], ["10,000", tenth], { ms: 15, bytes: 2 });
}
