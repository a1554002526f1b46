import { isSnapcapError } from "./error.ts";

/** Gets each failure that has no caller to throw to. */
export type ErrorHandler = (error: unknown) => void;

/**
 * Wraps a user's `onError` so that calling it never throws. Without one, a dead session becomes
 * one process warning and other failures are dropped.
 */
export function createReporter(onError: ErrorHandler | undefined): ErrorHandler {
  let warned = false;
  return (error) => {
    if (onError) {
      callQuietly(onError, error);
    } else if (!warned && isSnapcapError(error, "sign_in_required")) {
      warned = true;
      process.emitWarning(error.message, { type: "SnapcapWarning", code: "sign_in_required" });
    }
  };
}

/** Calls a user's callback, and drops whatever it throws or rejects with. */
export function callQuietly<T>(callback: (value: T) => unknown, value: T): void {
  try {
    const result = callback(value);
    if (result !== undefined) Promise.resolve(result).catch(() => {});
  } catch {
    // There is nobody left to tell.
  }
}
