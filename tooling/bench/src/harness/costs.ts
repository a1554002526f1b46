import { atMost, type Row } from "./row.ts";
import type { Run } from "./run.ts";

/** How long some work took, and how much memory it holds at its end. */
export interface Cost {
  ms: number;
  bytes: number;
}

/** One row for the time and one for the memory. */
export function timeAndMemory(
  row: Pick<Row, "work" | "beside" | "target">,
  ours: Cost[],
  peer: Cost[],
): Row[] {
  const of = (unit: keyof Cost, what: string): Row => ({
    ...row,
    work: `${row.work}: ${what}`,
    unit,
    ours: ours.map((cost) => cost[unit]),
    peer: peer.map((cost) => cost[unit]),
  });
  return [of("ms", "time"), of("bytes", "memory")];
}

/** Sets some work beside a tenth of it. `prepare` gives the function that does it once. */
export async function besideATenth(
  run: Run,
  { work, size, rounds }: { work: string; size: number; rounds: number },
  prepare: (size: number) => Promise<() => Promise<Cost>>,
): Promise<Row[]> {
  const whole = run.size(size, 200);
  const sides = { whole: await prepare(whole), tenth: await prepare(whole / 10) };
  const costs = await run.interleave(rounds, sides, 2);
  const beside = (whole / 10).toLocaleString("en-US");
  return timeAndMemory({ work, beside, target: atMost(15) }, costs.whole, costs.tenth);
}
