import { onAbort } from "./on-abort.ts";

/** The longest wait that a timer can hold; a longer one would fire at once. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

/** Waits, or rejects with the signal's reason as soon as it aborts. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  try {
    const elapsed = new Promise((resolve) => {
      timer = setTimeout(resolve, ms);
    });
    await untilAborted(elapsed, signal);
  } finally {
    clearTimeout(timer);
  }
}

/** Lets one caller stop waiting for work that others share. The work itself goes on. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      stopListening();
      reject(signal.reason);
    };
    const stopListening = onAbort(signal, abort);
    if (signal.aborted) abort();
    work.then(resolve, reject).finally(stopListening);
  });
}

/** Stops waiting after `ms`, with an error that says so. The timer keeps no process alive. */
export function withinTime<T>(work: Promise<T>, ms: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer within ${ms} ms`)), ms).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
