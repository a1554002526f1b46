import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseCookieFile } from "../src/session-file/parse.ts";

// yt-dlp's cookie files (Unlicense), read from outside the repository.
const parse = (name) =>
  parseCookieFile(readFileSync(join(process.env.SNAPCAP_OUTSIDE_DATA, "cookies-txt", name)));
const site = { domain: "www.foobar.foobar", hostOnly: true, path: "/", secure: true };

test("reads an #HttpOnly_ line as a cookie", () => {
  const lasting = { ...site, expires: 2_147_483_647_000 };
  expect(parse("httponly_cookies.txt").cookies).toMatchObject([
    { ...lasting, httpOnly: true, value: "HTTPONLY_COOKIE_VALUE" },
    { ...lasting, httpOnly: false, value: "JS_ACCESSIBLE_COOKIE_VALUE" },
  ]);
});

test("reads an empty or zero expiry as a session cookie", () => {
  expect(parse("session_cookies.txt").cookies).toMatchObject([
    { ...site, key: "YoutubeDLExpiresEmpty", expires: undefined },
    { ...site, key: "YoutubeDLExpires0", expires: undefined },
  ]);
});

test("skips a line with six fields and one with an impossible expiry", () => {
  expect(parse("malformed_cookies.txt")).toEqual({ cookies: [], skipped: 2 });
});
