import { createHost, openTenantsFile } from "@snapcap/tenants";
import { createEventQueue, runWorker } from "@snapcap/tenants/bullmq";
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { openBackends } from "./backends.ts";
import { createErrorLog, log } from "./log.ts";
import type { Settings } from "./settings.ts";

/** Runs one worker until `stop` aborts or its webhook is gone, and then shuts it down in order. */
export async function serve(settings: Settings, stop: AbortSignal): Promise<void> {
  const gone = new AbortController();
  const signal = AbortSignal.any([stop, gone.signal]);
  const { tenantsFile, prefix, rules, webhook } = settings;
  const file = tenantsFile === undefined ? undefined : await openTenantsFile(tenantsFile);
  const onError = createErrorLog();
  const { redis, storeOf, registry, close } = await openBackends(settings, onError);
  try {
    const enqueue = createEventQueue({ redis, prefix });
    const host = createHost({
      ...settings,
      store: storeOf,
      registry: file ?? registry,
      throttle: createRedisThrottle(redis, { rules, prefix, onError }),
      onEvent(event, options) {
        const record = { version: 1, ...event };
        if (!webhook) return enqueue(record);
        return webhook(record, options).catch((error) => {
          if (error.reason === "webhook_gone") gone.abort(error);
          throw error;
        });
      },
      onError,
      onSync({ id, state, error }) {
        if (state !== "needs_sign_in") return;
        log(`${id}: ${error?.code}. Paused for a day, or until it has a new session.`);
      },
    });
    signal.addEventListener("abort", () => log("Stopping."));
    await runWorker(host, {
      ...settings,
      redis,
      signal,
      onPlan: ({ ids, intervalMs }) =>
        log(`Serving ${ids.length} tenants, each every ${intervalMs / 1000} s.`),
    });
  } finally {
    await close();
  }
  gone.signal.throwIfAborted();
  log("Stopped.");
}
