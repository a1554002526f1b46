import { CookieJar } from "tough-cookie";
import { type Cookie, LATEST_EXPIRY } from "./cookie.ts";

/** A `Date` header has whole seconds and arrives late, so a smaller clock difference is ignored. */
const MIN_SKEW_MS = 60_000;

/**
 * Reads a `Set-Cookie` line, or gives `undefined` where a browser would ignore it. `Expires` counts
 * from `replyDate`, the service's time, so that a clock which is wrong does not end a cookie.
 */
export function parseSetCookie(
  line: string,
  url: URL,
  now: number,
  replyDate: number = now,
): Cookie | undefined {
  // A throwaway jar, for tough-cookie's rules on domains, default paths and name prefixes.
  const set = new CookieJar().setCookieSync(line, url.href, { ignoreError: true });
  if (!set?.domain || !set.path) return undefined;
  const skew = Math.abs(now - replyDate) < MIN_SKEW_MS ? 0 : now - replyDate;
  const expires = (set.expiryTime(new Date(now - skew)) ?? Number.POSITIVE_INFINITY) + skew;
  const isSession = expires === Number.POSITIVE_INFINITY;
  return {
    key: set.key,
    value: set.value,
    domain: set.domain,
    path: set.path,
    hostOnly: set.hostOnly === true,
    secure: set.secure,
    httpOnly: set.httpOnly,
    expires: isSession ? undefined : Math.min(Math.max(expires, 0), LATEST_EXPIRY),
    sameSite: set.sameSite,
  };
}
