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
