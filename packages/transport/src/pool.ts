import { proxyOptions } from "@snapcap/core/internal";
// By file name, because Bun answers the bare name "undici" with a stub that cannot dispatch.
import { Agent, type Dispatcher, EnvHttpProxyAgent, Pool } from "undici/index.js";
import { DEFAULT_TIMEOUT_MS } from "./limits.ts";

// Each exchange has its own deadline, so undici's two are off.
const OPTIONS = { connections: 256, headersTimeout: 0, bodyTimeout: 0 };

// One pool for each time-out, since undici sets the connect time-out on a whole pool. A shorter one
// would cut a slow connect, and a longer one would keep the process alive after its caller gave up.
const servicePools = new Map<number, Dispatcher>();
const loopbackPools = new Map<number, Dispatcher>();

/** The process's pool to the service. It honours `HTTPS_PROXY` and `NO_PROXY`. */
export function servicePool(timeoutMs: number = DEFAULT_TIMEOUT_MS): Dispatcher {
  return pooled(servicePools, timeoutMs, newServicePool);
}

/** The process's pool to emulators, which no proxy sees. */
export function loopbackPool(timeoutMs: number = DEFAULT_TIMEOUT_MS): Dispatcher {
  return pooled(
    loopbackPools,
    timeoutMs,
    (timeout) => new Agent({ ...OPTIONS, connect: { timeout } }),
  );
}

function pooled(
  pools: Map<number, Dispatcher>,
  timeoutMs: number,
  make: (timeout: number) => Dispatcher,
): Dispatcher {
  // A whole second later than the exchange's own deadline, whose error is the clearer one.
  const timeout = (Math.ceil(timeoutMs / 1000) + 1) * 1000;
  let pool = pools.get(timeout);
  if (!pool) {
    pool = make(timeout);
    pools.set(timeout, pool);
  }
  return pool;
}

function newServicePool(timeout: number): Dispatcher {
  return new EnvHttpProxyAgent({
    ...OPTIONS,
    ...proxyOptions("https:", timeout),
    clientFactory: (origin, options) => new Pool(origin, { ...options, headersTimeout: timeout }),
  });
}
