import { SnapcapError } from "@snapcap/core";
import type { Cookie } from "@snapcap/transport";
import stripJsonComments from "strip-json-comments";
import * as z from "zod";
import { type ParsedCookies, parseFlag, tally, toCookie } from "./fields.ts";

const text = z.string().nullish();
const time = z.union([z.number(), z.string()]).nullish();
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
  // Who deletes the last cookie by hand, or comments one out, leaves something that is not JSON.
  for (const mend of [String, withoutEdits]) {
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

function lowerKeys(value: unknown): Record<string, unknown> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k.trim().toLowerCase(), v]));
}
