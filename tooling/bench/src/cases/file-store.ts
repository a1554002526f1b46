import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { FileDataStore } from "@snapcap/native";
import writeFileAtomic from "write-file-atomic";
import { timed } from "../harness/gauges.ts";
import { atLeast, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

export async function measure(run: Run): Promise<Row[]> {
  const count = run.size(1000, 10);
  const entries = Array.from({ length: count }, (_, at) => [`key${at}`, randomBytes(64)] as const);
  const newPath = async (): Promise<string> => join(await run.folder(), "store.json");

  const { ours, peer } = await run.interleave(5, {
    async ours() {
      const path = await newPath();
      const store = new FileDataStore(path);
      const ms = await timed(() =>
        Promise.all(entries.map(([key, value]) => store.set(key, value))),
      );
      const reopened = new FileDataStore(path);
      for (const [key, value] of entries) {
        assert.deepEqual(await reopened.get(key), new Uint8Array(value));
      }
      return (1000 * count) / ms;
    },
    async peer() {
      const path = await newPath();
      const held: Record<string, string> = {};
      const ms = await timed(async () => {
        for (const [key, value] of entries) {
          held[key] = value.toString("base64");
          await writeFileAtomic(path, JSON.stringify(held), { fsync: true, mode: 0o600 });
        }
      });
      assert.equal(Object.keys(JSON.parse(await readFile(path, "utf8"))).length, count);
      return (1000 * count) / ms;
    },
  });
  const work = "1,000 overlapping durable writes to a file";
  return [
    { work, beside: "write-file-atomic", unit: "per second", ours, peer, target: atLeast(10) },
  ];
}
