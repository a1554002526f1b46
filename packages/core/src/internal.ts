// What the snapcap packages are built from. It is not for programs, and may change.

export { AccountStore, accountWritesEnded, sessionEnded } from "./internal/account-store.ts";
export { type BackOff, backOffMs, parseRetryAfter } from "./internal/back-off.ts";
export { inBatches } from "./internal/batches.ts";
export { A_FUNCTION, A_SIGNAL } from "./internal/checks.ts";
export { emulatorOrigin } from "./internal/emulator-origin.ts";
export { importLate } from "./internal/import-late.ts";
export { hasMoreJsonItems } from "./internal/json-size.ts";
export { KeyedMutex, Mutex } from "./internal/mutex.ts";
export { onAbort } from "./internal/on-abort.ts";
export { parseOptions } from "./internal/parse-options.ts";
export { basicAuthorization, proxyOptions, proxyRefusal } from "./internal/proxy.ts";
export { readLimited } from "./internal/read-limited.ts";
export { callQuietly, createReporter, hasErrorHandler } from "./internal/report.ts";
export { SANDBOX_PREFIXES, sandboxIndexKey } from "./internal/sandbox-keys.ts";
export { isServiceHost } from "./internal/service-host.ts";
export { SharedTask } from "./internal/shared-task.ts";
export { shortName } from "./internal/short-name.ts";
export { signalIn, signalOf } from "./internal/signal-of.ts";
export {
  assertDataStore,
  deleteKey,
  guardStore,
  readKey,
  updateKey,
} from "./internal/store-access.ts";
export {
  decodeRecord,
  encodeRecord,
  isUnreadable,
  type RecordFormat,
  readRecord,
  type StoredFormat,
} from "./internal/stored-record.ts";
export { escapeControls, formatBytes, quote } from "./internal/text.ts";
export { foldText, searchTerms } from "./internal/text-search.ts";
export { MAX_TIMER_MS, sleep, untilAborted, withinTime } from "./internal/waiting.ts";
