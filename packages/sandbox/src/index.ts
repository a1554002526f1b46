export type { BundleCallOptions } from "./bundle/call.ts";
export type { SchemaDifference, SchemaReport } from "./bundle/compare.ts";
export type { BundleInfo, BundleMethod } from "./bundle/load.ts";
export type { RunOptions, SandboxOptions } from "./options.ts";
export { Sandbox, type SandboxWindow } from "./sandbox.ts";
