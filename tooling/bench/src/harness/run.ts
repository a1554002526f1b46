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

  /** Samples every side once a round, starting with the next side each time, after a warm-up. */
  async interleave<Side extends string, Sample>(
    rounds: number,
    sides: Record<Side, () => Promise<Sample>>,
    warmUps = 1,
  ): Promise<Record<Side, Sample[]>> {
    const names = Object.keys(sides) as Side[];
    const samples = {} as Record<Side, Sample[]>;
    for (const name of names) samples[name] = [];
    for (let round = 0; round < this.size(warmUps + rounds, 1); round++) {
      const first = round % names.length;
      for (const name of [...names.slice(first), ...names.slice(0, first)]) {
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
