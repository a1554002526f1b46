import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { atOnce, timed } from "../harness/gauges.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

/** What the Redis and Postgres cases ask of each side. */
interface Store {
  get(key: string): Promise<Uint8Array | null | undefined>;
  set(key: string, value: Buffer): Promise<unknown>;
}

/** One server, the ways to reach it, and how many calls make a sample. */
export interface Contest {
  server: string;
  driverName: string;
  stores: Record<"ours" | "driver" | "keyv", Store>;
  calls(verb: keyof Store, width: number): number;
}

const KEYS = Array.from({ length: 64 }, (_, at) => `key${at}`);

/** Times `get` and `set` of 1 KiB, one at a time and 32 at once. */
export async function compareStores(run: Run, contest: Contest): Promise<Row[]> {
  const { server, driverName, stores } = contest;
  const rows: Row[] = [];
  for (const verb of ["get", "set"] as const) {
    for (const width of [1, 32]) {
      const count = run.size(contest.calls(verb, width), KEYS.length);
      const time = (store: Store) => () => timeCalls(store, verb, width, count);
      const sides = {
        ours: time(stores.ours),
        driver: time(stores.driver),
        keyv: time(stores.keyv),
      };
      const { ours, driver, keyv } = await run.interleave(21, sides, 2);
      const work = `${server} \`${verb}\`, ${width === 1 ? "one at a time" : `${width} at once`}`;
      rows.push(
        { work, beside: driverName, unit: "ms", ours, peer: driver, target: atMost(1.2) },
        { work, beside: "keyv", unit: "ms", ours, peer: keyv },
      );
    }
  }
  return rows;
}

async function timeCalls(
  store: Store,
  verb: keyof Store,
  width: number,
  count: number,
): Promise<number> {
  const value = randomBytes(1024);
  const set = (at: number): Promise<unknown> => store.set(KEYS[at % KEYS.length] as string, value);
  const get = async (at: number): Promise<void> =>
    assert(value.equals((await store.get(KEYS[at % KEYS.length] as string)) as Uint8Array));

  if (verb === "get") await atOnce(8, KEYS.length, set);
  const ms = await timed(() => atOnce(width, count, verb === "get" ? get : set));
  await atOnce(8, KEYS.length, get);
  return ms / count;
}
