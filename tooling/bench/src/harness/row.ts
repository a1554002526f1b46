import { pairedRatios, type Summary, summarize } from "./statistics.ts";

/** What a sample counts. */
export type Unit = "ms" | "bytes" | "per second" | "count";

/** A bound on the median of ours ÷ the peer's. */
export interface Target {
  is: "at least" | "at most" | "below";
  ratio: number;
}

/** One comparison, with a sample of each side for each round. */
export interface Row {
  work: string;
  beside: string;
  unit: Unit;
  ours: number[];
  peer: number[];
  target?: Target | undefined;
}

export const atLeast = (ratio: number): Target => ({ is: "at least", ratio });
export const atMost = (ratio: number): Target => ({ is: "at most", ratio });
export const below = (ratio: number): Target => ({ is: "below", ratio });

export function ratioOf({ ours, peer }: Row): Summary {
  return summarize(pairedRatios(ours, peer));
}

/** How many times better than its target a ratio is; under 1 is a miss. */
export function margin(ratio: number, target: Target): number {
  return target.is === "at least" ? ratio / target.ratio : target.ratio / ratio;
}

/** Judges the median as measured, before any rounding. */
export function isMissed(row: Row): boolean {
  if (!row.target) return false;
  const room = margin(ratioOf(row).median, row.target);
  return row.target.is === "below" ? room <= 1 : room < 1;
}
