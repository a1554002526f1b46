import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { timed } from "../harness/gauges.ts";
import { programOf } from "../harness/programs.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

export async function measure(run: Run): Promise<Row[]> {
  const time = (args: string[], output: RegExp) => () =>
    timed(() => assert.match(execFileSync(process.execPath, args, { encoding: "utf8" }), output));
  const { ours, peer } = await run.interleave(61, {
    ours: time([programOf("cli"), "--help"], /Usage: snapcap.*friends/s),
    peer: time(["-e", "0"], /^$/),
  });
  const beside = "`node -e 0`";
  return [{ work: "`snapcap --help`", beside, unit: "ms", ours, peer, target: atMost(2.5) }];
}
