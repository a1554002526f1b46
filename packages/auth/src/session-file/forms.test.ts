import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AGENT, EXPORTS, har, harEntry, REQUESTS, SESSION, WELCOME } from "../../test/forms.ts";
import { readImport } from "./read-import.ts";

const cookiesIn = (input) => readImport(input).set.cookies;
const pairsIn = (input) => cookiesIn(input).map(({ key, value }) => [key, value]);
const refusalOf = (input) => {
  try {
    return readImport(input);
  } catch (error) {
    return inspect(error).includes("s3cret") ? "shows a value" : `${error.code}: ${error.message}`;
  }
};

const COOKIES = [
  ["sc-a-nonce", "s3cret-n"],
  [SESSION, "s3cret%3D!"],
];
const value = fc.string({ unit: fc.constantFrom(..."aZ3\"'%!^=\\$`&|(){}[]<>,:#/ é日😀") });
const cookieSet = fc.tuple(value, value, value).map(([nonce, session, other]) => [
  ["sc-a-nonce", nonce.trim()],
  [SESSION, `${session}s3cret`.trim()],
  ["_other", other.trim()],
]);

describe.each(Object.entries({ ...REQUESTS, ...EXPORTS }))("%s", (name, write) => {
  test("gives back any cookies exactly, and nothing more", () => {
    const property = fc.property(cookieSet, (cookies) => {
      expect(pairsIn(write(cookies))).toEqual(cookies);
    });
    fc.assert(property, { seed: 11, numRuns: 150 });
  });

  test("says where each cookie goes, and the user agent if it has one, however it was saved", () => {
    const saved = `\uFEFFMy session\n\n${write(COOKIES)}\n`.replaceAll("\n", "\r\n");
    expect(readImport(Buffer.from(saved, "utf16le"))).toMatchObject({
      set: {
        cookies: [
          { value: "s3cret-n", domain: "snapchat.com", hostOnly: false },
          { value: "s3cret%3D!", domain: "accounts.snapchat.com", hostOnly: true },
        ],
      },
      userAgent: name in REQUESTS ? AGENT : undefined,
    });
  });

  test("gives any edit a session or an error of ours, which shows no value", () => {
    const text = write(COOKIES);
    const edit = fc.tuple(fc.nat(text.length), fc.nat(20), fc.string({ unit: "binary-ascii" }));
    const property = fc.property(edit, ([at, cut, added]) => {
      const result = refusalOf(text.slice(0, at) + added + text.slice(at + cut));
      if (!result.set) expect(result).toMatch(/^(config|sign_in_required): /);
    });
    fc.assert(property, { seed: 11, numRuns: 60 });
  });
});

test.each([
  ["Firefox/141.0", "a^&b^|c^^&d^", "a&b|c^&d^"],
  ["Firefox/128.0", "a^&b|c", "a^&b|c"],
  ["Chrome/156.0", "a^&b^|c", "a^&b^|c"],
])("a cURL command for bash from %s with the value %s holds %s", (browser, written, value) => {
  const headers = `-H 'User-Agent: Mozilla/5.0 ${browser}' -H 'Cookie: ${SESSION}=${written}'`;
  expect(pairsIn(`curl '${WELCOME}' \\\n  ${headers}`)).toEqual([[SESSION, value]]);
});

describe.each(Object.entries(REQUESTS))("%s", (_, write) => {
  test("of another site is refused, with which request to copy", () => {
    expect(refusalOf(write(COOKIES, "https://snapchat.com.example.test/"))).toMatch(
      /^config: .*(another site|no request to snapchat).*a request to accounts\.snapchat\.com/,
    );
  });

  test("of the web app is refused, with which request to copy", () => {
    expect(refusalOf(write([COOKIES[0]], "https://web.snapchat.com/"))).toMatch(
      /^sign_in_required: .* sent the session cookie.*a request to accounts\.snapchat\.com/,
    );
  });
});

test.each([
  ["bash", `curl '${WELCOME}' \\\n  -b $'__Host-sc-a-nonce=n; ${SESSION}=a%3D\\u0021'`],
  ["cmd", `curl ^"${WELCOME}^" ^\n  -b ^"__Host-sc-a-nonce=n; ${SESSION}=a^%^3D^!^"`],
  [
    "an older Chrome's cmd",
    `curl "${WELCOME}" -H "cookie: __Host-sc-a-nonce=n; ${SESSION}=a^%^3D^!"`,
  ],
  ["one line of a command", `  -b '__Host-sc-a-nonce=n; ${SESSION}=a%3D!' \\`],
  ["two cookie headers", `cookie: __Host-sc-a-nonce=n\ncookie: ${SESSION}=a%3D!`],
  [
    "a name and a colon on a line",
    `Cookie:\n__Host-sc-a-nonce=n; ${SESSION}=a%3D!\nPriority:\nu=0`,
  ],
  ["a program's headers", `headers = {\n  'cookie': '__Host-sc-a-nonce=n; ${SESSION}=a%3D!',\n}`],
  ["a variable", `export COOKIE="__Host-sc-a-nonce=n; ${SESSION}=a%3D!"`],
  [
    "a command with no-break spaces",
    `curl\xa0'${WELCOME}'\xa0-b\xa0'__Host-sc-a-nonce=n;\xa0${SESSION}=a%3D!'`,
  ],
  [
    "a table saved as CSV",
    `"__Host-sc-a-nonce","n",accounts.snapchat.com,/\n"${SESSION}","a%3D!",accounts.snapchat.com,/`,
  ],
  [
    "a table with spaces",
    `__Host-sc-a-nonce  n  accounts.snapchat.com  /\n${SESSION} a%3D! accounts.snapchat.com /`,
  ],
  ["names and values with tabs", `Name\tValue\n__Host-sc-a-nonce\tn\n${SESSION}\ta%3D!`],
  ["Set-Cookie values", `__Host-sc-a-nonce=n; Path=/\n${SESSION}=a%3D!; Path=/; Max-Age=9; Secure`],
])("reads %s", (_, text) => {
  expect(pairsIn(text)).toEqual([
    ["__Host-sc-a-nonce", "n"],
    [SESSION, "a%3D!"],
  ]);
});

