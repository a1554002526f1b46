import { type Cookie, isExpired } from "@snapcap/transport";

/** The host that signs the holder in, and holds the session cookie. */
export const ACCOUNTS_HOST = "accounts.snapchat.com";
/** The session cookie's name, and its older one. */
export const SESSION_COOKIES: readonly string[] = [
  "__Host-sc-a-auth-session",
  "__Host-sc-a-session",
];

/** What a person does to get a session, for the end of an error's message. */
export const HOW_TO_EXPORT: string =
  `Sign in at https://${ACCOUNTS_HOST} in your browser, export that site's cookies ` +
  "(HttpOnly ones too), and import the file.";

/** Whether a cookie is the one that a session stands on, live or not. */
export function isSessionCookie({ key, domain, value }: Cookie): boolean {
  return domain === ACCOUNTS_HOST && value !== "" && SESSION_COOKIES.includes(key);
}

/** The value of the session cookie, if there is one that has not expired. */
export function liveSession(cookies: readonly Cookie[] | undefined): string | undefined {
  const now = Date.now();
  return cookies?.find((cookie) => isSessionCookie(cookie) && !isExpired(cookie, now))?.value;
}
