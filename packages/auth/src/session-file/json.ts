import { hasMoreJsonItems, SnapcapError } from "@snapcap/core";
import type { Cookie } from "@snapcap/transport";
import stripJsonComments from "strip-json-comments";
import * as z from "zod";
import { type ParsedCookies, parseFlag, tally, toCookie } from "./fields.ts";
import { MAX_JSON_ITEMS, tooLarge } from "./limits.ts";
import { fitsOneCookie } from "./lines.ts";

// Date and URL parsers, and our patterns, are not made for megabytes.
const short = z.string().refine(fitsOneCookie);
const text = short.nullish();
const time = z.union([z.number(), short]).nullish();
const flag = z.unknown().optional().transform(parseFlag);

/** The fields of cookie extensions, browser drivers and tough-cookie, with names in lower case. */
const entry = z.object({
  name: text,
  key: text,
  value: z.union([z.string(), z.number().transform(String)]).nullish(),
  domain: text,
  url: text,
  path: text,
  hostonly: flag,
  secure: flag,
  httponly: flag,
  session: flag,
  expirationdate: time,
  expires: time,
  expiry: time,
  maxage: time,
  creation: text,
  samesite: text.catch(undefined),
});

/** Reads a list of cookies, or an object that has one under `cookies`. */
export function parseJsonCookies(json: string): ParsedCookies {
  const root = parseJson(json);
  const list = Array.isArray(root) ? root : lowerKeys(root)?.cookies;
  if (Array.isArray(list)) return tally(entries(list));
  throw new SnapcapError(
    "config",
    'The session is JSON, but neither a list of cookies nor an object with a "cookies" list. ' +
      "Export the cookies again, as JSON or as cookies.txt.",
  );
}

function parseJson(json: string): unknown {
  if (hasMoreJsonItems(json, MAX_JSON_ITEMS)) throw tooLarge("has more than 2,000,000 values");
  // Who deletes the last cookie by hand, or comments one out, leaves something that is not JSON.
  // A comment can hide items from the count, so only a text too short to hold too many is mended.
  for (const mend of json.length > MAX_JSON_ITEMS ? [String] : [String, withoutEdits]) {
    try {
      return JSON.parse(mend(json));
    } catch {
      // Never a cause: the parser's message quotes the text.
    }
  }
  throw new SnapcapError(
    "config",
    "The session starts as JSON but is not valid JSON. It may be cut short: export it again.",
  );
}

function withoutEdits(json: string): string {
  return stripJsonComments(json, { trailingCommas: true, whitespace: false });
}

function* entries(list: unknown[]): Generator<Cookie | undefined> {
  for (const item of list) {
    const fields = lowerKeys(item);
    const data = (fields?.domain ?? fields?.url) ? entry.safeParse(fields).data : undefined;
    yield data && fromEntry(data);
  }
}

function fromEntry(data: z.infer<typeof entry>): Cookie | undefined {
  const url = data.url && URL.canParse(data.url) ? new URL(data.url) : undefined;
  return toCookie({
    name: data.name ?? data.key ?? "",
    value: data.value ?? "",
    domain: data.domain ?? url?.hostname ?? "",
    path: data.path,
    // tough-cookie, which alone says `key`, never writes a leading dot.
    hostOnly: data.hostonly ?? (data.key ? false : undefined),
    secure: data.secure,
    httpOnly: data.httponly,
    expires: data.session ? undefined : expiryOf(data),
    sameSite: data.samesite,
  });
}

function expiryOf(data: z.infer<typeof entry>): string | number | null | undefined {
  const byAge = Date.parse(data.creation ?? "") + Number(data.maxage ?? Number.NaN) * 1000;
  return Number.isFinite(byAge) ? byAge : (data.expirationdate ?? data.expires ?? data.expiry);
}

/** The fields that we read, under their names in lower case. */
function lowerKeys(value: unknown): Record<string, unknown> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const fields: Record<string, unknown> = {};
  for (const key of Array.isArray(value) ? [] : Object.keys(value)) {
    const name = key.trim().toLowerCase();
    if (name === "cookies" || Object.hasOwn(entry.shape, name))
      fields[name] = Reflect.get(value, key);
  }
  return fields;
}
