import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** What a case is given: its size, its rounds and its clean-up. */
export class Run {
  readonly #smoke: boolean;
  readonly #cleanUps: (() => unknown)[] = [];

  constructor(smoke: boolean) {
    this.#smoke = smoke;
  }

  /** `full`, or `tiny` in a smoke run. */
  size(full: number, tiny: number): number {
    return this.#smoke ? tiny : full;
  }

  /** Samples every side once a round, in a new order each time, after a warm-up. */
  async interleave<Side extends string, Sample>(
    rounds: number,
    sides: Record<Side, () => Promise<Sample>>,
    warmUps = 1,
  ): Promise<Record<Side, Sample[]>> {
    const names = Object.keys(sides) as Side[];
    const samples = {} as Record<Side, Sample[]>;
    for (const name of names) samples[name] = [];
    for (let round = 0; round < this.size(warmUps + rounds, 1); round++) {
      for (const name of orderOf(names, round)) {
        const sample = await sides[name]();
        if (round >= this.size(warmUps, 0)) samples[name].push(sample);
      }
    }
    return samples;
  }

  /** A temporary folder that lasts as long as the case. */
  async folder(): Promise<string> {
    const folder = await mkdtemp(join(tmpdir(), "snapcap-bench-"));
    this.defer(() => rm(folder, { recursive: true, force: true }));
    return folder;
  }

  /** Runs when the case ends, however it does; the latest first. */
  defer(cleanUp: () => unknown): void {
    this.#cleanUps.push(cleanUp);
  }

  async close(): Promise<void> {
    while (this.#cleanUps.length > 0) await this.#cleanUps.pop()?.();
  }
}

/** Rotates, and turns round after each cycle: no side may always inherit one other's garbage. */
function orderOf<Side>(sides: Side[], round: number): Side[] {
  const cycle = Math.floor(round / sides.length) % 2 === 0 ? sides : sides.toReversed();
  const first = round % sides.length;
  return [...cycle.slice(first), ...cycle.slice(0, first)];
}
