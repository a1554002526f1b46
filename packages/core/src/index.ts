export type { Change, DataStore } from "./data-store.ts";
export {
  isSnapcapError,
  SnapcapError,
  type SnapcapErrorCode,
  type SnapcapErrorDetails,
} from "./error.ts";
export type { GateOptions, ThrottleGate } from "./gate.ts";
export { isUuid, parseId, type UserId } from "./ids.ts";
export type { Schema } from "./internal/parse-options.ts";
export type { ErrorHandler } from "./internal/report.ts";
export type { CallOptions, Rpc, RpcMethod } from "./rpc.ts";
export { toJson } from "./to-json.ts";
