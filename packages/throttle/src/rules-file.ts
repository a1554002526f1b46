import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { SnapcapError } from "@snapcap/core";
import { parseOptions, quote } from "@snapcap/core/internal";
import stripJsonComments from "strip-json-comments";
import * as z from "zod";
import { RECOMMENDED_THROTTLE_RULES } from "./recommended.ts";
import { ruleFields, type ThrottleRule } from "./rules.ts";

const MAX_BYTES = 1024 * 1024;
const EXAMPLE = '{"match": "/AtlasGw/", "minIntervalMs": 5000}, with an optional "burst"';

/**
 * Reads a JSON file that holds a list of rules, or `{"rules": […]}`. Comments and trailing commas are
 * allowed. With no path, it gives the recommended rules.
 */
export async function readThrottleRules(path: string | undefined): Promise<ThrottleRule[]> {
  if (path === undefined) return RECOMMENDED_THROTTLE_RULES;
  const { decodeText } = await import("@snapcap/core/internal/decode-text");
  const value = parseJson(decodeText(await readBytes(path), quote(path)), path);
  const list = typeof value === "object" && value && "rules" in value ? value.rules : value;
  // Strict, so that a misspelt field does not pass for a budget.
  const schema = z.array(
    z.strictObject(ruleFields, `must be such as ${EXAMPLE}`),
    `must be a list of rules such as ${EXAMPLE}`,
  );
  return parseOptions(schema, list, `${quote(path)}, rules`);
}

async function readBytes(path: string): Promise<Uint8Array> {
  const bytes = await buffer(createReadStream(path, { end: MAX_BYTES })).catch(
    (cause: NodeJS.ErrnoException) => {
      const problem = `Cannot read the rules file ${quote(path)} (${cause.code}).`;
      throw new SnapcapError("config", `${problem} Check its path and permissions.`, { cause });
    },
  );
  if (bytes.length <= MAX_BYTES) return bytes;
  throw new SnapcapError("limit", `The rules file ${quote(path)} is over 1 MiB. Check its path.`);
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(stripJsonComments(text, { trailingCommas: true }));
  } catch (error) {
    // Only the place is taken from the parser's message. It quotes the file, which may be a
    // cookie file that was named by mistake.
    const offset = /at position (\d+)/.exec(String(error))?.[1];
    const line = offset ? `, line ${text.slice(0, Number(offset)).split("\n").length}` : "";
    const advice = "Check its brackets, commas and straight double quotes.";
    throw new SnapcapError("config", `${quote(path)}${line}: not JSON. ${advice}`);
  }
}
