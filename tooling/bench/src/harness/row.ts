import { median } from "./statistics.ts";

/** What a sample counts. */
export type Unit = "ms" | "bytes";

/** One comparison, with a sample of each side for each round. */
export interface Row {
  work: string;
  beside: string;
  unit: Unit;
  ours: number[];
  peer: number[];
  /** The target: a bound on the median of ours ÷ the peer's. */
  atMost?: number;
}

/** What some work took: its time, and its peak resident memory. */
export type Cost = Record<Unit, number>;

/** A row for time, for peak memory or for both: for each that `atMost` gives a target. */
export function compare(
  [work, ours]: [string, Cost[]],
  [beside, peer]: [string, Cost[]],
  atMost: Partial<Cost>,
): Row[] {
  return (Object.entries(atMost) as [Unit, number][]).map(([unit, atMost]) => ({
    work: unit === "ms" ? work : `${work}: peak memory`,
    beside,
    unit,
    ours: ours.map((cost) => cost[unit]),
    peer: peer.map((cost) => cost[unit]),
    atMost,
  }));
}

/** A row for sizes that must stay within a fixed number of bytes. */
export function withinLimit(work: string, ours: number[], limit: number): Row {
  return { work, beside: "a limit", unit: "bytes", ours, peer: ours.map(() => limit), atMost: 1 };
}

/** Divides round by round, so that a slow moment of the machine weighs on both sides. */
export function ratiosOf({ ours, peer }: Row): number[] {
  if (ours.length !== peer.length) throw new RangeError("Each round needs a sample of both sides.");
  return ours.map((sample, round) => sample / (peer[round] as number));
}

/** Judges the median as measured, before any rounding. A negative one is a fault of the gauge. */
export function isMissed(row: Row): boolean {
  const ratio = median(ratiosOf(row));
  return row.atMost !== undefined && (ratio > row.atMost || ratio < 0);
}
