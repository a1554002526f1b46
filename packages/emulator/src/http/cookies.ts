import { randomBytes } from "node:crypto";
import type { Session } from "../state/sessions.ts";
import { HOSTS, type Request } from "./exchange.ts";

/** A cookie that the service sets. One named `__Host-` is for the accounts host alone. */
export type Cookie = [name: string, value: string];

const SESSION = "__Host-sc-a-auth-session";
const OLDER_SESSION = "__Host-sc-a-session";
const COMPANIONS = ["__Host-sc-a-nonce", "__Host-X-Snap-Client-Cookie"];
const SITE = "snapchat.com";
const LIFETIME_SECONDS = 365 * 24 * 60 * 60;

export const SEEDED: readonly string[] = ["sc-a-nonce", "_scid", "sc_at"];

export function parseCookies(header = ""): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of header.split(";")) {
    const equals = pair.indexOf("=");
    if (equals > 0) cookies.set(pair.slice(0, equals).trim(), pair.slice(equals + 1).trim());
  }
  return cookies;
}

export function presentedCookie({ cookies }: Request): string {
  return cookies.get(SESSION) ?? cookies.get(OLDER_SESSION) ?? "";
}

export function sessionCookie(session: Session): Cookie {
  return [SESSION, session.cookie];
}

export function signInCookies(session: Session): Cookie[] {
  return [sessionCookie(session), ...COMPANIONS.map(sample)];
}

export function seedCookies(): Cookie[] {
  return SEEDED.map(sample);
}

export function setCookie([name, value]: Cookie): string {
  const scope = isHostOnly(name) ? "HttpOnly" : `Domain=${SITE}`;
  const maxAge = value === "" ? 0 : LIFETIME_SECONDS;
  return `${name}=${value}; Path=/; Max-Age=${maxAge}; Secure; ${scope}; SameSite=Lax`;
}

export function clearSessionCookies(): string[] {
  return [SESSION, OLDER_SESSION, ...COMPANIONS].map((name) => setCookie([name, ""]));
}

/** The Netscape file that a browser extension would export. */
export function cookiesTxt(cookies: Cookie[]): string {
  const expires = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS;
  const lines = cookies.map(([name, value]) => {
    const scope = isHostOnly(name)
      ? [`#HttpOnly_${HOSTS.accounts}`, "FALSE"]
      : [`.${SITE}`, "TRUE"];
    return [...scope, "/", "TRUE", expires, name, value].join("\t");
  });
  return [
    "# Netscape HTTP Cookie File",
    "# A sample session of the snapcap emulator.",
    "",
    ...lines,
    "",
  ].join("\n");
}

function isHostOnly(name: string): boolean {
  return name.startsWith("__Host-");
}

function sample(name: string): Cookie {
  return [name, `sample-cookie-${randomBytes(12).toString("hex")}`];
}
