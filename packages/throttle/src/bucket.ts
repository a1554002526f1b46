import type { CheckedRule } from "./rules.ts";

// A token bucket as one number, the time at which it is full again (the generic cell rate
// algorithm). With a burst of 1 it is a plain floor.

/** How long until the bucket holds a token; 0 or less if it does now. */
export function timeToToken(rule: CheckedRule, fullAt: number, now: number): number {
  return fullAt - now - (rule.burst - 1) * rule.minIntervalMs;
}

/** When the bucket is full again after one token is taken. Time spent full earns nothing. */
export function takeToken(rule: CheckedRule, fullAt: number, now: number): number {
  return Math.max(fullAt, now) + rule.minIntervalMs;
}
