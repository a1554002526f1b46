export { encryptionFrom } from "./encryption.ts";
export { backOffMs, needsPerson, pollingIntervalMs } from "./pacing.ts";
export { describeError, runProgram, wholeNumber } from "./program.ts";
export { readRules } from "./rules-file.ts";
export { type Samples, startSamples } from "./samples.ts";
export { type Deliver, readSessionFile, syncTenant, type TenantEvent } from "./sync-tenant.ts";
export { parseTenants, readTenants, type Tenant } from "./tenants-file.ts";
