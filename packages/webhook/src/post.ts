import { onAbort, parseRetryAfter, proxyOptions, untilAborted } from "@snapcap/core/internal";
// By file name, because Bun answers the bare name "undici" with a stub that cannot dispatch.
import { Agent, type Dispatcher, EnvHttpProxyAgent } from "undici/index.js";
import { type Answer, unreachable } from "./failures.ts";
import type { Settings } from "./options.ts";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** How much of a failure's body is read, and for how long. */
const MAX_SAID = 2048;
const MAX_SAID_MS = 1000;

/** The way to a receiver. */
export interface Route extends Settings {
  dispatcher: Dispatcher;
  /** Whether a proxy is set for it. `NO_PROXY` may still exempt it. */
  hasProxy: boolean;
}

/** Connects through `HTTPS_PROXY` or `HTTP_PROXY`, unless the host is this machine or in `NO_PROXY`. */
export function routeTo(settings: Settings): Route {
  const { url, timeoutMs } = settings;
  const proxy = LOOPBACK.test(url.hostname) ? undefined : proxyOptions(url.protocol, timeoutMs);
  // The caller's one deadline covers the whole exchange.
  const options = { connectTimeout: timeoutMs, headersTimeout: 0, bodyTimeout: 0, ...proxy };
  const dispatcher = proxy ? new EnvHttpProxyAgent(options) : new Agent(options);
  return { ...settings, dispatcher, hasProxy: Boolean(proxy?.httpProxy) };
}

/** Sends one request. It does not wait for the body of a 2xx. */
export async function post(
  { dispatcher, hasProxy, url, timeoutMs }: Route,
  request: { headers: Record<string, string>; body: string },
  callerSignal: AbortSignal | undefined,
): Promise<Answer> {
  const deadline = new AbortController();
  const { signal } = deadline;
  const timer = setTimeout(() => deadline.abort(timedOut(timeoutMs)), timeoutMs);
  const stopListening = callerSignal && onAbort(callerSignal, () => deadline.abort());
  try {
    const target = { origin: url.origin, path: url.pathname + url.search };
    const sent = dispatcher.request({ ...target, ...request, method: "POST", signal });
    // undici does not look at the signal while it connects.
    const { statusCode: status, headers, body } = await untilAborted(sent, signal);
    body.on("error", () => {});
    const said = status < 300 ? "" : await startOf(body);
    body.destroy();
    const now = Date.parse(`${headers.date}`) || Date.now();
    return { status, said, retryAfterMs: parseRetryAfter(`${headers["retry-after"]}`, now) };
  } catch (error) {
    callerSignal?.throwIfAborted();
    throw unreachable(error as Error, hasProxy);
  } finally {
    clearTimeout(timer);
    stopListening?.();
  }
}

function timedOut(ms: number): Error {
  return Object.assign(new Error(), { code: `no answer in ${ms / 1000} s` });
}

async function startOf(body: Dispatcher.ResponseData["body"]): Promise<string> {
  const timer = setTimeout(() => body.destroy(), MAX_SAID_MS);
  let text = "";
  try {
    for await (const chunk of body.setEncoding("utf8")) {
      text += chunk;
      // Half a word could be half of the URL's token, which would not be recognised.
      if (text.length > MAX_SAID) return text.slice(0, MAX_SAID).replace(/\S*$/, "");
    }
    return text;
  } catch {
    return "";
  } finally {
    clearTimeout(timer);
  }
}
