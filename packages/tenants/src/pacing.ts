import { isSnapcapError } from "@snapcap/core";
import { backOffMs } from "@snapcap/core/internal";
import { minSyncIntervalMs, type ThrottleRule } from "@snapcap/native";
import * as z from "zod";

const MAX_BACK_OFF_MS = 60 * 60_000;
/** How long a dead session is left alone if nobody replaces it. */
const SIGN_IN_WAIT_MS = 24 * 60 * 60_000;
/** How far the clocks of two workers may differ. */
const SKEW_MS = 60_000;
/** Leaves a fifth of the budget for retries and for people's calls. */
const HEADROOM = 1.25;

/** Why a tenant is not synced for now. It lasts from a failure to the next good sync. */
export interface Pause {
  /** Failures in a row. */
  failures: number;
  /** In milliseconds since 1970. */
  until: number;
  /** Its whole length. An earlier release did not store it. */
  ms?: number | undefined;
  /** Set where only a person can help: a digest of the session that failed. A new one ends the pause. */
  inputs?: string | undefined;
  /** The `add()` whose session failed. A later one ends the pause. */
  revision?: string | undefined;
}

/** Checks a stored pause. */
export const pauseSchema: z.ZodType<Pause> = z.object({
  failures: z.int().min(1),
  until: z.number(),
  ms: z.number().optional(),
  inputs: z.string().optional(),
  revision: z.string().optional(),
});

/** How often each tenant syncs: as requested, or less often if the budget demands it. */
export function pollingIntervalMs(
  rules: readonly ThrottleRule[],
  tenants: number,
  requestedMs: number,
): number {
  return Math.max(requestedMs, Math.ceil(HEADROOM * minSyncIntervalMs(rules, tenants)));
}

/** The pause after failures in a row: 0, 1, 3, 7… intervals up to an hour, or `Retry-After`. */
export function restMs(intervalMs: number, failures: number, error: unknown): number {
  // The interval that passes before the next try is part of the usual back-off.
  const doubled = backOffMs(failures, { firstMs: intervalMs, maxMs: MAX_BACK_OFF_MS + intervalMs });
  return Math.max(doubled - intervalMs, (isSnapcapError(error) && error.retryAfterMs) || 0);
}

/** The pause that follows a failure. */
export function pauseAfter(
  error: unknown,
  last: Pause | undefined,
  facts: { now: number; intervalMs: number } & Pick<Pause, "inputs" | "revision">,
): Pause {
  const { now, intervalMs, inputs, revision } = facts;
  const failures = (last?.failures ?? 0) + 1;
  const ms = inputs ? SIGN_IN_WAIT_MS : restMs(intervalMs, failures, error);
  return { failures, until: now + ms, ms, inputs, revision };
}

/** How much of a pause is left. More than all of it means that the clock was wrong, and ends it. */
export function restLeftMs(pause: Pause | undefined, now: number): number {
  if (!pause) return 0;
  const { until, inputs, ms = inputs ? SIGN_IN_WAIT_MS : MAX_BACK_OFF_MS } = pause;
  return until - now > ms + SKEW_MS ? 0 : Math.max(until - now, 0);
}
