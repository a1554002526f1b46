import type { SnapcapError } from "@snapcap/core";
import { MAX_TIMER_MS, parseOptions } from "@snapcap/core/internal";
import * as z from "zod";

/** The options of a store on a server. */
export interface ServerStoreOptions {
  /** How long one exchange may take, with the wait for a connection. Default 5,000. */
  timeoutMs?: number | undefined;
}

/** Tells work that its time has run out. An `AbortSignal` would cost more than a Redis call. */
export interface Deadline {
  expired: boolean;
  /** The work may set this, to stop waiting and free its resources when the time runs out. */
  onExpiry?: (() => void) | undefined;
}

const Options = z.object({ timeoutMs: z.number().positive().max(MAX_TIMER_MS).default(5000) });

/** Checks a caller's options, and gives the time-out. */
export function parseTimeout(options: ServerStoreOptions = {}): number {
  return parseOptions(Options, options, "options").timeoutMs;
}

const timeouts = new WeakSet<object>();

/** Whether `withDeadline` threw this error because the time ran out. */
export function isTimeout(error: unknown): boolean {
  return timeouts.has(error as object);
}

/** Runs `work` for at most `ms`. Its failure, or the time-out, is thrown through `toError`. */
export function withDeadline<T>(
  ms: number,
  work: (deadline: Deadline) => Promise<T>,
  toError: (cause: unknown) => SnapcapError,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const deadline: Deadline = { expired: false };
    const result = work(deadline);
    const timer = setTimeout(() => {
      deadline.expired = true;
      const error = toError(new Error(`no answer within ${ms} ms`));
      timeouts.add(error);
      reject(error);
      deadline.onExpiry?.();
    }, ms);
    result.finally(() => clearTimeout(timer)).then(resolve, (cause) => reject(toError(cause)));
  });
}
