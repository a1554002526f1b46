import { inspect } from "node:util";
import fc from "fast-check";
import { CookieJar } from "tough-cookie";
import { describe, expect, test } from "vitest";
import { parseExpiry } from "./fields.ts";
import { parseCookieFile } from "./parse.ts";
import { selectSession } from "./select.ts";

const NOW = Date.UTC(2026, 0, 1);
const read = (input) => selectSession(parseCookieFile(input), NOW);
const SESSION = "__Host-sc-a-auth-session";
const ROWS = [
  [
    "#HttpOnly_accounts.snapchat.com",
    "FALSE",
    "/",
    "TRUE",
    "4000000000",
    SESSION,
    "s3cret-value==",
  ],
  [".snapchat.com", "TRUE", "/", "TRUE", "0", "sc-a-nonce", '"quoted,a=b"'],
  [".snapchat.com", "TRUE", "/", "TRUE", "", "_scid", ""],
];
const base = { path: "/", secure: true };
const COOKIES = [
  {
    ...base,
    key: SESSION,
    value: "s3cret-value==",
    domain: "accounts.snapchat.com",
    hostOnly: true,
    httpOnly: true,
    expires: 4e12,
  },
  {
    ...base,
    key: "sc-a-nonce",
    value: '"quoted,a=b"',
    domain: "snapchat.com",
    hostOnly: false,
    httpOnly: false,
  },
  { ...base, key: "_scid", value: "", domain: "snapchat.com", hostOnly: false, httpOnly: false },
];
const table = (separator, cell = (text) => text, rows = ROWS) =>
  rows.map((row) => `${row.map(cell).join(separator)}\n`).join("");
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const asNeeded = (text) => (/[",]/.test(text) ? quoted(text) : text);
const netscape = `# Netscape HTTP Cookie File\n${table("\t")}`;

const driver = (extra) =>
  COOKIES.map(({ key, hostOnly, domain, expires, ...rest }) => ({
    ...rest,
    name: key,
    domain: hostOnly ? domain : `.${domain}`,
    ...extra(expires && expires / 1000, hostOnly),
  }));
const json = (value) => JSON.stringify(value, null, 2);
const tough = new CookieJar();
tough.setCookieSync(
  `${SESSION}=s3cret-value==; Path=/; Secure; HttpOnly; Expires=${new Date(4e12).toUTCString()}`,
  "https://accounts.snapchat.com",
);
for (const pair of ['sc-a-nonce="quoted,a=b"', "_scid="]) {
  tough.setCookieSync(`${pair}; Domain=snapchat.com; Path=/; Secure`, "https://www.snapchat.com");
}

const FORMATS = {
  "cookies.txt": netscape,
  "a cookie extension's JSON": json(
    driver((end, hostOnly) => ({
      expirationDate: end && end + 0.25,
      session: !end,
      hostOnly,
      sameSite: "unspecified",
    })),
  ),
  "a browser driver's JSON": json(driver((expiry) => ({ expiry, sameSite: null }))),
  "Playwright's storage state": json({
    cookies: driver((end) => ({ expires: end ?? -1 })),
    origins: [],
  }),
  "tough-cookie's JSON": json(tough),
};
const SAVED = {
  "as it is": (text) => text,
  "as bytes with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "as UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "as UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with blank lines": (text) => `\n\n${text.replaceAll("\n", "\n \n")}`,
  "under a Windows-1252 title": (text) => Buffer.from(`[Café] cookies, 2026\n\n${text}`, "latin1"),
};

describe.each(Object.entries(FORMATS))("%s", (_, text) => {
  test.each(Object.entries(SAVED))("gives the same session %s", (_, save) => {
    expect(read(save(text))).toEqual(COOKIES);
  });
});

test.each(Object.entries(SAVED))("reads a Cookie header %s", (_, save) => {
  const header = `Accept: */*;q=0.8\nCOOKIE: ${SESSION}=s3cret-value==; sc-a-nonce="quoted,a=b";\n _scid=\nHost: x`;
  expect(read(save(header))).toEqual(
    COOKIES.map((cookie) => ({ ...cookie, httpOnly: true, expires: undefined })),
  );
});

test.each([
  ["with no BOM", Buffer.from(netscape, "utf16le")],
  ["that was then read as UTF-8", Buffer.from(`\uFEFF${netscape}`, "utf16le").toString()],
])("names the cause for UTF-16 %s", (_, input) => {
  expect(() => read(input)).toThrow(/UTF-16 with no byte-order mark.* Save it as UTF-8/);
});

test.each([
  ["\t", "Lax"],
  ["\t", "no_restriction"],
  [",", "SameSite=None"],
  [";", "TRUE"],
])("reads a cookies.txt with an eighth column: %j, then %s", (separator, extra) => {
  const rows = ROWS.map((row) => [...row, extra]);
  expect(read(table(separator, separator === "\t" ? undefined : quoted, rows))).toEqual(COOKIES);
});

test("keeps an eighth column out of the value where tabs have become spaces", () => {
  expect(read(table("    ", undefined, [[...ROWS[0], "Lax"]]))).toEqual([COOKIES[0]]);
});

test("does not take the rest of a value that was split for an eighth column", () => {
  expect(parseCookieFile(table(",", undefined, [[...ROWS[0], "rest-of-it"]])).cookies).toEqual([]);
});

test("reads a header's bare value, and keeps its unknown cookies to the accounts host", () => {
  expect(read(`other=1;${SESSION}=x`)).toMatchObject([
    { key: "other", domain: "accounts.snapchat.com", hostOnly: true },
    { value: "x" },
  ]);
});

test.each([
  ["no header line", table("\t")],
  ["spaces for tabs", table(" ")],
  ["aligned columns", table("    ")],
  ["doubled tabs", table("\t\t")],
  ["spaces around the cells", table("\t", (text) => ` ${text} `)],
  [
    "other letter cases",
    netscape
      .replaceAll("TRUE", "true")
      .replace("FALSE", "False")
      .replaceAll("snapchat", "SnapChat")
      .replace("HttpOnly", "httponly"),
  ],
  ["a spreadsheet's quotes", table("\t", asNeeded)],
  ["every cell quoted", table("\t", quoted)],
  ["commas", table(",", asNeeded)],
  [
    "semicolons and German words",
    table(";", asNeeded).replaceAll("TRUE", "WAHR").replace("FALSE", "FALSCH"),
  ],
  [
    "empty columns on both sides",
    table(
      "\t",
      undefined,
      ROWS.map((row) => ["", ...row, "", ""]),
    ),
  ],
  ["a row of column names", `domain\tflag\tpath\tsecure\texpires\tname\tvalue\n${netscape}`],
  [
    "a dot before a __Host- cookie's domain",
    netscape.replace("_accounts.snapchat.com\tFALSE", "_.accounts.snapchat.com\tTRUE"),
  ],
  [
    "broken lines",
    `${netscape}oops\n.snapchat.com\tTRUE\t/\tTRUE\tnever\tx\ty\n{"a":1}\n.snapchat.com\tTRUE\t/\tTRUE\t0\tesc\t\x1b[2J`,
  ],
  [
    "other sites' cookies",
    netscape +
      ["notsnapchat.com", "snapchat.com.example"]
        .map((site) => `${site}\tTRUE\t/\tTRUE\t0\ta\tb\n`)
        .join(""),
  ],
  ["everything twice", netscape + netscape],
])("reads a cookies.txt with %s", (_, text) => {
  expect(read(text)).toEqual(COOKIES);
});

test("reads JSON with a comment and a trailing comma", () => {
  const edited = FORMATS["a browser driver's JSON"]
    .replace("[", "[ // mine")
    .replace(/\n]$/, ",\n]");
  expect(read(edited)).toEqual(COOKIES);
});

test("reads a sheet with an empty column in the middle", () => {
  expect(read(table(",", undefined, [ROWS[0].toSpliced(3, 0, "")]))).toEqual([COOKIES[0]]);
});

test("reads JSON whose field names are in another case", () => {
  expect(
    read(FORMATS["a cookie extension's JSON"].replace(/"\w+":/g, (key) => key.toUpperCase())),
  ).toEqual(COOKIES);
});

test.each([
  ...["0", "", "-1", -1, null].map((value) => [value, undefined]),
  ...[
    "1800000000",
    1_799_999_999.6,
    1.8e12,
    "1.8E+09",
    "1,8E+09",
    "1,800,000,000",
    "1.800.000.000,00",
    "2027-01-15T08:00:00Z",
  ].map((value) => [value, 1.8e12]),
  ["soon", Number.NaN],
])("reads the expiry %j as %s", (value, ms) => {
  expect(parseExpiry(value)).toBe(ms);
});

test.each([
  ["no_restriction", "none"],
  ["None", "none"],
  ["Lax", "lax"],
  ["unspecified", undefined],
  [null, undefined],
])("imports the sameSite %s as %s", (sameSite, stored) => {
  expect(read(json(driver(() => ({ sameSite }))))[0].sameSite).toBe(stored);
});

test.each([
  [
    "no session cookie",
    netscape.replace(SESSION, "other"),
    "sign_in_required",
    /is missing.*accounts\.snapchat\.com/,
  ],
  [
    "an expired one",
    netscape.replace("4000000000", "1000000000"),
    "sign_in_required",
    /expired on 2001-09-09.*accounts\.snapchat\.com/,
  ],
  [
    "two sessions",
    netscape + netscape.replace("value==", "other"),
    "config",
    /two different values/,
  ],
  ["a broken one", netscape.replace("4000000000", "n/a"), "sign_in_required", /are broken \(1\)/],
  [
    "a garbled one",
    netscape.replace("value==", "\x1b"),
    "sign_in_required",
    /no browser would hold/,
  ],
  ["cut JSON", FORMATS["tough-cookie's JSON"].slice(0, -40), "config", /not valid JSON/],
  ["other JSON", '{"token": "s3cret"}', "config", /neither a list/],
  ["nothing", "", "config", /no cookies/],
  ["a path", "./cookies.txt", "config", /not the path/],
  ["an object", { s3cret: 1 }, "config", /text or bytes/],
  ["more than 16 MiB", netscape.padEnd(16 * 1024 * 1024 + 1), "limit", /16 MiB/],
  [
    "501 cookies",
    netscape +
      Array.from({ length: 498 }, (_, n) => `.snapchat.com TRUE / TRUE 0 c${n} v\n`).join(""),
    "limit",
    /500/,
  ],
])("refuses %s, saying why and showing no value", (_, input, code, why) => {
  const attempt = async () => read(input);
  return expect(attempt()).rejects.toSatisfy(
    (error) => error.code === code && why.test(error.message) && !inspect(error).includes("s3cret"),
  );
});

test("gives any edit of a file a session or an error of ours", () => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.values(FORMATS)),
    fc.nat(700),
    fc.nat(30),
    fc.string({ unit: "binary-ascii" }),
  );
  const property = fc.property(edit, ([text, at, cut, added]) => {
    try {
      expect(read(text.slice(0, at) + added + text.slice(at + cut)).length).toBeGreaterThan(0);
    } catch (error) {
      expect(["config", "sign_in_required"]).toContain(error.code);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
