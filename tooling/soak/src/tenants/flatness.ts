import { type Verdict, verdict } from "../verdict.ts";
import type { Sample } from "./protocol.ts";

export const MIN_SAMPLES = 16;
const MIB = 2 ** 20;
/** Compiled code and the notes in the file stores still grow a little. */
const SLACK = { bytes: 3 * MIB, handles: 16 };

/**
 * Compares the second quarter of the run, when the process is warm, with the last. Work in flight
 * only ever adds to a sample, so a leak has raised the last quarter's lowest above the other's median.
 */
export function judgeFlatness(samples: Sample[]): Verdict {
  const quarter = Math.floor(samples.length / 4);
  const spans = (["bytes", "handles"] as const).map((measure) => {
    const values = samples.map((sample) => sample[measure]);
    const early = values.slice(quarter, 2 * quarter).sort((a, b) => a - b)[quarter >> 1] ?? 0;
    const late = Math.min(...values.slice(-quarter));
    const text =
      measure === "bytes"
        ? `${(early / MIB).toFixed(1)} to ${(late / MIB).toFixed(1)} MiB`
        : `${early} to ${late} handles`;
    return { text, grew: late > early + SLACK[measure] };
  });
  const faults = spans.filter(({ grew }) => grew).map(({ text }) => `it grew from ${text}`);
  if (samples.length < MIN_SAMPLES) faults.push("there are too few samples");
  const what = `samples, ${spans.map(({ text }) => text).join(", ")}`;
  return verdict("Memory and handles stay flat", samples.length, what, faults);
}
