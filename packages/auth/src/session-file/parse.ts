import { types } from "node:util";
import { decodeText, SnapcapError } from "@snapcap/core";
import type { ParsedCookies } from "./fields.ts";
import { parseCookieHeader } from "./header.ts";
import { parseJsonCookies } from "./json.ts";
import { MAX_SESSION_BYTES, tooLarge } from "./limits.ts";
import { parseNetscape } from "./netscape.ts";

/** A session file's text or bytes. */
export type SessionInput = string | Uint8Array;

/** The first line that opens a JSON list of objects, or an object; a title may stand above it. */
const JSON_START = /^[ \t]*(?:\[(?=\s{0,999}[{\]/])|\{(?=\s{0,999}["}/]))/m;

/** Reads the cookies of every site out of a session file in any known format. */
export function parseCookieFile(input: SessionInput): ParsedCookies {
  const text = textOf(input);
  const start = text.search(JSON_START);
  const netscape = parseNetscape(start < 0 ? text : text.slice(0, start));
  if (netscape.cookies.length > 0) return start < 0 ? netscape : parseNetscape(text);
  // With no pair in it, the text is no header, and its broken lines are those of a cookies.txt.
  if (start < 0) return text.includes("=") ? parseCookieHeader(text) : netscape;
  const end = Math.max(text.lastIndexOf("]"), text.lastIndexOf("}"), start);
  return parseJsonCookies(text.slice(start, end + 1));
}

function textOf(input: unknown): string {
  if (typeof input !== "string" && !types.isUint8Array(input)) {
    throw new SnapcapError(
      "config",
      "The session must be a cookie file's text or bytes. Read the file first.",
    );
  }
  if (Buffer.byteLength(input) > MAX_SESSION_BYTES) {
    throw tooLarge("is larger than the limit of 16 MiB");
  }
  if (typeof input !== "string") return decodeText(input);
  // UTF-16 that was read as UTF-8 has a NUL beside each character, and its BOM turned to two marks.
  return input.replace(/^[\uFEFF\uFFFD]+/, "").replaceAll("\0", "");
}
