import { isSnapcapError } from "../error.ts";
import { MAX_TIMER_MS } from "./waiting.ts";

/** The first and the longest pause of a retry loop. */
export interface BackOff {
  firstMs: number;
  maxMs: number;
}

/**
 * The pause after `failures` in a row: `firstMs` after one, and twice as long after each further
 * one, up to `maxMs`. It is never shorter than `firstMs`, or than the error's `retryAfterMs`.
 */
export function backOffMs(failures: number, { firstMs, maxMs }: BackOff, error?: unknown): number {
  const doubledMs = Math.min(firstMs * 2 ** (failures - 1), maxMs);
  const askedMs = (isSnapcapError(error) && error.retryAfterMs) || 0;
  return Math.min(Math.max(firstMs, doubledMs, askedMs), MAX_TIMER_MS);
}

/** `Retry-After`, as seconds or as an HTTP date, in milliseconds from `now`. */
export function parseRetryAfter(value: string | undefined, now: number): number | undefined {
  const text = value?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(text)) {
    return Math.min(Math.ceil(Number(text) * 1000), Number.MAX_SAFE_INTEGER);
  }
  // Date.parse finds a date in nearly anything, so the text must start as HTTP's three forms do.
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return undefined;
  const date = Date.parse(text.endsWith("GMT") ? text : `${text} GMT`);
  return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}
