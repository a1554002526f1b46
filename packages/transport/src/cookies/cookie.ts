/** One cookie, under tough-cookie's field names. */
export interface Cookie {
  key: string;
  value: string;
  /** In lower case, with no leading dot. */
  domain: string;
  path: string;
  /** Whether it goes to `domain` alone, and not to its subdomains. */
  hostOnly: boolean;
  secure: boolean;
  httpOnly: boolean;
  /** Milliseconds since 1970. A session cookie has none. */
  expires?: number | undefined;
  sameSite?: string | undefined;
}

/** The last moment of the year 9999: a later one has no plain ISO form. */
export const LATEST_EXPIRY = 253_402_300_799_000;

/** Whether two cookies have the same name, domain and path, so that one replaces the other. */
export function isSameCookie(a: Cookie, b: Cookie): boolean {
  return a.key === b.key && a.domain === b.domain && a.path === b.path;
}

/** Whether a cookie's time is up. */
export function isExpired(cookie: Cookie, now: number): boolean {
  return cookie.expires !== undefined && cookie.expires <= now;
}

/** The live cookies that go to a URL of a named host, those with longer paths first. */
export function cookiesFor(cookies: readonly Cookie[], url: URL, now: number): Cookie[] {
  const { hostname, pathname } = url;
  return cookies
    .filter(
      (cookie) =>
        (cookie.domain === hostname ||
          (!cookie.hostOnly && hostname.endsWith(`.${cookie.domain}`))) &&
        isUnder(pathname, cookie.path) &&
        !isExpired(cookie, now),
    )
    .sort((a, b) => b.path.length - a.path.length);
}

/** A path-match, by RFC 6265, section 5.1.4. */
function isUnder(path: string, cookiePath: string): boolean {
  const next = path[cookiePath.length] ?? "/";
  return path.startsWith(cookiePath) && (next === "/" || cookiePath.endsWith("/"));
}

/** Whether a cookie fits in a `Cookie` header: no control or `;`, and at most 4,096 characters. */
export function isSendable({ key, value }: Cookie): boolean {
  const fits = key.length + value.length <= 4096;
  return fits && /^[!-:<>-~][ -:<>-~]*$/.test(key) && /^[ -:<-~\x80-\uffff]*$/.test(value);
}

/** A value with one character for each byte, as headers are written. Past Latin-1 it is UTF-8. */
export function toHeaderBytes(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString("latin1") : value;
}
