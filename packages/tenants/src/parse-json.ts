import { SnapcapError, type SnapcapErrorCode } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { decodeText } from "@snapcap/core/internal/decode-text";
import { printParseErrorCode, visit } from "jsonc-parser";
import { MAX_FILE_BYTES } from "./read-limited.ts";

const MAX_DEPTH = 32;
const MAX_VALUES = 2_000_000;
const MAX_FIELD_LENGTH = 1000;
const LONG_BLANK = /(?<![ \t])[ \t]{10000}/;

/**
 * Reads JSON as people save it: in any encoding, with comments and trailing commas. An error gives
 * a line and column, which `JSON.parse` often cannot, and never quotes the file.
 */
export function parseJson(bytes: Uint8Array, path: string): unknown {
  const fail = (code: SnapcapErrorCode, problem: string, line?: number, column = 0): never => {
    const place = line === undefined ? "" : `, line ${line + 1}, column ${column + 1}`;
    throw new SnapcapError(code, `${quote(path)}${place}: ${problem}`);
  };
  if (bytes.length > MAX_FILE_BYTES) fail("limit", "larger than 32 MiB. Split it.");

  const text = decodeText(bytes, quote(path));
  // The scanner takes 32 bytes of memory for each blank in a run, and for each escape.
  if (LONG_BLANK.test(text) || text.split("\\", MAX_VALUES).length === MAX_VALUES) {
    fail("limit", "thousands of blanks in a row, or millions of escapes. Check the file.");
  }

  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let [field, count] = ["", 0];
  const add = (value: unknown): void => {
    if (++count > MAX_VALUES) fail("limit", `more than ${MAX_VALUES} values. Split it.`);
    const parent = open.at(-1);
    if (Array.isArray(parent)) parent.push(value);
    else if (parent) parent[field] = value;
  };
  const enter = (value: unknown[] | Record<string, unknown>): void => {
    add(value);
    if (open.push(value) > MAX_DEPTH) fail("limit", "nested too deeply. Check its brackets.");
  };

  visit(
    text,
    {
      onLiteralValue: add,
      onArrayBegin: () => enter([]),
      onObjectBegin: () => enter(Object.create(null)),
      onArrayEnd: () => void open.pop(),
      onObjectEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        if (name.length > MAX_FIELD_LENGTH) fail("limit", "a field's name is too long.", line);
        field = name;
        if (name in (open.at(-1) ?? {}))
          fail("config", "a field is repeated. Keep one.", line, column);
      },
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const advice = "Check its commas and straight double quotes, and write \\ as \\\\.";
        fail("config", `not JSON (${problem}). ${advice}`, line, column);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
