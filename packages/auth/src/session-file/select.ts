import { isServiceHost, SnapcapError } from "@snapcap/core";
import { type Cookie, isExpired, isSendable, MAX_COOKIES } from "@snapcap/transport";
import {
  ACCOUNTS_HOST,
  HOW_TO_EXPORT,
  isSessionCookie,
  SESSION_COOKIES,
} from "../session-cookie.ts";
import type { ParsedCookies } from "./fields.ts";

/** Keeps the service's live cookies, and throws unless they make one session. */
export function selectSession({ cookies, skipped }: ParsedCookies, now: number): Cookie[] {
  if (cookies.length === 0) {
    throw new SnapcapError(
      "config",
      "The session holds no cookies. Give the contents (not the path) of a cookies.txt, a JSON " +
        `export or a Cookie header. ${HOW_TO_EXPORT}`,
    );
  }
  const ours = cookies.filter((cookie) => isServiceHost(cookie.domain) && isSendable(cookie));
  const places = new Map<string, Cookie>();
  for (const cookie of ours) {
    if (isExpired(cookie, now)) continue;
    const place = `${cookie.domain};${cookie.path};${cookie.key}`;
    const earlier = places.get(place);
    if (earlier && isSessionCookie(earlier)) {
      if (cookie.value === "") continue;
      if (earlier.value !== cookie.value) throw twoSessions(cookie);
    }
    places.set(place, cookie);
  }

  const live = [...places.values()];
  if (!live.some(isSessionCookie)) throw noSession(cookies, skipped, now);
  if (live.length <= MAX_COOKIES) return live;
  throw new SnapcapError(
    "limit",
    `The session holds more than ${MAX_COOKIES} cookies of snapchat.com. ${HOW_TO_EXPORT}`,
  );
}

function twoSessions({ key }: Cookie): SnapcapError {
  return new SnapcapError(
    "config",
    `The session holds two different values of ${key}, so it is unclear which sign-in is meant. ` +
      "Export from one browser profile or container only.",
  );
}

function noSession(cookies: Cookie[], skipped: number, now: number): SnapcapError {
  const found = cookies.find(isSessionCookie);
  const broken = skipped > 0 ? `, or is among the entries that are broken (${skipped})` : "";
  let state = `is missing${broken}`;
  if (found && isExpired(found, now))
    state = `expired on ${new Date(found.expires ?? 0).toISOString()}`;
  else if (found) state = "has a value that no browser would hold";
  const cause = `The session cookie ${found?.key ?? SESSION_COOKIES[0]} of ${ACCOUNTS_HOST} ${state}`;
  return new SnapcapError("sign_in_required", `${cause}. ${HOW_TO_EXPORT}`);
}
