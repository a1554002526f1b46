import { expect, it } from "vitest";
import { redactUrl } from "./redact-url.ts";

it.each([
  ["https://a.example/search/search", "https://a.example/search/search"],
  ["https://a.example/sso?client_id=secret", "https://a.example/sso?client_id="],
  ["https://a.example/?a=secret&b=x=secret&a=", "https://a.example/?a=&b=&a="],
  ["https://a.example/web#ticket=secret?a=b", "https://a.example/web"],
  ["https://a.example/?next=https://u:secret@b.example/#secret", "https://a.example/?next="],
  ["https://a.example/?secret", "https://a.example/"],
  ["https://user:sec@ret@a.example/@sample_a", "https://a.example/@sample_a"],
  ["/relative?a=secret", "/relative?a="],
  ["DATA:text/plain,secret", "data:"],
  ["", ""],
])("logs %j as %j", (url, shown) => {
  expect(redactUrl(url)).toBe(shown);
});
