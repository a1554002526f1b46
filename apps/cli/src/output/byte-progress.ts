import { formatBytes } from "@snapcap/core/internal";
import { progressBar, withProgress } from "./progress.ts";

/** How many bytes of the work are done. `label` replaces the first one from here on. */
interface Bytes {
  done: number;
  total: number;
  label?: string;
}

/** Sooner than this, the pace says little. */
const SETTLING_MS = 2000;

/** Shows a bar with the bytes and the time left. With a `total` of 0, only the label shows. */
export function withByteProgress<T>(
  label: string,
  work: (update: (bytes: Bytes) => void) => Promise<T>,
): Promise<T> {
  let start = { total: 0, done: 0, at: 0 };
  return withProgress(label, (show) =>
    work(({ done, total, label: step = label }) => {
      if (total !== start.total) start = { total, done, at: performance.now() };
      show(() => {
        const ms = performance.now() - start.at;
        const pace = ms > SETTLING_MS ? (done - start.done) / ms : 0;
        return total > 0 ? `${step} ${bytesLine(done, total, pace)}` : step;
      });
    }),
  );
}

/** Such as `███░░░ 1.2 GB of 4 GB, 3 min left`. `pace` is in bytes a millisecond, or 0. */
export function bytesLine(done: number, total: number, pace: number): string {
  const line = `${progressBar(done / total)} ${formatBytes(done)} of ${formatBytes(total)}`;
  if (pace <= 0) return line;
  const seconds = Math.ceil(Math.max(total - done, 0) / pace / 1000);
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${line}, ${seconds} s left`;
  return `${line}, ${minutes < 90 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`} left`;
}
