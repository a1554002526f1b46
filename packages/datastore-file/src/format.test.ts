import { readFileSync } from "node:fs";
import { isSnapcapError } from "@snapcap/core";
import { decodeText } from "@snapcap/core/internal/decode-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeFile, encodeFile } from "./format.ts";

const fixture = (name) =>
  readFileSync(new URL(`../test/fixtures/${name}`, import.meta.url), "utf8");
const decode = (content) =>
  decodeFile(decodeText(Buffer.from(content), "store.json", "store"), "store.json");
const ENTRIES = new Map([
  ["cookie_jar", btoa('{"cookies":[]}')],
  ["local_café", btoa("\x00\x80\xff")],
  ["__proto__", btoa("\x01")],
  ["version", ""],
]);

describe.each(["version-1.json", "byte-lists.json"])("%s", (name) => {
  test.each([
    ["as it is", (text) => text],
    ["with a BOM", (text) => `\ufeff${text}`],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with CR", (text) => text.replaceAll("\n", "\r")],
    ["as UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["as big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["under a title", (text) => `// My session\r\n\r\n${text}`],
    ["in a fence", (text) => `\`\`\`json\n${text}\`\`\`\n`],
    ["with a last comma", (text) => text.replace("\n}", ",\n}")],
    ["formatted anew", (text) => `\n\n${JSON.stringify(JSON.parse(text), null, "\t")}`],
  ])("opens %s", (_, save) => {
    expect(decode(save(fixture(name)))).toEqual(ENTRIES);
  });

  test("is refused wherever it is cut off", () => {
    const text = fixture(name).trimEnd();
    for (let end = 1; end < text.length; end++) {
      expect(() => decode(text.slice(0, end))).toThrow(/cut off/);
    }
  });

  test("gives entries or a store error, whichever bytes change", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(edits, (changes) => {
      const content = Buffer.from(fixture(name));
      for (const [at, byte] of changes) content[at % content.length] = byte;
      try {
        return decode(content) instanceof Map;
      } catch (error) {
        return isSnapcapError(error, "store");
      }
    });
    expect(fc.check(property, { seed: 1, numRuns: 1000 }).counterexample).toBeNull();
  });
});

test("writes version 1 byte for byte", () => {
  const written = encodeFile(ENTRIES, "00112233445566778899aabb");
  expect(written.toString()).toBe(fixture("version-1.json"));
});

test.each(["", "\ufeff", " \r\n", "{}"])("opens %j as empty", (text) => {
  expect(decode(text)).toEqual(new Map());
});

const envelope = (rest) => JSON.stringify({ format: "snapcap-store", ...rest });

test.each([
  ["null", /no JSON object/],
  ["[\n{}", /does not start/],
  ["\0\0\0\0\n{}", /no byte-order mark, or is damaged/],
  [Buffer.from('{"é": []}', "latin1"), /older encoding/],
  ["Only a title", /does not start/],
  ["```", /does not start/],
  ['{"name": "another program"}', /"name" is not stored bytes/],
  ['{"a": [256]}', /"a" is not stored bytes/],
  ['{"a": [-1]}', /"a" is not stored bytes/],
  ['{"a": [1.5]}', /"a" is not stored bytes/],
  ['{"a": ["1"]}', /"a" is not stored bytes/],
  [envelope({ entries: {} }), /no version/],
  [envelope({ version: 1 }), /no entries/],
  [envelope({ version: 1, entries: { a: "A!==" } }), /"a" is not stored bytes/],
  [envelope({ version: 2, entries: {} }), /version 2.*Upgrade/],
])("says what is wrong with %s", (text, message) => {
  expect(() => decode(text)).toThrow(message);
});
