export type { NewTenant } from "./add-tenant.ts";
export { createHost, type Host, type Plan, type RemoveOptions, type RunOptions } from "./host.ts";
export type { EventType, HostOptions, TenantEvent } from "./options.ts";
export type { TenantFailure } from "./registry.ts";
export type { TenantStatus } from "./status.ts";
export type { Lease, SyncOptions, SyncResult } from "./syncer.ts";
export {
  type FileTenant,
  openTenantsFile,
  parseTenants,
  type TenantsFile,
} from "./tenants-file.ts";
