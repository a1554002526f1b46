import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { MemoryDataStore } from "@snapcap/native";
import { Sandbox } from "@snapcap/sandbox";
import { timed } from "../harness/gauges.ts";
import { inFreshProcess } from "../harness/processes.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { PAGE } from "../servers/sample-account.ts";

export async function measure(run: Run): Promise<Row[]> {
  const realms = run.size(10, 2);
  // A process has only one first realm, so each round takes a new one.
  const load = (): Promise<number[]> => inFreshProcess([], "loadInTenRealms", realms);
  const { times } = await run.interleave(9, { times: load });
  return [
    {
      work: "A 9 MB script in the tenth realm",
      beside: "the first realm",
      unit: "ms",
      ours: times.map((each) => each.at(-1) ?? Number.NaN),
      peer: times.map((each) => each[0] ?? Number.NaN),
      target: atMost(0.25),
    },
  ];
}

/** Times the TypeScript compiler's start in each realm: real code of the web app's size. */
export async function loadInTenRealms(realms: number): Promise<number[]> {
  const path = createRequire(import.meta.url).resolve("typescript");
  const times: number[] = [];
  const sandboxes: Sandbox[] = [];
  while (sandboxes.length < realms) {
    const sandbox = await Sandbox.create({ ...PAGE, dataStore: new MemoryDataStore() });
    // Read anew, since a cache finds the very same string at no cost.
    const source = await readFile(path, "utf8");
    assert(source.length > 8.5e6 && source.length < 10e6, "typescript.js is about 9 MB");
    times.push(await timed(() => sandbox.run(source)));
    sandboxes.push(sandbox);
  }
  for (const sandbox of sandboxes) {
    assert.equal(await sandbox.run("ts.createSourceFile('a.ts', 'a; b', 99).statements.length"), 2);
  }
  return times;
}
