import { expect, test } from "vitest";
import { har, harEntry, SESSION } from "../../test/forms.ts";
import { readImport } from "./read-import.ts";

const cookiesIn = (input) => readImport(input).set.cookies;
const setting = (...lines) => ({ headers: lines.map((value) => ({ name: "Set-Cookie", value })) });
const rotation = `${SESSION}=new; Path=/; Secure`;
const old = [[SESSION, "old"]];

test.each([
  ["a later request, wherever it stands", [harEntry([[SESSION, "new"]], { at: 9 }), harEntry(old)]],
  ["the last reply", [harEntry(old, { response: setting(rotation) })]],
  [
    "a reply that a request with the old value overlapped",
    [harEntry(old, { time: 50, response: setting(rotation) }), harEntry(old, { at: 10 })],
  ],
  [
    "a request after the last reply",
    [
      harEntry([], { response: setting(`${SESSION}=old; Path=/; Secure`) }),
      harEntry([[SESSION, "new"]], { at: 10 }),
    ],
  ],
  [
    "Firefox's joined headers",
    [harEntry(old, { response: setting(`gone=; Max-Age=0\n${rotation}`) })],
  ],
  [
    "Safari's list",
    [
      harEntry(old, {
        response: {
          ...setting(`gone=; Max-Age=0, ${rotation}`),
          cookies: [
            { name: "gone", value: "", expires: "1970-01-01T00:00:01.000Z" },
            { name: SESSION, value: "new", expires: "" },
          ],
        },
      }),
    ],
  ],
  [
    "the header, where Firefox's list has it decoded",
    [harEntry([[SESSION, "new"]], { request: { cookies: [{ name: SESSION, value: "other" }] } })],
  ],
])("takes the session cookie from %s", (_, entries) => {
  expect(cookiesIn(har(...entries))).toMatchObject([{ key: SESSION, value: "new" }]);
});

test("keeps the domains that Chrome lists, each cookie once, and none of another site", () => {
  const listed = { name: "wide", value: "1", domain: ".snapchat.com", path: "/" };
  const file = har(
    harEntry([...old, ["wide", "1"]], {
      request: { cookies: [{ ...listed, expires: "1969-12-31T23:59:59.000Z" }] },
    }),
    harEntry(
      [
        ["wide", "2"],
        ["own", "3"],
      ],
      { at: 10, url: "https://web.snapchat.com/" },
    ),
    harEntry([["foreign", "4"]], { at: 20, url: "https://example.test/?from=snapchat.com" }),
  );
  expect(cookiesIn(file)).toMatchObject([
    { key: "wide", value: "2", domain: "snapchat.com", hostOnly: false, expires: undefined },
    { key: SESSION },
    { key: "own", domain: "web.snapchat.com", hostOnly: true },
  ]);
});

test("finds no session after a logout", () => {
  const response = setting(`${SESSION}=; Path=/; Secure; Max-Age=0`);
  expect(() => cookiesIn(har(harEntry(old, { response })))).toThrow(/is missing/);
});

test("reads past a body of 20 MiB, and refuses a file of more than 256 MiB", () => {
  const response = { content: { text: '\\"'.repeat(5 * 2 ** 20) } };
  const file = Buffer.from(har(harEntry(old, { response })));
  expect(cookiesIn(file)).toMatchObject([{ value: "old" }]);

  const tooLarge = Buffer.alloc(256 * 2 ** 20 + 1);
  file.copy(tooLarge, 0, 0, 4096);
  expect(() => cookiesIn(tooLarge)).toThrow(expect.objectContaining({ code: "limit" }));
});
