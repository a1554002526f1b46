import { SnapcapError, type ThrottleGate } from "@snapcap/core";
import { matchRule } from "./match.ts";
import { type CheckedRule, checkRules, type ThrottleConfig } from "./rules.ts";

/** The limiter for one rule: it keeps that rule's budget and its waiting requests. */
export interface Lane {
  /** Resolves when the request may go. */
  enter(tenant: string, signal: AbortSignal | undefined, background?: boolean): Promise<void>;
}

const NOT_A_URL = "A gate takes the request's URL as a string: gate(url).";

/** A gate that sends each request to its rule's lane, which is opened when first needed. */
export function createGate(
  config: ThrottleConfig,
  openLane: (rule: CheckedRule) => Lane,
): ThrottleGate {
  const rules = checkRules(config);
  const lanes = new Map<CheckedRule, Lane>();
  return (url, options) => {
    if (typeof url !== "string") return Promise.reject(new SnapcapError("config", NOT_A_URL));
    if (options?.signal?.aborted) return Promise.reject(options.signal.reason);
    const rule = matchRule(rules, url);
    if (!rule?.minIntervalMs) return Promise.resolve();
    const lane = lanes.get(rule) ?? openLane(rule);
    lanes.set(rule, lane);
    return lane.enter(options?.tenant ?? "", options?.signal, options?.background);
  };
}