test.each([
  ["Chrome's cURL for bash", " ;\n"],
  ["Chrome's cURL for cmd", " &\r\n"],
  ["fetch for Node.js", " ;\n"],
  ["Chrome's PowerShell", ";\r\n"],
])('takes the last session from "Copy all as" in %s', (form, joint) => {
  const write = REQUESTS[form];
  const all = [write([[SESSION, "old"]]), write(COOKIES), write([["a", "b"]], "https://a.test/")];
  expect(pairsIn(all.join(joint))).toEqual(COOKIES);
});

test("keeps a table's domains, expiry and check marks, in Chrome's order and in Safari's", () => {
  const table = [
    "Name\tValue\tDomain\tPath\tExpires / Max-Age\tSize\tHttpOnly\tSecure\tSameSite",
    `${SESSION}\tv\taccounts.snapchat.com\t/\t2096-10-02T07:06:40.000Z\t25\t✓\t✓\tLax\t\t\tMedium\t`,
    "chrome\t1\t.snapchat.com\t/a\tSession\t7\t\t✓\t\t\t\tMedium",
    "safari\t2\tweb.snapchat.com\t/\t1/2/2027, 10:00:00 AM\t7 B\t✓\t\t",
    "foreign\t3\t.example.test\t/\tSession\t8",
  ];
  expect(cookiesIn(table.join("\n"))).toMatchObject([
    { key: SESSION, expires: 4e12, httpOnly: true, sameSite: "lax" },
    { domain: "snapchat.com", hostOnly: false, path: "/a", secure: true, httpOnly: false },
    { domain: "web.snapchat.com", hostOnly: true, secure: true, httpOnly: false },
  ]);
});

const bash = REQUESTS["Chrome's cURL for bash"](COOKIES);
const fetchInPage = `await fetch("${WELCOME}", {\n"credentials": "include", "headers": {"a": "b=s3cret"}\n});`;
const withoutCookies = harEntry([], { request: { headers: [] } });

test.each([
  ["a fetch call for a page", fetchInPage, /Copy as fetch \(Node\.js\)/],
  ["a HAR without cookies", har(withoutCookies), /without cookies.*with sensitive data/],
  ["a HAR that is cut", REQUESTS["a HAR"](COOKIES).slice(0, -9), /HAR file is cut short/],
  ["a command that is cut", bash.slice(0, bash.indexOf("%3D")), /cURL command is cut short/],
  ["PowerShell that is cut", REQUESTS["Chrome's PowerShell"](COOKIES).slice(0, 330), /cut short/],
  ["curly quotes", bash.replace(/'(.*?)'/g, "‘$1’"), /curly/],
  ["a shortened header", `Cookie: a=s3cret…ession=b; c=d`, /cut .* "…".*Raw/],
  ["a shortened cell", `${SESSION}\ts3cret…\taccounts.snapchat.com\t/`, /cut .* "…"/],
  ["a wrapped header", `Cookie: ${SESSION}=s3cret\nrest; a=b`, /line break/],
  ["a wrapped value", `${SESSION}=s3cret\n0123456789abcdef`, /line break/],
  ["headers with no cookie", `accept: */*;q=0.8\nuser-agent: ${AGENT}`, /request has no cookies/],
  ["another program's command", `wget --header="Cookie: a=1; ${SESSION}=s3cret"`, /no cookies/],
  ["a value alone", "s3cret-0123456789", /without its name/],
  ["rich text", `{\\rtf1\\ansi\n\\f0 a=1; ${SESSION}=s3cret}`, /rich text.*plain text/],
  ["a Word document", Buffer.from("PK\x03\x04\x14\0a=s3cret"), /document.*plain text/],
  ["a cookie database", Buffer.from("SQLite format 3\0a=s3cret"), /cookie database/],
])("refuses %s, with the cause", (_, input, cause) => {
  expect(refusalOf(input)).toMatch(new RegExp(`^config: .*${cause.source}`));
});

test("refuses a session cookie with an invisible mark in it", () => {
  expect(refusalOf(`${SESSION}=s3cret\u200b`)).toMatch(/an editor may have changed it/);
});
