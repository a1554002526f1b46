import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";

/** How long the work takes, in milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Does `count` pieces of work, `width` at a time. */
export async function atOnce(
  width: number,
  count: number,
  work: (index: number) => unknown,
): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: width }, lane));
}

/** The bytes that are still reachable, on the heap and in buffers. */
export async function liveBytes(): Promise<number> {
  assert(globalThis.gc, "A case runs with --expose-gc.");
  // Finalizers run after a collection, and V8 keeps a dead realm's object shapes for two more.
  for (let pass = 0; pass < 5; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
