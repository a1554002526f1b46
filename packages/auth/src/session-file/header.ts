import type { Cookie } from "@snapcap/transport";
import { ACCOUNTS_HOST } from "../session-cookie.ts";
import { type ParsedCookies, tally, toCookie } from "./fields.ts";
import { linesOf } from "./lines.ts";

const LABEL = /^\s*["']?cookie\s*:/i;
/** The cookies that the web app's hosts share. */
const SHARED = ["sc-a-nonce", "_scid", "sc_at"];

/**
 * Reads a `Cookie` header, with or without its name. A header names no domains; one that holds the
 * session cookie went to the accounts host, so unknown cookies stay there.
 */
export function parseCookieHeader(text: string): ParsedCookies {
  return tally(entries(text));
}

function* entries(text: string): Generator<Cookie | undefined> {
  // Among other request headers, only the labelled line counts, and lines that it runs on to.
  const isLabelled = /^[ \t"']*cookie[ \t]*:/im.test(text);
  let runsOn = false;
  for (const line of linesOf(text)) {
    if (isLabelled && !runsOn && !LABEL.test(line)) continue;
    const pairs = line
      .trim()
      .replace(/^(["'])(.*)\1$/, "$2")
      .replace(LABEL, "")
      .trim();
    runsOn = pairs === "" || pairs.endsWith(";");
    for (const [pair] of pairs.matchAll(/[^;]+/g)) yield fromPair(pair);
  }
}

function fromPair(pair: string): Cookie | undefined {
  const at = pair.indexOf("=");
  const name = pair.slice(0, at).trim();
  if (at < 0 || !/^[\w!$%&'*+.^`|~-]+$/.test(name)) return undefined;
  const domain = SHARED.includes(name) ? ".snapchat.com" : ACCOUNTS_HOST;
  // Nor does it say which are HttpOnly, so all are hidden from scripts.
  return toCookie({ name, value: pair.slice(at + 1), domain, secure: true, httpOnly: true });
}
