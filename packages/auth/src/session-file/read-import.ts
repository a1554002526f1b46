// Import this file with `import()`: most runs read no session file, and its readers are slow to load.
import { randomUUID } from "node:crypto";
import type { CookieSet } from "@snapcap/transport";
import { parseCookieFile, type SessionInput } from "./parse.ts";
import { selectSession } from "./select.ts";

/** The service's cookies in an input, under a new id, and the user agent if it names one. */
export function readImport(input: SessionInput): { set: CookieSet; userAgent: string | undefined } {
  const parsed = parseCookieFile(input);
  const set = { id: randomUUID(), cookies: selectSession(parsed, Date.now()) };
  return { set, userAgent: parsed.userAgent };
}
