import type { ThrottleGate } from "@snapcap/core";
import { createGate } from "./gate.ts";
import { LocalLane } from "./local-lane.ts";
import type { ThrottleConfig } from "./rules.ts";

/** One budget for all the clients in this process that are given the gate. */
export function createSharedThrottle(config: ThrottleConfig): ThrottleGate {
  return createGate(config, (rule) => new LocalLane(rule));
}

/** Reads a `throttle` option: a gate stays as it is, and a config becomes a gate of its own. */
export function toGate(
  throttle: ThrottleConfig | ThrottleGate | undefined,
): ThrottleGate | undefined {
  if (throttle === undefined || typeof throttle === "function") return throttle;
  return createSharedThrottle(throttle);
}
