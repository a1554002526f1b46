import { SnapcapError } from "@snapcap/core";
import { type HttpReply, headerOf, type Transport } from "@snapcap/transport";
import type { Realm } from "../realm/realm.ts";
import { refuseSignIn } from "./refused.ts";
import { isRedirect, type PageRequest, redirected, wireHeaders } from "./request-rules.ts";

/** A whole reply, as a page may see it. */
export interface PageReply {
  status: number;
  statusText: string;
  /** Without `set-cookie`. */
  headers: Headers;
  body: Uint8Array;
  url: string;
  redirected: boolean;
}

/** Sends a page's request. Closing the realm aborts `controller`. */
export type Send = (request: PageRequest, controller: AbortController) => Promise<PageReply>;

const MAX_REDIRECTS = 20;

/**
 * A page's one way to the network. Each hop of a redirect goes through the transport anew.
 * With `rereadJar`, no client keeps the jar current, so a logout elsewhere is seen only in the store.
 */
export function createSend(
  realm: Realm,
  transport: Transport,
  { rereadJar }: { rereadJar: boolean },
): Send {
  const { origin } = realm.window.location;

  async function follow(first: PageRequest, signal: AbortSignal): Promise<PageReply> {
    let request = first;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const { method, url, body, channel, credentials } = request;
      const withCookies =
        credentials === "include" || (credentials !== "omit" && url.origin === origin);
      const headers = wireHeaders(request, new URL(realm.window.location.href));
      url.hash = "";
      refuseSignIn(url);
      if (withCookies && rereadJar) await transport.jar.load();
      const jar = withCookies ? transport.jar : null;
      const reply = await transport.send({
        method,
        url: url.href,
        headers,
        body,
        channel,
        jar,
        signal,
      });

      const location = isRedirect(reply.status) && headerOf(reply.headers, "location");
      if (!location || request.redirect === "manual") return seenByPage(reply, url, hops > 0);
      request = redirected(request, reply.status, location);
    }
    throw new SnapcapError(
      "network",
      `The request was redirected more than ${MAX_REDIRECTS} times.`,
    );
  }

  return async (request, controller) => {
    const abort = (): void => controller.abort(realm.signal.reason);
    realm.signal.throwIfAborted();
    realm.signal.addEventListener("abort", abort);
    try {
      return await follow(request, controller.signal);
    } finally {
      realm.signal.removeEventListener("abort", abort);
    }
  };
}

function seenByPage(reply: HttpReply, url: URL, redirected: boolean): PageReply {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(reply.headers)) {
    if (/^(set-cookie2?$|:)/.test(name)) continue;
    for (const value of [values].flat()) headers.append(name, value);
  }
  const { status, statusText, body } = reply;
  return { status, statusText, headers, body, url: url.href, redirected };
}
