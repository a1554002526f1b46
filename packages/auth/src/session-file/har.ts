import { SnapcapError } from "@snapcap/core";
import { isServiceHost } from "@snapcap/core/internal";
import { type Cookie, isExpired, MAX_COOKIES } from "@snapcap/transport";
import { parseSetCookie } from "@snapcap/transport/internal";
import * as z from "zod";
import { ACCOUNTS_HOST, isSessionCookie } from "../session-cookie.ts";
import { cookiesInHeader, sentCookie } from "./cookie-header.ts";
import { type ParsedCookies, toCookie } from "./fields.ts";
import { harEntries } from "./har-entries.ts";
import { tooLarge } from "./limits.ts";
import { unreadable, WHICH_REQUEST } from "./refusal.ts";
import { type Header, hostOf, userAgentOf, valuesOf } from "./request.ts";

const optionalText = z.string().optional().catch(undefined);
const flag = z.boolean().optional().catch(undefined);
const pair = z.object({ name: z.string(), value: z.string() });
const harCookie = pair.extend({
  domain: optionalText,
  path: optionalText,
  expires: optionalText,
  httpOnly: flag,
  secure: flag,
  sameSite: optionalText,
});
const message = z.object({
  headers: z.array(pair.transform(({ name, value }): Header => [name, value])).catch([]),
  cookies: z.array(harCookie).catch([]),
});
const harEntry = z.object({
  startedDateTime: optionalText,
  /** How long the exchange took, in milliseconds. */
  time: z.number().min(0).catch(0),
  request: message.extend({ url: z.string() }),
  response: message.catch({ headers: [], cookies: [] }),
});
type Message = z.infer<typeof message>;

/** A cookie as a request or a reply showed it. */
interface SeenCookie {
  cookie: Cookie;
  at: number;
  /** Set when the domain is unknown, and the host that it was sent to stands in for it. */
  isGuess: boolean;
}

/** Reads the newest value of each cookie that went to or came from the service's hosts. */
export function parseHar(har: Buffer): ParsedCookies {
  const newest = new Map<string, SeenCookie>();
  const hosts = new Set<string>();
  let userAgent: string | undefined;
  let clock = 0;
  for (const item of harEntries(har, "snapchat.com")) {
    const entry = harEntry.safeParse(item).data;
    const host = entry && hostOf(entry.request);
    if (!entry || !host || !isServiceHost(host)) continue;
    hosts.add(host);
    if (host === ACCOUNTS_HOST || !userAgent) userAgent = userAgentOf(entry.request) ?? userAgent;
    clock = Date.parse(entry.startedDateTime ?? "") || clock + 1;
    // A reply counts from its end: a request that left before then still carried the old value.
    const seen = [
      ...sent(entry.request, host, clock),
      ...received(entry.response, host, clock + entry.time),
    ];
    for (const seenCookie of seen) keepIfNewest(newest, seenCookie);
  }
  const cookies = resolveGuesses([...newest.values()]);
  if (!cookies.some(isSessionCookie)) explainMissingSession(hosts, cookies.length);
  return { cookies, skipped: 0, userAgent };
}

/** The header has the exact values; Firefox's list has them decoded. Chrome's list has the domains. */
function* sent({ headers, cookies }: Message, host: string, at: number): Generator<SeenCookie> {
  const header = valuesOf(headers, "cookie").join(";");
  const listed = new Map(cookies.map((cookie) => [cookie.name, cookie]));
  const found = header
    ? cookiesInHeader(header, host)
    : cookies.map(({ name, value }) => sentCookie(name, value, host));
  for (const guess of found) {
    if (!guess) continue;
    const { domain, expires, ...rest } = listed.get(guess.key) ?? {};
    // Chrome dates a session cookie to 1969.
    const end = Date.parse(expires ?? "") > at ? expires : undefined;
    const { key: name, value } = guess;
    const known = domain ? toCookie({ ...rest, name, value, domain, expires: end }) : undefined;
    yield { cookie: known ?? guess, at, isGuess: !known };
  }
}

function* received({ headers, cookies }: Message, host: string, at: number): Generator<SeenCookie> {
  // Firefox joins the headers with line breaks. Safari joins them with commas, so its list is used.
  const lines = valuesOf(headers, "set-cookie").flatMap((value) => value.split("\n"));
  const url = new URL(`https://${host}`);
  const found =
    cookies.length > lines.length
      ? cookies.map((cookie) => toCookie({ ...cookie, domain: cookie.domain || host }))
      : lines.map((line) => parseSetCookie(line, url, at));
  for (const cookie of found) if (cookie) yield { cookie, at, isGuess: false };
}

function keepIfNewest(newest: Map<string, SeenCookie>, seenCookie: SeenCookie): void {
  const { cookie, at, isGuess } = seenCookie;
  const place = `${isGuess};${cookie.domain};${cookie.path};${cookie.key}`;
  if (at >= (newest.get(place)?.at ?? at)) newest.set(place, seenCookie);
  if (newest.size > 4 * MAX_COOKIES) throw tooLarge(`has more than ${MAX_COOKIES} cookies`);
}

/**
 * Merges each cookie whose domain was guessed into a matching one of known domain, if there is one.
 * It can only give that cookie a newer value.
 */
function resolveGuesses(seenCookies: SeenCookie[]): Cookie[] {
  const resolved = seenCookies.filter(({ isGuess }) => !isGuess);
  for (const guess of seenCookies.filter(({ isGuess }) => isGuess)) {
    const { key, domain, value } = guess.cookie;
    const known = resolved.find(
      ({ cookie }) =>
        cookie.key === key &&
        (cookie.domain === domain || (!cookie.hostOnly && domain.endsWith(`.${cookie.domain}`))),
    );
    if (!known) resolved.push(guess);
    else if (guess.at > known.at) {
      const expires = isExpired(known.cookie, guess.at) ? undefined : known.cookie.expires;
      Object.assign(known, { at: guess.at, cookie: { ...known.cookie, value, expires } });
    }
  }
  return resolved.map(({ cookie }) => cookie);
}

function explainMissingSession(hosts: Set<string>, cookieCount: number): void {
  if (hosts.size === 0) throw unreadable("The HAR file has no request to snapchat.com.");
  if (cookieCount === 0) {
    throw unreadable(
      "The HAR file was exported without cookies, as Chrome and Edge do by default.",
      'Use "Copy as cURL" on one request instead. Or turn on "Allow to generate HAR with sensitive ' +
        'data" in the developer tools\' settings, and choose "Export HAR (with sensitive data)".',
    );
  }
  if (hosts.has(ACCOUNTS_HOST)) return;
  const cause = `The HAR file has no request to ${ACCOUNTS_HOST}, which alone is sent the session cookie.`;
  throw new SnapcapError("sign_in_required", `${cause} ${WHICH_REQUEST}`);
}
