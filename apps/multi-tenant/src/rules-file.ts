import { parseOptions, quote } from "@snapcap/core";
import { RECOMMENDED_THROTTLE_RULES, type ThrottleRule } from "@snapcap/native";
import * as z from "zod";
import { parseJson } from "./parse-json.ts";
import { readLimited } from "./read-limited.ts";

const RULE = '{"match": "/AtlasGw/", "minIntervalMs": 5000}, with an optional "burst"';

// Strict, and the gate checks the ranges: a misspelt field must not pass for a budget.
const rules = z.array(
  z.strictObject(
    { match: z.string(), minIntervalMs: z.number(), burst: z.number().optional() },
    `must be such as ${RULE}`,
  ),
  `must be a list of rules such as ${RULE}`,
);

/** Reads a list of throttle rules, or `{"rules": […]}`. With no path, the recommended rules. */
export async function readRules(path: string | undefined): Promise<ThrottleRule[]> {
  if (path === undefined) return RECOMMENDED_THROTTLE_RULES;
  const value = parseJson(await readLimited(path, "rules file"), path);
  const list = typeof value === "object" && value && "rules" in value ? value.rules : value;
  return parseOptions(rules, list, `${quote(path)}, rules`);
}
