import type { Cookie } from "@snapcap/transport";
import { splitCells } from "./cells.ts";
import { collectCookies, type ParsedCookies, parseFlag, toCookie } from "./fields.ts";
import { fitsOneCookie, linesOf } from "./lines.ts";

const HTTP_ONLY = /^#HttpOnly_/i;
const COMMENT = /^[\s"]*#(?!HttpOnly_)/i;
const COLUMNS = 7;
/** What some exporters add after the value: SameSite or HttpOnly. */
const ATTRIBUTE =
  "(?:samesite=)?(?:lax|strict|none)|no_restriction|unspecified|httponly|true|false";
const EXTRA_CELL = new RegExp(`^\\s*(?:${ATTRIBUTE})\\s*$`, "i");
const EXTRA_WORD = new RegExp(`(?<=\\S) (?:${ATTRIBUTE})$`, "i");
/** Columns separated by spaces. The expiry may be missing, since an empty one leaves no trace. */
const SPACED =
  /^\s*(\S+)\s+(\S+)\s+(\/\S*)\s+(\S+)\s+(?:(-?\d\S*)\s+(\S+)\s(.*)|([^\s\d-]\S*)\s+(?:(\S+)\s*)?)$/;

/** Reads a Netscape `cookies.txt`, of any site, also after an editor or a spreadsheet saved it. */
export function parseNetscape(text: string): ParsedCookies {
  return collectCookies(entries(text));
}

function* entries(text: string): Generator<Cookie | undefined> {
  for (const line of linesOf(text)) {
    if (COMMENT.test(line) || /^[\s,;"]*$/.test(line)) continue;
    yield fitsOneCookie(line) && line.includes("/") ? parseLine(line) : undefined;
  }
}

function parseLine(line: string): Cookie | undefined {
  for (const separator of ["\t", ",", ";", "|"]) {
    const cookie = line.includes(separator) && fromColumns(columnsOf(line, separator));
    if (cookie) return cookie;
  }
  const [, domain, subdomains, path, secure, expiry = "", name, value, ...short] =
    SPACED.exec(line) ?? [];
  return fromColumns([
    domain,
    subdomains,
    path,
    secure,
    expiry,
    name ?? short[0],
    value?.trim().replace(/\s+/g, " ").replace(EXTRA_WORD, "") ?? short[1] ?? "",
  ]);
}

function columnsOf(line: string, separator: string): string[] {
  const cells = splitCells(line, separator);
  // A spreadsheet may add empty columns anywhere. If a cookie's own cell is empty, go by position.
  const filled = cells.filter((cell) => cell.trim() !== "");
  const placed = cells.slice(cells.indexOf(filled[0] ?? ""));
  const hasExtra = EXTRA_CELL.test(placed[COLUMNS] ?? "") && placed[COLUMNS - 2]?.trim();
  return filled.length === COLUMNS && !hasExtra ? filled : placed;
}

function fromColumns(columns: (string | undefined)[]): Cookie | undefined {
  const [first, subdomains, path, secureFlag, expires, name, value] = columns;
  if (first === undefined || name === undefined || value === undefined) return undefined;
  const wide = parseFlag(subdomains);
  const secure = parseFlag(secureFlag);
  // Any other text there may be the rest of a value that held the separator.
  const overflows = columns.slice(COLUMNS).some((cell) => cell?.trim() && !EXTRA_CELL.test(cell));
  if (wide === undefined || secure === undefined || overflows) return undefined;

  const domain = first.trim().replace(HTTP_ONLY, "");
  const httpOnly = HTTP_ONLY.test(first.trim());
  const hostOnly = !wide && !domain.startsWith(".");
  return toCookie({ name, value, domain, path, hostOnly, secure, httpOnly, expires });
}
