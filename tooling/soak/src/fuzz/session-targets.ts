// A session as people give it: a cookie file, or a copy out of a browser's developer tools.
import { MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { SECRET } from "../secrets.ts";
import { giantsOf, listGiants, TEXT_GIANTS } from "./giants.ts";
import { bytes, MIB, type Target } from "./target.ts";

const [name, value] = ["__Host-sc-a-auth-session", `${SECRET.session}1`];
const host = "accounts.snapchat.com";
const url = `https://${host}/v2/welcome`;
const cookie = `sc_at=1; ${name}=${value}`;
const headers = [
  { name: "User-Agent", value: "Sample/1.0" },
  { name: "Cookie", value: cookie },
];
const flags = { hostOnly: true, secure: true, httpOnly: true };
const columns = [`#HttpOnly_${host}`, "FALSE", "/", "TRUE", "4000000000", name, value];
const json = (root: unknown, indent = 0): string => JSON.stringify(root, null, indent);

const read: Target["read"] = (input, { service }) => {
  const browser = { userAgent: "snapcap-fuzz" };
  const dataStore = new MemoryDataStore();
  return new SnapcapClient({ dataStore, browser, emulator: service.url }).importSession(input);
};

/** Lines that are just short enough to be read as a cookie. */
const LONG_LINES = [" ", '"', '\t"', ',""', ', "', "a ", "/ ", "1,000", "\t"].map(
  (unit) => `a 0 / 0 a ${unit.repeat(8000 / unit.length)}x y\n`,
);

const sessionFile: Target = {
  name: "session files",
  limit: 16 * MIB,
  valid: bytes(
    `# Netscape HTTP Cookie File\n${columns.join("\t")}\n.snapchat.com\tTRUE\t/\tTRUE\t0\tsc_at\t\n`,
    `${columns.map((cell) => `"${cell}"`).join(",")}\r\n`,
    columns.join("  "),
    `Cookie: sc_at=1; ${name}=${value}`,
    json([{ name, value, domain: host, ...flags, expirationDate: 4e9, session: false }], 1),
    json({ cookies: [{ key: name, value, domain: host, maxAge: 4e9, creation: "2026-01-01" }] }),
    json({ cookies: [{ name, value, url: `https://${host}/`, expires: -1, sameSite: "Lax" }] }),
  ),
  giants: [
    ...TEXT_GIANTS,
    ...listGiants("[{},", "]"),
    ...giantsOf("", [
      ...LONG_LINES,
      "/\n",
      "/\t,;|\n",
      "a=;",
      "a=\n",
      "[\n",
      "a\t0\t/\t0\t\t№\t\n",
    ]),
    ["", `snapchat.com\t0\t/\t0\t\t№\t\n`],
    ["", `[${" ".repeat(998)}\n`],
    ["Cookie: ", '"', "x"],
    ["[", '{"url":"a"},', "0]"],
    ["[", '{"domain":1},', "0]"],
    ["[", '{"name":"№","domain":"a"},', "0]"],
    ['[{"name":"a","domain":"a","expires":"1', ",000", 'x"}]'],
    ['[{"name":"a","domain":"', "a.", '!"}]'],
    ['[{"name":"a","url":"https://', "\xc3\xa9a", '"}]'],
  ],
  read,
};

const commands: Target = {
  name: "copied commands",
  limit: 2 * MIB,
  valid: bytes(
    `curl --url '${url}' \\\n  -H 'user-agent: Sample/1.0' \\\n  -b $'${cookie}\\u0021'`,
    `curl ^"${url}^" ^\n  -H ^"cookie: ${cookie}^%^3D^"`,
    `fetch("${url}", ${JSON.stringify({ headers: { cookie }, body: null }, null, 2)});`,
    `$session.UserAgent = "Sample/1.0"\n$session.Cookies.Add((New-Object System.Net.Cookie(` +
      `"${name}", "${value}$([char]233)", "/", "${host}")))\nInvoke-WebRequest -Uri "${url}"`,
  ),
  giants: [
    ...giantsOf("curl -b ", ["'", '"a"', "$'\\x41'", "\\", "$", " ", "-H a:b ", `curl ${url} `]),
    ...giantsOf('curl -b "', ["\\\\", "a=;", "^"]),
    ...giantsOf("curl -b $'", ["\\\\", "\\u0041"], "'"),
    ...giantsOf('curl ^"', ["^", "^\n"], '^"'),
    ...giantsOf("fetch(", ["\nfetch(", '"")\nfetch(', "[", " ", ", ", "/**/"], '"")'),
    ...giantsOf(`$session = -Uri "${url}"`, [
      'Net.Cookie("',
      'Net.Cookie("a", "b", "/", "c")',
      '-Uri "`',
      ";\n",
      "; ",
      ';\nInvoke-WebRequest -Uri ""',
    ]),
    ...giantsOf('$session = -Uri "', ["``", "$([char]1)"], '"'),
    ["$session = ;", "\n"],
  ],
  read,
};

const panes: Target = {
  name: "copied headers and tables",
  limit: 16 * MIB,
  valid: bytes(
    `:authority\n${host}\ncookie\n${cookie}\nuser-agent\nSample/1.0`,
    `${name}\t${value}\t${host}\t/\t2096-10-02T07:06:40.000Z\t9\t✓\t✓\tLax`,
    `Set-Cookie3: ${name}=${value}; path="/"; domain=${host}`,
    JSON.stringify({ "Request Cookies": { [name]: value } }),
    JSON.stringify({ "Request Headers (1 kB)": { headers } }),
  ),
  giants: [
    ...giantsOf("", ["cookie\n", "cookie: a=b\n", "set-cookie: a=b\n", "a=b;\n", "a=b; path=/\n"]),
    ...giantsOf("cookie: a=b;\n", ["a=b;\n", "a", "a;", " "], "x"),
    ...giantsOf("", ["'", "a", "cookie", "Host: a.", "user-agent: /'"], "x"),
    ...giantsOf(`${name}\t`, ["\t", " ", "\na\tb", `\n№\tb\t${host}\t/`]),
    ["{", '"№":"",', '"sc_at":""}'],
    ["[", '{"name":"№","value":""},', "0]"],
  ],
  read,
};

const HAR_HEAD = '{"log":{"entries":[';
const entry = {
  startedDateTime: "2026-01-01T00:00:00.000Z",
  time: 1,
  request: { url, headers, cookies: [{ name, value, domain: host, expires: null }] },
  response: { headers: [{ name: "set-cookie", value: "a=b; Max-Age=9" }], content: { text: "c" } },
};

const har: Target = {
  name: "HAR files",
  limit: 256 * MIB,
  valid: bytes(JSON.stringify({ log: { pages: [{}], entries: [entry, entry] } }, null, 1)),
  giants: [
    ...giantsOf(HAR_HEAD, ["[", "{},", '"', `${JSON.stringify(entry)},`], "{}]}}"),
    ...giantsOf(`${HAR_HEAD}{"snapchat.com":[`, ["{},", '"\\\\",'], "0]}]}}"),
    [`${HAR_HEAD}{"snapchat.com":"`, "\\n", '"}]}}'],
  ],
  read,
};

export const SESSION_TARGETS: Target[] = [sessionFile, commands, panes, har];
