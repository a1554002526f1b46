import { setImmediate, setTimeout } from "node:timers/promises";

/** Waits at least `ms`. Rounding up to a timer's whole milliseconds would waste some budget. */
export async function sleepExactly(ms: number): Promise<void> {
  const end = performance.now() + ms;
  if (ms >= 1) await setTimeout(Math.floor(ms));
  while (performance.now() < end) await setImmediate();
}
