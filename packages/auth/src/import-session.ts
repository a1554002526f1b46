import { randomUUID } from "node:crypto";
import { type CallOptions, type DataStore, isSnapcapError, SnapcapError } from "@snapcap/core";
import { type JarRecord, readJar, updateJar } from "@snapcap/transport";
import { liveSession } from "./session-cookie.ts";
import { parseCookieFile, type SessionInput } from "./session-file/parse.ts";
import { selectSession } from "./session-file/select.ts";

/** The options of `importSession`. */
export interface ImportOptions extends CallOptions {
  /** A store that has a session keeps it, and the input is not looked at. */
  ifAbsent?: boolean | undefined;
}

/** What an import did. */
export interface ImportResult {
  /**
   * `stored`: it is the store's session. `pending`: it replaces the stored one at the next mint, if
   * it is live and of the same account. `kept`: `ifAbsent` left the stored one in place.
   */
  outcome: "stored" | "pending" | "kept";
}

/** Puts a session file's cookies into the store, with no network I/O. */
export async function importSession(
  store: DataStore,
  input: SessionInput,
  { ifAbsent, signal }: ImportOptions,
): Promise<ImportResult> {
  signal?.throwIfAborted();
  // Before parsing: the file that a program imports at each start expires while its store lives on.
  if (ifAbsent && hasSession(await readJar(store))) return { outcome: "kept" };

  const set = { id: randomUUID(), cookies: selectSession(parseCookieFile(input), Date.now()) };
  signal?.throwIfAborted();
  const record = await updateJar(store, (stored) => {
    if (signal?.aborted || (ifAbsent && hasSession(stored))) return stored;
    return stored && (stored.owner || hasSession(stored)) ? { ...stored, pending: set } : set;
  });
  if (record?.id === set.id) return { outcome: "stored" };
  return { outcome: record?.pending?.id === set.id ? "pending" : "kept" };
}

/** A refusal tells the holder to import a new file, which a program with `ifAbsent` would skip. */
export function withSkippedImport(error: unknown): unknown {
  if (!isSnapcapError(error, "sign_in_required") || error.status === undefined) return error;
  const advice = "The last import was skipped because of ifAbsent: import once without it.";
  return new SnapcapError(error.code, `${error.message} ${advice}`, { status: error.status });
}

function hasSession(record: JarRecord | undefined): boolean {
  return (liveSession(record?.cookies) ?? liveSession(record?.pending?.cookies)) !== undefined;
}
