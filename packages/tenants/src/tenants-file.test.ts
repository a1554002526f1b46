import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { isSnapcapError } from "@snapcap/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openTenantsFile, parseTenants } from "./index.ts";

const text = readFileSync(new URL("../test/fixtures/tenants.json", import.meta.url), "utf8");
const parse = (input) => parseTenants(Buffer.from(input), "/srv/app/tenants.json");
const entries = (...list) => JSON.stringify(list.map((more) => ({ userAgent: "UA", ...more })));
const failure = (input) => {
  try {
    parse(input);
  } catch (error) {
    return error;
  }
};
const expected = [
  {
    id: "sample_a",
    userAgent: "Mozilla/5.0 (X11; Linux x86_64) Sample/1.0",
    session: resolve("/srv/app/cookies/sample_a.txt"),
  },
  {
    id: "sample_b",
    userAgent: "Mozilla/5.0 (Macintosh) Sample/2.0",
    username: "sample_b",
    password: " sample pässword ",
  },
];

test.each([
  ["as written", text],
  ["with a BOM and CRLF", `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["with comments and last commas", `// ours\n${text.replace(/}\s*]/, "}, /* more */ ]")}`],
  ["with a Windows path", text.replace("cookies/", "cookies\\\\")],
  ["with other spellings of a field", text.replace("userAgent", "User-Agent")],
  ["with spaces around a value", text.replace('"sample_a"', '" sample_a "')],
  ["with unknown and empty fields", text.replace('"id"', '"plan": {}, "username": null, "id"')],
  ["with a labelled user agent", text.replace('"Mozilla', '"User-Agent: Mozilla')],
  ["with a user agent in quotes", text.replace(/Mozilla[^"]+/, "'$&'")],
  ["inside an object", `{"tenants": ${text}}`],
])("opens the file %s", (_how, input) => {
  expect(parse(input)).toEqual(expected);
});

test.each([
  [Buffer.from(text.replace("ä", "a"), "utf16le"), /no byte-order mark/],
  [Buffer.from(text, "latin1"), /older encoding/],
])("names an encoding that it does not read", (input, cause) => {
  expect(() => parse(input)).toThrow(cause);
});

test("takes a lone entry as a list of one, and keeps an absolute path", () => {
  const [tenant] = parse('{"id": "a", "userAgent": "UA", "session": "/run/a.txt"}');
  expect(tenant.session).toBe(resolve("/run/a.txt"));
});

test.each([
  ...["../x", "..", ".", "a/b", "a\\b", "C:", "a:b", "a.", ".a", "-a", "", "a b", "a\0", "é", "a*"],
  ...["CON", "nul.txt", "Com1", "x".repeat(65), 7, null],
])("refuses the id %j", (id) => {
  expect(failure(entries({ id: "fine" }, { id }))).toMatchObject({
    code: "config",
    message: expect.stringContaining('tenants.json", entry 2: id '),
  });
});

test.each([
  [entries({ id: "Ab" }, { id: "aB" }), /entry 2 \(aB\): id.* repeats that of entry 1/],
  [entries({ id: "a", session: "x" }, { id: "b", session: "./x" }), /\(b\): session repeats/],
  ['[{"id": "a"}]', /entry 1 \(a\): userAgent must be/],
  [entries({ id: "a", userAgent: "UA\r\nCookie: x" }), /\(a\): userAgent must be/],
  [entries({ id: "a", user_agent: "other" }), /userAgent is given under two spellings/],
  [entries({ id: "a", password: 1234 }), /\(a\): password must be text/],
  ['[{"id": "a", "userAgent": "UA", "session": "c:\\new"}]', /session has a control character/],
  ['[{"id": "a",\n "id": "b"}]', /line 2: a field is repeated/],
  ['[{"id": "a"}\n{"id": "b"}]', /line 2: not JSON/],
  ['[{"id": "a",\n\n"userAgent": “UA”}]', /line 3: not JSON/],
  ['/* one\ntwo */ [{"id": "a", "session": "c:\\data"}]', /line 2: not JSON.*write \\ as/],
  ['[{"__proto__": {"id": "a", "userAgent": "UA"}}]', /entry 1: id must be/],
  ['["a"]', /entry 1: must be \{id/],
  ["", /must hold a list/],
])("names the place and the cause in %s", (input, message) => {
  expect(failure(input)).toMatchObject({ code: "config", message: expect.stringMatching(message) });
});

test.each([
  ["depth", "[".repeat(2_000_000)],
  ["count of values", `[${"0,".repeat(2_000_000)}]`],
  ["comments", "/**/".repeat(1_000_000)],
  ["escapes", `["${"\\n".repeat(2_000_000)}"]`],
])("refuses a file past the limit on %s", (_limit, input) => {
  expect(failure(input).code).toBe("limit");
});

test.each([
  ["blanks", `[{}${" ".repeat(5_000_000)}]`],
  ["escapes", `["${"\\n".repeat(1_900_000)}"]`],
  ["a field's name", `[{"${"a".repeat(5_000_000)}": 0}]`],
  ["depth", "[".repeat(500_000) + "]".repeat(500_000)],
])("names the entry in a file with millions of characters of %s", (_what, input) => {
  expect(failure(input).message).toContain("entry 1");
});

test.skipIf(process.platform === "win32")("stops reading a file at 32 MiB", async () => {
  await expect(openTenantsFile("/dev/zero")).rejects.toMatchObject({ code: "limit" });
});

test("passes over a field with a very long name, as over any that it does not know", () => {
  const file = entries({ id: "sample_a", [`i${"_".repeat(100)}d`]: "sample_b" });
  expect(parse(file)).toMatchObject([{ id: "sample_a" }]);
});

test("says which file cannot be read", async () => {
  await expect(openTenantsFile("absent.json")).rejects.toThrow(
    /tenants file "absent.json" \(ENOENT\)/,
  );
});

test("gives tenants or an error with no password in it, however the file is damaged", () => {
  const good = entries({ id: "a", password: "§§§§§§§§" }, { id: "b", password: "§§§§§§§§" });
  const edit = fc.tuple(fc.nat(good.length), fc.nat(20), fc.constantFrom(...'"\\,:{}[]/\n', ""));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const damaged = edits.reduce(
      (s, [at, cut, put]) => s.slice(0, at) + put + s.slice(at + cut),
      good,
    );
    const error = failure(damaged);
    expect(error === undefined || isSnapcapError(error, "config")).toBe(true);
    expect(`${error?.stack}${error?.cause}`).not.toContain("§");
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});
