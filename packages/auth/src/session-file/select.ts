import { SnapcapError } from "@snapcap/core";
import { type Cookie, isExpired, isSendable, isServiceHost, MAX_COOKIES } from "@snapcap/transport";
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
  if (!live.some(isSessionCookie)) throw noSession(ours.find(isSessionCookie), skipped);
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

function noSession(expired: Cookie | undefined, skipped: number): SnapcapError {
  const broken = skipped > 0 ? ` (unreadable entries: ${skipped})` : "";
  const cause = expired
    ? `The session cookie ${expired.key} expired on ${new Date(expired.expires ?? 0).toISOString()}`
    : `The session cookie ${SESSION_COOKIES[0]} of ${ACCOUNTS_HOST} is missing${broken}`;
  return new SnapcapError("sign_in_required", `${cause}. ${HOW_TO_EXPORT}`);
}
