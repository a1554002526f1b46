import { isDeepStrictEqual } from "node:util";
import { pollingIntervalMs, readTenants, type Tenant } from "@snapcap/multi-tenant";
import type { Settings } from "./settings.ts";

/** The tenants that a worker serves, and how often each syncs. */
export interface Roster {
  tenants: ReadonlyMap<string, Tenant>;
  intervalMs: number;
}

/** Reads the tenants file. What has not changed since `last` keeps its identity, as a whole too. */
export async function readRoster(settings: Settings, last?: Roster): Promise<Roster> {
  const tenants = new Map<string, Tenant>();
  let changed = false;
  // A worker never signs in, so it keeps no password.
  for (const { password: _, ...tenant } of await readTenants(settings.tenantsFile)) {
    const known = last?.tenants.get(tenant.id);
    const isSame = known !== undefined && isDeepStrictEqual(known, tenant);
    tenants.set(tenant.id, isSame ? known : tenant);
    changed ||= !isSame;
  }
  if (!changed && last?.tenants.size === tenants.size) return last;
  return {
    tenants,
    intervalMs: pollingIntervalMs(settings.rules, tenants.size, settings.intervalMs),
  };
}
