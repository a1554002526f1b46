import { proxyOptions } from "@snapcap/core/internal";
// By file name, because Bun answers the bare name "undici" with a stub that cannot dispatch.
import { Agent, type Dispatcher, EnvHttpProxyAgent, Pool } from "undici/index.js";
import { DEFAULT_TIMEOUT_MS } from "./limits.ts";

// Each exchange has its own deadline, so undici's two are off.
const OPTIONS = { connections: 256, headersTimeout: 0, bodyTimeout: 0 };

// One pool for each time-out, since undici sets the connect time-out on a whole pool. A shorter one
// would cut a slow connect, and a longer one would keep the process alive after its caller gave up.
const pools = new Map<string, Dispatcher>();

/** The process's pool to the service. It honours `HTTPS_PROXY` and `NO_PROXY`. */
export function servicePool(timeoutMs: number = DEFAULT_TIMEOUT_MS): Dispatcher {
  return pooled("service", timeoutMs, (timeout) => {
    const clientFactory = (origin: URL, options: object): Pool =>
      new Pool(origin, { ...options, headersTimeout: timeout });
    return new EnvHttpProxyAgent({ ...OPTIONS, ...proxyOptions("https:", timeout), clientFactory });
  });
}

/** The process's pool to emulators, which no proxy sees. */
export function loopbackPool(timeoutMs: number = DEFAULT_TIMEOUT_MS): Dispatcher {
  return pooled(
    "loopback",
    timeoutMs,
    (timeout) => new Agent({ ...OPTIONS, connect: { timeout } }),
  );
}

function pooled(to: string, timeoutMs: number, make: (timeout: number) => Dispatcher): Dispatcher {
  // A whole second later than the exchange's own deadline, whose error is the clearer one.
  const timeout = (Math.ceil(timeoutMs / 1000) + 1) * 1000;
  const pool = pools.get(to + timeout) ?? make(timeout);
  pools.set(to + timeout, pool);
  return pool;
}
