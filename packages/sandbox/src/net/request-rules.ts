// The Fetch standard's rules on what a page may send, and on redirects.
import { SnapcapError } from "@snapcap/core";

/** A request of a page's `fetch` or `XMLHttpRequest`. */
export interface PageRequest {
  method: string;
  url: URL;
  headers: Headers;
  body: Uint8Array | undefined;
  credentials: "omit" | "same-origin" | "include";
  redirect: "follow" | "error" | "manual";
  channel: "fetch" | "xhr";
}

const FORBIDDEN_HEADER =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*)$/;
const BODY_HEADERS = ["content-encoding", "content-language", "content-location", "content-type"];

/** Whether a status asks the client to go elsewhere. */
export function isRedirect(status: number): boolean {
  return [301, 302, 303, 307, 308].includes(status);
}

/** The script's headers without those that are a browser's to set, and with those of the page. */
export function wireHeaders(
  { headers, method, url }: PageRequest,
  page: URL,
): Record<string, string> {
  const sameOrigin = url.origin === page.origin;
  const isPlainRead = sameOrigin && (method === "GET" || method === "HEAD");
  return {
    accept: "*/*",
    ...Object.fromEntries([...headers].filter(([name]) => !FORBIDDEN_HEADER.test(name))),
    referer: sameOrigin ? page.origin + page.pathname + page.search : `${page.origin}/`,
    ...(!isPlainRead && { origin: page.origin }),
  };
}

/** The request that a redirect asks for. A bearer never follows one to another host. */
export function redirected(request: PageRequest, status: number, location: string): PageRequest {
  if (request.redirect === "error" || !URL.canParse(location, request.url.href)) {
    throw new SnapcapError("network", "The reply is a redirect that this request cannot follow.");
  }
  const next = {
    ...request,
    url: new URL(location, request.url),
    headers: new Headers(request.headers),
  };
  if (next.url.origin !== request.url.origin) next.headers.delete("authorization");
  const becomesGet =
    status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  if (!becomesGet) return next;
  for (const name of BODY_HEADERS) next.headers.delete(name);
  return { ...next, method: "GET", body: undefined };
}
