import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const GRACE_MS = 5000;
const controller = new AbortController();

/** Aborts on Ctrl-C, or when the system asks the process to end. */
export const interruption: AbortSignal = controller.signal;

/** From now on a signal aborts the work, which gets a moment to store what it has done. */
export function listenForSignals(): void {
  for (const name of SIGNALS) process.on(name, () => interrupt(name));
}

/** Aborts the work. A second call ends the process at once. */
export function interrupt(name: (typeof SIGNALS)[number]): void {
  // Dying of the signal, unlike exiting with its code, also stops a shell's loop around us.
  const die = (): void => {
    process.removeAllListeners(name);
    if (process.platform !== "win32") process.once("exit", () => process.kill(process.pid, name));
    process.exit(128 + constants.signals[name]);
  };
  if (interruption.aborted) die();
  process.once("beforeExit", die);
  setTimeout(die, GRACE_MS).unref();
  controller.abort();
}

/** Items in one batch. */
const BATCH_SIZE = 200;

/** The items in batches. A signal is heard between two: awaiting alone gives it no turn. */
export async function* inBatches<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
    await setImmediate();
    interruption.throwIfAborted();
  }
  if (batch.length > 0) yield batch;
}

/** All of the items, in memory. */
export async function collect<T>(items: Iterable<T> | AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const batch of inBatches(items)) all.push(...batch);
  return all;
}
