import { pathMatch } from "tough-cookie";
import { expect, test } from "vitest";
import { cookiesFor } from "./cookie.ts";
import { parseSetCookie } from "./set-cookie.ts";

test.each([
  ["snapchat.com", "snapchat.com"],
  [".Snapchat.com", "snapchat.com"],
  ["accounts.snapchat.com", "accounts.snapchat.com"],
  ["com", undefined],
  [".com", undefined],
  ["chat.com", undefined],
  ["web.snapchat.com", undefined],
  ["co.uk", undefined],
  ["127.0.0.1", undefined],
])("a cookie for the domain %s is kept for %s", (given, kept) => {
  const url = new URL("https://accounts.snapchat.com/");
  expect(parseSetCookie(`a=b; Domain=${given}`, url, 0)?.domain).toBe(kept);
});

test("a public suffix of two labels gets no cookie", () => {
  expect(parseSetCookie("a=b; Domain=co.uk", new URL("https://a.co.uk/"), 0)).toBeUndefined();
});

test("a cookie goes to the paths that tough-cookie would send it to", () => {
  const paths = ["/", "/a", "/a/", "/ab", "/a/b", "/a//", "/a//b", "/A", "/b/a"];
  for (const path of paths) {
    const cookie = { key: "a", value: "b", domain: "snapchat.com", path };
    const goesTo = (to) => cookiesFor([cookie], new URL(`https://snapchat.com${to}`), 0).length > 0;
    expect(paths.filter(goesTo)).toEqual(paths.filter((to) => pathMatch(to, path)));
  }
});
