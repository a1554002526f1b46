import { liveBytes, timed } from "./gauges.ts";
import { atMost, type Row } from "./row.ts";
import type { Run } from "./run.ts";

/** Runs a part of some work, and counts its time and the memory that it adds, or `only` one. */
type Gauge = (part: () => unknown, only?: "ms" | "bytes") => Promise<void>;

/** Sets some work up, passes it to the gauge, and checks that it was done. */
export type Work = (gauge: Gauge) => Promise<void>;

/** Each side's samples of time and of memory. */
export type Costs<Side extends string> = Record<"ms" | "bytes", Record<Side, number[]>>;

const MEMORY_ROUNDS = 3;

/**
 * Takes time and memory in separate rounds. A forced collection discards optimised code, which
 * would slow short work more than long. A side's time is the mean of `repeats` runs.
 */
export async function measureCosts<Side extends string>(
  run: Run,
  rounds: number,
  sides: Record<Side, { work: Work; repeats?: number }>,
): Promise<Costs<Side>> {
  const samplers = (unit: "ms" | "bytes"): Record<Side, () => Promise<number>> => {
    const each = {} as Record<Side, () => Promise<number>>;
    for (const name of Object.keys(sides) as Side[]) {
      const { work, repeats = 1 } = sides[name];
      each[name] = () => mean(work, unit, unit === "ms" ? run.size(repeats, 1) : 1);
    }
    return each;
  };
  const ms = await run.interleave(rounds, samplers("ms"));
  return { ms, bytes: await run.interleave(MEMORY_ROUNDS, samplers("bytes"), 0) };
}

async function mean(work: Work, unit: "ms" | "bytes", repeats: number): Promise<number> {
  let sum = 0;
  const gauge: Gauge = async (part, only = unit) => {
    if (only === unit) sum += await (unit === "ms" ? timed(part) : weighed(part));
    else await part();
  };
  for (let repeat = 0; repeat < repeats; repeat++) await work(gauge);
  return sum / repeats;
}

async function weighed(part: () => unknown): Promise<number> {
  const before = await liveBytes();
  await part();
  return (await liveBytes()) - before;
}

/** Sets some work beside a tenth of it, in time and in memory. */
export async function besideATenth(
  run: Run,
  { name, size, rounds }: { name: string; size: number; rounds: number },
  prepare: (size: number) => Promise<Work>,
): Promise<Row[]> {
  const whole = run.size(size, 200);
  const { ms, bytes } = await measureCosts(run, rounds, {
    ours: { work: await prepare(whole) },
    // Ten in a row, so that the small size pays for its own garbage.
    peer: { work: await prepare(whole / 10), repeats: 10 },
  });
  const row = { beside: (whole / 10).toLocaleString("en-US"), target: atMost(15) };
  return [
    { ...row, work: `${name}: time`, unit: "ms", ...ms },
    { ...row, work: `${name}: memory`, unit: "bytes", ...bytes },
  ];
}
