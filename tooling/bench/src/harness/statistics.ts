/** The middle of some samples, and the quartiles around it. */
export interface Summary {
  low: number;
  median: number;
  high: number;
}

/** Interpolates between the two nearest ranks, as NumPy and R do by default. */
export function quantile(samples: readonly number[], share: number): number {
  if (samples.length === 0 || !samples.every(Number.isFinite)) {
    throw new RangeError(`A figure needs finite samples, and has [${samples.join(", ")}].`);
  }
  const sorted = samples.toSorted((a, b) => a - b);
  const rank = (sorted.length - 1) * share;
  const below = sorted[Math.floor(rank)] as number;
  const above = sorted[Math.ceil(rank)] as number;
  return below + (above - below) * (rank % 1);
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5);
}

export function summarize(samples: readonly number[]): Summary {
  return { low: quantile(samples, 0.25), median: median(samples), high: quantile(samples, 0.75) };
}

/** Divides round by round, so that a slow moment of the machine weighs on both sides. */
export function pairedRatios(ours: readonly number[], peer: readonly number[]): number[] {
  if (ours.length !== peer.length) throw new RangeError("Each round needs a sample of both sides.");
  return ours.map((sample, round) => sample / (peer[round] as number));
}
