import type { StoredJar } from "@snapcap/transport";
import { parseSetCookie } from "@snapcap/transport/internal";
import type { Realm } from "../realm/realm.ts";
import type { WriteBehind } from "./write-behind.ts";

/** Makes `document.cookie` the script's view of the transport's jar, until the realm closes. */
export function installCookies(
  { window, signal }: Realm,
  jar: StoredJar,
  writes: WriteBehind,
): void {
  // The path follows `history.pushState`; the host never changes.
  const { origin } = window.location;
  const url = (): URL => new URL(`${origin}${window.location.pathname}`);
  Object.defineProperty(window.document, "cookie", {
    configurable: true,
    get: () => (signal.aborted ? "" : jar.header(url(), { script: true })),
    set(line: unknown) {
      if (signal.aborted) return;
      const cookie = parseSetCookie(`${line}`, url(), Date.now());
      if (cookie) jar.receiver({ script: true })([cookie]);
      if (jar.unsaved) writes.schedule();
    },
  });
}
