import { importLate, parseOptions, quote, readLimited } from "@snapcap/core/internal";
import * as z from "zod";
import { RECOMMENDED_THROTTLE_RULES } from "./recommended.ts";
import { ruleFields, type ThrottleRule } from "./rules.ts";

const EXAMPLE = '{"match": "/AtlasGw/", "minIntervalMs": 5000}, with an optional "burst"';

/**
 * Reads a JSON file that holds a list of rules, or `{"rules": […]}`. Comments and trailing commas are
 * allowed. With no path, it gives the recommended rules.
 */
export async function readThrottleRules(path: string | undefined): Promise<ThrottleRule[]> {
  if (path === undefined) return RECOMMENDED_THROTTLE_RULES;
  // Loaded here, since most programs read no file.
  const { decodeText } = await importLate(() => import("@snapcap/core/internal/decode-text"));
  const { parseEditedJson } = await importLate(() => import("@snapcap/core/internal/edited-json"));
  const text = decodeText(await readLimited(path, "rules file", 1), quote(path));
  const value = parseEditedJson(text, quote(path));
  const list = typeof value === "object" && value && "rules" in value ? value.rules : value;
  // Strict, so that a misspelt field does not pass for a budget.
  const schema = z.array(
    z.strictObject(ruleFields, `must be such as ${EXAMPLE}`),
    `must be a list of rules such as ${EXAMPLE}`,
  );
  return parseOptions(schema, list, `${quote(path)}, rules`);
}
