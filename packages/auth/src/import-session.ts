import { type CallOptions, type DataStore, isSnapcapError, SnapcapError } from "@snapcap/core";
import { type CookieSet, type JarRecord, updateJar } from "@snapcap/transport";
import { liveSession } from "./session-cookie.ts";

/** The options of `importSession`. */
export interface ImportOptions extends CallOptions {
  /** A store that has a session keeps it, and the input is not looked at. */
  ifAbsent?: boolean | undefined;
  /**
   * Mints first, and changes nothing unless the session is live and of the store's account. The
   * client is then signed in.
   */
  verify?: boolean | undefined;
}

/** What an import did. */
export interface ImportResult {
  /**
   * `stored`: it is the store's session. `pending`: it replaces the stored one at the next mint, if
   * it is live and of the same account. `kept`: `ifAbsent` left the stored one in place.
   */
  outcome: "stored" | "pending" | "kept";
  /** The browser's user agent, where the input names one, as a copied request or a HAR does. */
  userAgent?: string;
}

/** Stores an import unchecked: as the session if the store is unused, and otherwise as pending. */
export async function storeImport(
  store: DataStore,
  set: CookieSet,
  { ifAbsent, signal }: ImportOptions,
): Promise<ImportResult["outcome"]> {
  const record = await updateJar(store, (stored) => {
    if (signal?.aborted || (ifAbsent && hasSession(stored))) return stored;
    return stored && (stored.owner || hasSession(stored)) ? { ...stored, pending: set } : set;
  });
  if (record?.id === set.id) return "stored";
  return record?.pending?.id === set.id ? "pending" : "kept";
}

/** A refusal tells the user to import again. This adds that `ifAbsent` would skip that import. */
export function withSkippedImport(error: unknown): unknown {
  if (!isSnapcapError(error, "sign_in_required") || error.status === undefined) return error;
  const { code, message, status, reason } = error;
  const advice = "The last import was skipped because of ifAbsent: import once without it.";
  return new SnapcapError(code, `${message} ${advice}`, { status, reason });
}

/** Whether a record, or its pending import, has a session cookie that has not expired. */
export function hasSession(record: JarRecord | undefined): boolean {
  return (liveSession(record?.cookies) ?? liveSession(record?.pending?.cookies)) !== undefined;
}
