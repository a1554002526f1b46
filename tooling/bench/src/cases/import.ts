import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

const STATIC_IMPORT = /^(?:import|export)(?: .* from)? "(.+)";$/gm;
const TIME_IMPORTS = `
  const start = performance.now();
  const modules = await Promise.all(process.argv.slice(1).map((url) => import(url)));
  console.log(JSON.stringify({ ms: performance.now() - start, names: modules.flatMap(Object.keys) }));`;

export async function measure(run: Run): Promise<Row[]> {
  const facade = import.meta.resolve("@snapcap/native");
  const outside = outsideImports(facade);
  const { ours, peer } = await run.interleave(31, {
    ours: () => timeImports([facade], "SnapcapClient"),
    peer: () => timeImports(outside, "Agent"),
  });
  const beside = "its outside dependencies";
  return [{ work: "Importing the facade", beside, unit: "ms", ours, peer, target: atMost(1.25) }];
}

/** The modules of other projects that a built module of ours loads, itself or through ours. */
function outsideImports(entry: string): string[] {
  const ours = new Set([entry]);
  const outside = new Set<string>();
  for (const url of ours) {
    for (const [, name = ""] of readFileSync(new URL(url), "utf8").matchAll(STATIC_IMPORT)) {
      if (name.startsWith("node:")) continue;
      (/^(\.|@snapcap\/)/.test(name) ? ours : outside).add(import.meta.resolve(name, url));
    }
  }
  return [...outside];
}

async function timeImports(urls: string[], expected: string): Promise<number> {
  const args = ["--input-type=module", "-e", TIME_IMPORTS, ...urls];
  const { ms, names } = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  assert(names.includes(expected), `${expected} was imported`);
  return ms;
}
