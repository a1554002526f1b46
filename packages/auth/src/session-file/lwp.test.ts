import { expect, test } from "vitest";
import { SESSION } from "../../test/forms.ts";
import { readImport } from "./read-import.ts";

// As Perl's HTTP::Cookies and Python's http.cookiejar save these two cookies.
const PERL = String.raw`#LWP-Cookies-1.0
Set-Cookie3: q="\"a\\b\""; path="/"; domain=.snapchat.com; path_spec; secure; expires="2030-02-25 01:01:23Z"; version=0
Set-Cookie3: ${SESSION}="a/b,c=="; path="/"; domain=accounts.snapchat.com; path_spec; secure; version=0
`;
const PYTHON = String.raw`#LWP-Cookies-2.0
Set-Cookie3: q="\"a\\b\""; path="/"; domain=".snapchat.com"; path_spec; domain_dot; secure; version=0
Set-Cookie3: ${SESSION}="a/b,c=="; path="/"; domain="accounts.snapchat.com"; path_spec; secure; HttpOnly=None; version=0
`;

const savedAsTable = (separator) =>
  PERL.replace(/^Set.*/gm, (line) =>
    line
      .split(";")
      .map((cell) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell))
      .join(separator),
  );

test.each([
  ["from Perl", PERL],
  ["from Python", PYTHON],
  ["without its first line", PERL.slice(PERL.indexOf("\n"))],
  ["that a spreadsheet saved with semicolons", `sep=;\n${savedAsTable(";")}`],
  ["that a spreadsheet saved with commas", savedAsTable(",")],
  ["that a spreadsheet saved with tabs", savedAsTable("\t")],
])("reads the exact cookies of an LWP file %s", (_, text) => {
  expect(readImport(text).set.cookies).toMatchObject([
    { key: "q", value: '"a\\b"', domain: "snapchat.com", hostOnly: false, path: "/" },
    { key: SESSION, value: "a/b,c==", domain: "accounts.snapchat.com", hostOnly: true },
  ]);
});

test.each([
  ["is cut short", `Set-Cookie3: ${SESSION}=abc`],
  ["leaves a quote open", `Set-Cookie3: ${SESSION}="abc; domain=accounts.snapchat.com`],
])("refuses an LWP file whose only line %s, and names the form", (_, text) => {
  expect(() => readImport(text)).toThrow(/is an LWP cookie file, but none of its lines/);
});
