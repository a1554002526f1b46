import type { Unit } from "../harness/row.ts";

const SCALES: Record<Unit, [from: number, name: string][]> = {
  ms: [
    [1000, " s"],
    [1, " ms"],
    [1e-3, " µs"],
    [1e-6, " ns"],
  ],
  bytes: [
    [2 ** 20, " MiB"],
    [2 ** 10, " KiB"],
    [1, " B"],
  ],
  "per second": [[1, "/s"]],
  count: [[1, ""]],
};

/** A number to three significant digits. */
export function rounded(value: number): string {
  return value.toLocaleString("en-US", {
    minimumSignificantDigits: 3,
    maximumSignificantDigits: 3,
  });
}

/** A sample in the largest unit that it fills. A count stays exact. */
export function withUnit(value: number, unit: Unit): string {
  if (unit === "count") return value.toLocaleString("en-US");
  const scales = SCALES[unit];
  const [from, name] = scales.find(([from]) => value >= from) ?? scales.at(-1) ?? [1, ""];
  return rounded(value / from) + name;
}
