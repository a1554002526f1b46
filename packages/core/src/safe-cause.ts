import { types } from "node:util";

const HARMLESS = new Set([
  ...["name", "code", "errno", "syscall", "path", "dest", "address", "port", "hostname"],
  ...["retryAfterMs", "reason", "status", "grpcStatus"],
]);
const MAX_DEPTH = 4;

/**
 * Drivers hang what they sent or read on their errors (ioredis the command's arguments, undici the
 * bytes that it could not parse), and a printed error prints its causes. Such an error is replaced
 * by a copy without those fields; any other is kept as it is.
 */
export function safeCause(cause: unknown, depth = 0): unknown {
  if (typeof cause !== "object" || cause === null) return cause;
  if (!(types.isNativeError(cause) || cause instanceof Error) || depth > MAX_DEPTH) {
    return undefined;
  }

  const inner = safeCause(cause.cause, depth + 1);
  const fields = Object.entries(cause);
  const kept = fields.filter(([name]) => HARMLESS.has(name));
  if (inner === cause.cause && kept.length === fields.length) return cause;

  const copy = new Error(cause.message, inner === undefined ? undefined : { cause: inner });
  return Object.assign(copy, { name: cause.name, stack: cause.stack }, Object.fromEntries(kept));
}
