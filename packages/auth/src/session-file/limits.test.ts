import { expect, test } from "vitest";
import { parseCookieFile } from "./parse.ts";

const good = { name: "a", value: "b", domain: "snapchat.com" };
const filled = (unit) => unit.repeat(15_000_000 / unit.length);

test.each([
  ["short lines", () => filled("/\n"), /100,000 entries/],
  ["tiny cookies", () => filled("a\t0\t/\t0\t\tb\t\n"), /100,000 entries/],
  ["pairs of a header", () => filled("a=;"), /100,000 entries/],
  ["empty objects", () => `[${filled("{},")}{}]`, /2,000,000 values/],
  ["nested lists", () => `[{},${filled("[")}]`, /2,000,000 values/],
])("refuses millions of %s", (_, file, message) => {
  expect(() => parseCookieFile(file())).toThrow(
    expect.objectContaining({ code: "limit", message: expect.stringMatching(message) }),
  );
});

test("mends no JSON of many megabytes, where a quote in a comment could hide its size", () => {
  expect(() => parseCookieFile(`[/*"*/${filled("0,")}]`)).toThrow(/not valid JSON/);
});

test.each([
  ["an object with no toString", '{"toString":1}'],
  ["a deeply nested list", "[".repeat(50_000) + "]".repeat(50_000)],
])("takes %s for no flag", (_, flag) => {
  const file = JSON.stringify([good]).replace("}", `,"secure":${flag}}`);
  expect(parseCookieFile(file).cookies).toMatchObject([{ key: "a", secure: false }]);
});

test.each([
  ["expiry", () => ({ expires: `1${filled(",000")}x` })],
  ["URL", () => ({ domain: undefined, url: `https://${filled("a")}` })],
])("skips an entry with an endless %s, and keeps the others", (_, fields) => {
  const parsed = parseCookieFile(JSON.stringify([{ ...good, ...fields() }, good]));
  expect(parsed).toMatchObject({ cookies: [{ key: "a" }], skipped: 1 });
});

// A pattern that backtracks over the blanks needs minutes for this.
test("skips long lines of blanks without backtracking", () => {
  const line = `a 0 / 0 name${" ".repeat(8000)}x y\n`;
  expect(parseCookieFile(`${line.repeat(2000)}a 0 / 0 name  \n`)).toMatchObject({
    cookies: [{ key: "name", value: "" }],
    skipped: 2000,
  });
});
