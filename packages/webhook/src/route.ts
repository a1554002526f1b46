import { proxyOptions } from "@snapcap/core/internal";
// By file name, because Bun answers the bare name "undici" with a stub that cannot dispatch.
import { Agent, type Dispatcher, EnvHttpProxyAgent } from "undici/index.js";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Connects through `HTTPS_PROXY` or `HTTP_PROXY`, unless the host is this machine or in `NO_PROXY`. */
export function dispatcherFor(url: URL, timeoutMs: number): Dispatcher {
  // The caller's one deadline covers the whole exchange.
  const options = { connectTimeout: timeoutMs, headersTimeout: 0, bodyTimeout: 0 };
  if (LOOPBACK.test(url.hostname)) return new Agent(options);
  return new EnvHttpProxyAgent({ ...options, ...proxyOptions(url.protocol, timeoutMs) });
}
