import { setMaxListeners } from "node:events";
import { MAX_TIMER_MS, sleep } from "@snapcap/core";
import { type DataStore, SnapcapClient, type ThrottleGate } from "@snapcap/native";
import pLimit from "p-limit";
import { backOffMs, needsPerson } from "./pacing.ts";
import { type Deliver, syncTenant } from "./sync-tenant.ts";
import type { Tenant } from "./tenants-file.ts";

/** How one tenant has fared. */
export interface Outcome {
  id: string;
  username?: string | undefined;
  friends?: number;
  syncs: number;
  events: number;
  /** Failures in a row, up to now. */
  failures: number;
  /** The last of those. */
  error?: unknown;
}

/** What a run works with. */
export interface Polling {
  tenants: readonly Tenant[];
  storeOf(id: string): DataStore;
  gate: ThrottleGate;
  /** How many tenants may start or sync at once. */
  concurrency: number;
  intervalMs: number;
  /** Ends after one try for each tenant. */
  once: boolean;
  signal: AbortSignal;
  emulator?: string | undefined;
  deliver: Deliver;
  /** Called after each try, good or bad. */
  onTry?(outcome: Outcome): void;
}

/** Polls every tenant until the signal aborts. A tenant's failure is kept in its outcome. */
export function pollTenants(polling: Polling): Promise<Outcome[]> {
  const { tenants, intervalMs, once, signal } = polling;
  const limit = pLimit(polling.concurrency);
  setMaxListeners(0, signal);

  return Promise.all(
    tenants.map(async (tenant) => {
      const outcome: Outcome = { id: tenant.id, syncs: 0, events: 0, failures: 0 };
      let client: SnapcapClient | undefined;
      while (!signal.aborted) {
        try {
          client ??= clientOf(tenant, polling);
          await limit(syncAndCount, client, tenant, outcome, polling);
          outcome.failures = 0;
          outcome.error = undefined;
        } catch (error) {
          if (signal.aborted) break;
          outcome.failures++;
          outcome.error = error;
        }
        polling.onTry?.(outcome);
        if (once || needsPerson(outcome.error)) break;
        const restMs = Math.max(intervalMs, backOffMs(intervalMs, outcome.failures, outcome.error));
        await sleep(Math.min(restMs, MAX_TIMER_MS), signal).catch(() => {});
      }
      return outcome;
    }),
  );
}

function clientOf(tenant: Tenant, { storeOf, gate, emulator }: Polling): SnapcapClient {
  const { id, userAgent, username, password, session } = tenant;
  return new SnapcapClient({
    dataStore: storeOf(id),
    browser: { userAgent },
    credentials: username || password ? { username, password } : undefined,
    // A tenant with a cookie file never gets the sign-in window.
    signIn: session ? () => undefined : undefined,
    tenant: id,
    throttle: gate,
    emulator,
  });
}

async function syncAndCount(
  client: SnapcapClient,
  tenant: Tenant,
  outcome: Outcome,
  { deliver, signal }: Polling,
): Promise<void> {
  const count: Deliver = async (event) => {
    await deliver(event);
    outcome.events++;
  };
  await syncTenant(client, tenant, count, signal);
  outcome.syncs++;
  outcome.username = client.self?.username;
  outcome.friends = (await client.friends.list({ signal })).length;
}
