import { hash } from "node:crypto";

/** An id that is the same in every process, and spread like a random one. */
export function sampleId(index: number): string {
  const hex = hash("sha256", String(index));
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

export const HOLDER: string = sampleId(-1);
export const CONVERSATION: string = sampleId(-2);
export const BROWSER: { userAgent: string } = {
  userAgent: "Mozilla/5.0 (X11; Linux x86_64) Sample/1.0",
};

/** A `cookies.txt` with the cookies of a signed-in browser, 100 characters each. */
export const SESSION: string = [
  ["accounts.snapchat.com", "__Host-sc-a-auth-session"],
  ["accounts.snapchat.com", "__Host-sc-a-nonce"],
  ["accounts.snapchat.com", "__Host-X-Snap-Client-Cookie"],
  [".snapchat.com", "sc-a-nonce"],
  [".snapchat.com", "_scid"],
  [".snapchat.com", "sc_at"],
]
  .map(([domain = "", name], at) => {
    const subdomains = domain.startsWith(".") ? "TRUE" : "FALSE";
    return [domain, subdomains, "/", "TRUE", 0, name, "sample-".padEnd(100, `${at}`)].join("\t");
  })
  .join("\n");
