import { SnapcapError } from "@snapcap/core";
// By file name, because Bun answers the bare name "undici" with a stub that cannot dispatch.
import { Agent, type Dispatcher, EnvHttpProxyAgent } from "undici/index.js";

// Each exchange has its own deadline, so undici's two are off.
const OPTIONS = { connections: 256, headersTimeout: 0, bodyTimeout: 0 };

let service: Dispatcher | undefined;
let loopback: Dispatcher | undefined;

/** The process's one pool to the service. It honours `HTTPS_PROXY` and `NO_PROXY`. */
export function servicePool(): Dispatcher {
  try {
    service ??= new EnvHttpProxyAgent(OPTIONS);
  } catch {
    // No cause: it would quote the variable, which may hold the proxy's password.
    throw new SnapcapError(
      "config",
      "HTTPS_PROXY or HTTP_PROXY is not a usable URL. Write it as http://proxy.example:8080.",
    );
  }
  return service;
}

/** The process's one pool to emulators, which no proxy sees. */
export function loopbackPool(): Dispatcher {
  loopback ??= new Agent(OPTIONS);
  return loopback;
}
