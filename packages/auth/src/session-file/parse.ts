import { types } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { decodeLoosely } from "@snapcap/core/internal/decode-text";
import { isCookieTable, parseCookieTable } from "./cookie-table.ts";
import { parseCurl } from "./curl.ts";
import { FETCH_CALL, parseFetch } from "./fetch.ts";
import type { ParsedCookies } from "./fields.ts";
import { parseHar } from "./har.ts";
import { parseHeaders } from "./headers.ts";
import { parseJsonCookies } from "./json.ts";
import { MAX_COMMAND_LENGTH, MAX_SESSION_BYTES, MAX_TEXT_BYTES, tooLarge } from "./limits.ts";
import { LWP_LINE, parseLwp } from "./lwp.ts";
import { parseNetscape } from "./netscape.ts";
import { parsePowerShell } from "./powershell.ts";
import { unreadable } from "./refusal.ts";

/** A session as a browser or an extension gave it: a file's bytes, or text. */
export type SessionInput = string | Uint8Array;

const HAR_START = /\{\s*"log"\s*:\s*\{/;
/** The first line that opens a JSON list of objects, or an object; a title may stand above it. */
const JSON_START = /^[ \t]*(?:\[(?=\s{0,999}[{\]/])|\{(?=\s{0,999}["}/]))/m;

/** The commands of the "Copy as" menu, by how their first line begins. */
const COMMANDS: [start: RegExp, read: (text: string) => ParsedCookies][] = [
  [/^[ \t$>]*(?:curl(?:\.exe)?[ \xa0]+[-"'$^‘“h]|(?:-[Hb]|--header|--cookie) +["'$^])/m, parseCurl],
  [/^[ \t]*(?:\$session(?: =|\.)|Invoke-WebRequest )/m, parsePowerShell],
  [FETCH_CALL, parseFetch],
];

const AS_PLAIN_TEXT = 'Save it as plain text; in TextEdit, choose "Make Plain Text" first.';
const AS_UTF8 = "Save it as UTF-8.";
/** Files that may hold a session in a form that we do not read, by their first bytes. */
const OTHER_FILES: [start: RegExp, cause: string, advice?: string][] = [
  [/^\s*\{\\rtf/, "The file was saved as rich text.", AS_PLAIN_TEXT],
  [
    /^\s*<(?:!doctype|html|\?xml)/i,
    "The file was saved as a web page or rich text.",
    AS_PLAIN_TEXT,
  ],
  [
    /^(?:PK\p{Cc}|%PDF)/u,
    "The file is a document or a zip.",
    "Unpack it, or save it as plain text.",
  ],
  [/^SQLite format/, "The file is a browser's cookie database, which snapcap does not read."],
  [/\0[^\0]\0/, "The file is UTF-16 with no byte-order mark, or was read as UTF-8.", AS_UTF8],
];

/** Decides which form a session is in, and reads the cookies of every site out of it. */
export function parseCookieFile(input: SessionInput): ParsedCookies {
  if (typeof input !== "string" && !types.isUint8Array(input)) {
    throw new SnapcapError(
      "config",
      "The session must be a cookie file's text or bytes. Read the file first.",
    );
  }
  const head = textOf(typeof input === "string" ? input.slice(0, 2048) : input.subarray(0, 2048));
  const isHar = HAR_START.test(head);
  if (Buffer.byteLength(input) > (isHar ? MAX_SESSION_BYTES : MAX_TEXT_BYTES)) {
    throw tooLarge("is larger than the limit of 16 MiB, or 256 MiB for a HAR");
  }
  const other = OTHER_FILES.find(([start]) => start.test(head));
  if (other) throw unreadable(other[1], other[2]);
  try {
    return isHar ? parseHar(harBytes(input)) : parseText(textOf(input).replace(/\r\n?/g, "\n"));
  } catch (error) {
    // V8 stops optimising patterns once it has compiled many. A huge line then overflows the stack.
    throw error instanceof RangeError ? tooLarge("has a line of many megabytes") : error;
  }
}

function parseText(text: string): ParsedCookies {
  for (const [start, read] of COMMANDS) {
    const at = text.search(start);
    if (at < 0) continue;
    if (text.length > MAX_COMMAND_LENGTH) throw tooLarge("is a copied command of more than 2 MiB");
    return read(text.slice(at));
  }
  if (LWP_LINE.test(text)) return parseLwp(text);
  const start = text.search(JSON_START);
  const netscape = parseNetscape(start < 0 ? text : text.slice(0, start));
  if (netscape.cookies.length > 0) return start < 0 ? netscape : parseNetscape(text);
  if (start >= 0) {
    const end = Math.max(text.lastIndexOf("]"), text.lastIndexOf("}"), start);
    return parseJsonCookies(text.slice(start, end + 1));
  }
  if (isCookieTable(text)) return parseCookieTable(text);
  const headers = parseHeaders(text);
  // With no cookie in it, the text is no header, and its broken lines are those of a cookies.txt.
  return headers.cookies.length > 0 ? headers : netscape;
}

/** Cookies are ASCII, so a title or a comment in an older encoding does no harm. */
function textOf(input: SessionInput): string {
  return typeof input === "string" ? input.replace(/^\uFEFF/, "") : decodeLoosely(input);
}

/** A HAR as UTF-8 from its first brace on. Bytes that are UTF-8 already are not copied. */
function harBytes(input: SessionInput): Buffer {
  const isUtf8 = typeof input !== "string" && !input.subarray(0, 8).includes(0);
  const bytes = isUtf8
    ? Buffer.from(input.buffer, input.byteOffset, input.byteLength)
    : Buffer.from(textOf(input));
  return bytes.subarray(bytes.indexOf("{"));
}
