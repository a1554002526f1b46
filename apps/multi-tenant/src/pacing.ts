import { isSnapcapError, minSyncIntervalMs, type ThrottleRule } from "@snapcap/native";

const MAX_BACK_OFF_MS = 60 * 60_000;
/** Leaves a fifth of the budget for retries. */
const HEADROOM = 1.25;

/** How often each tenant syncs: as wished, or as seldom as the gate's budget demands. */
export function pollingIntervalMs(
  rules: readonly ThrottleRule[],
  tenants: number,
  wishedMs: number,
): number {
  return Math.max(wishedMs, Math.ceil(HEADROOM * minSyncIntervalMs(rules, tenants)));
}

/** Whether only a person can put it right, so that trying again is of no use. */
export function needsPerson(error: unknown): boolean {
  return (
    isSnapcapError(error) && ["sign_in_required", "wrong_account", "config"].includes(error.code)
  );
}

/** The least rest after failures in a row: 0, 1, 3, 7… intervals up to an hour, or `Retry-After`. */
export function backOffMs(intervalMs: number, failures: number, error: unknown): number {
  const asked = (isSnapcapError(error) && error.retryAfterMs) || 0;
  return Math.max(asked, Math.min(intervalMs * (2 ** (failures - 1) - 1), MAX_BACK_OFF_MS));
}
