import { SnapcapError, type ThrottleGate } from "@snapcap/core";
import { RuleTable } from "./rule-table.ts";
import { type CheckedRule, checkRules, type ThrottleConfig } from "./rules.ts";

/** Keeps one rule's budget. */
export interface Lane {
  /** Returns nothing if the request may go now, or else a promise that resolves when it may. */
  enter(tenant: string, signal: AbortSignal | undefined): Promise<void> | undefined;
}

/** A gate that sends each request to its rule's lane, which is opened when first needed. */
export function createGate(
  config: ThrottleConfig,
  openLane: (rule: CheckedRule) => Lane,
): ThrottleGate {
  const table = RuleTable.of(checkRules(config));
  let lanes: Map<CheckedRule, Lane> | undefined;

  return async (url, options) => {
    if (typeof url !== "string") {
      throw new SnapcapError("config", "A gate takes the request's URL as a string: gate(url).");
    }
    const rule = table.find(url);
    // A caller cannot act before its own code ends. Deciding sooner would count the time for
    // which it blocks the event loop as a gap between two requests.
    if (rule) await undefined;
    options?.signal?.throwIfAborted();
    if (!rule) return;

    lanes ??= new Map();
    let lane = lanes.get(rule);
    if (!lane) {
      lane = openLane(rule);
      lanes.set(rule, lane);
    }
    return lane.enter(options?.tenant ?? "", options?.signal);
  };
}
