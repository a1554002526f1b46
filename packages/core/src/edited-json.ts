// Not for programs. It is an entry of its own, so that only readers of such files load the library.
import stripJsonComments from "strip-json-comments";
import { SnapcapError } from "./error.ts";

/** Each value, comment and escape takes many times its size in memory, and has one of these marks. */
const MARK = /[,[{/\\]/;
const MAX_MARKS = 2_000_000;
/** A string, with its colon if it names a field, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/**
 * Reads JSON as people edit it, with comments and trailing commas. An error starts with `what`, and
 * never quotes the text, which may hold a password.
 */
export function parseEditedJson(text: string, what: string): unknown {
  if (text.split(MARK, MAX_MARKS + 1).length > MAX_MARKS) {
    throw new SnapcapError("limit", `${what} has more than 2,000,000 values. Split it.`);
  }
  // Comments become blanks, so every offset stays true.
  const json = stripJsonComments(text, { trailingCommas: true });
  const refusal = (offset: number | undefined, problem: string): SnapcapError => {
    const line = offset === undefined ? "" : `, line ${lineAt(text, offset)}`;
    return new SnapcapError("config", `${what}${line}: ${problem}`);
  };
  let value: unknown;
  try {
    value = json.trim() === "" ? undefined : JSON.parse(json);
  } catch (error) {
    const advice = /^\s*[[{]/.test(json)
      ? "Check its brackets, commas and straight double quotes, and write \\ as \\\\."
      : "Remove what stands before its first bracket.";
    throw refusal(offsetOf(String(error), json), `not JSON. ${advice}`);
  }
  const repeat = firstRepeat(json);
  if (repeat !== undefined) throw refusal(repeat, "a field is repeated. Keep one.");
  return value;
}

/** V8 gives either the position, or the ten characters before it and some after. */
function offsetOf(message: string, json: string): number | undefined {
  const around = /, \.\.\."(.*)"/s.exec(message)?.[1];
  if (around) return json.indexOf(around) + 10;
  const position = /at position (\d+)/.exec(message)?.[1];
  return position ? Number(position) : undefined;
}

/** `JSON.parse` keeps the last of two equal names, and so would merge two entries in silence. */
function firstRepeat(json: string): number | undefined {
  const [objects, seen] = [[0], new Set<string>()];
  for (const { 0: token, 1: name, 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === "{") objects.push(index);
    if (token === "}") objects.pop();
    if (colon && seen.size === seen.add(`${objects.at(-1)}${name}`).size) return index;
  }
  return undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).replace(/[^\n]+/g, "").length + 1;
}
