import type { Random } from "../random.ts";

const TOKENS = [
  ...'\t \n\r\0"\\/#;,:=[]{}%'.split(""),
  ...["\uFEFF", "\u2028", "\\ud800", "//", "/*", "#HttpOnly_", "Cookie:", "grpc-status:"],
  ...["\x7f\xff\xff\xff", "__proto__", "-", "e999", "%ff"],
];
/** Valid JSON of a kind that the reader does not expect there. */
const VALUES = [
  ...["null", "true", "0", "-1", "0.5", "1e400", "9e15"],
  ...['""', '"\\u0000"', '"\\ud800"', "[]", "{}"],
  ...['"Infinity"', '"__proto__"', '"+275760-09-13"', '{"toString":1}', '[{"toString":1}]'],
  `${"[".repeat(20_000)}${"]".repeat(20_000)}`,
];
const JSON_VALUE = /(?<=[:[,]\s?)(?:"[^"]*"|[\w.-]+)(?=\s*[,\]}])/g;

type Edit = (text: string, at: number, random: Random) => string;

const EDITS: Edit[] = [
  (text, at) => text.slice(0, at),
  (text, at, random) => splice(text, at, 1, String.fromCharCode(random.below(256))),
  (text, at, random) => splice(text, at, 1 + random.below(20), ""),
  (text, at, random) => splice(text, at, 0, utf8(random.pick(TOKENS)).repeat(1 + random.below(3))),
  (text, at, random) => splice(text, at, 0, utf8(random.pick(TOKENS)).repeat(random.below(9000))),
  (text, at, random) => splice(text, at, 0, text.slice(random.below(text.length)).slice(0, 200)),
  (text, _at, random) => (random.oneIn(4) ? Buffer.from(text, "utf16le").toString("latin1") : text),
  swapValue,
  swapValue,
];

/** A valid input after one to three edits. */
export function mutate(valid: Buffer, random: Random): Buffer {
  let text = valid.toString("latin1");
  for (let left = 1 + random.below(3); left > 0; left--) {
    text = random.pick(EDITS)(text, random.below(text.length + 1), random);
  }
  return Buffer.from(text, "latin1");
}

function swapValue(text: string, _at: number, random: Random): string {
  const value = random.pick([...text.matchAll(JSON_VALUE)]);
  return value ? splice(text, value.index, value[0].length, random.pick(VALUES)) : text;
}

function splice(text: string, at: number, cut: number, insert: string): string {
  return text.slice(0, at) + insert + text.slice(at + cut);
}

function utf8(text: string): string {
  return Buffer.from(text).toString("latin1");
}
