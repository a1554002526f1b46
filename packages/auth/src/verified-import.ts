import type { DataStore } from "@snapcap/core";
import { type CookieSet, readJar, StoredJar, updateJar } from "@snapcap/transport";
import { type Grant, type Handshake, ownedBy, runHandshake } from "./handshake.ts";

/** A store that keeps nothing, so that a jar which uses it changes only in memory. */
const NO_STORE: DataStore = {
  get: async () => undefined,
  set: async () => {},
  delete: async () => {},
};

/** Mints from cookies that are not stored yet, and stores them only if that succeeds. */
export async function verifyAndStore(
  context: Handshake & { store: DataStore },
  set: CookieSet,
): Promise<Grant> {
  const { store, transport } = context;
  const jar = new StoredJar(NO_STORE, set);
  const { bearer, account } = await runHandshake(
    context,
    jar,
    (await readJar(store))?.owner,
    false,
  );
  context.signal.throwIfAborted();
  const { userAgent } = transport.browser;
  const verified = { id: set.id, cookies: jar.cookies, userAgent };
  const record = await updateJar(store, (stored) => ({ ...verified, ...ownedBy(stored, account) }));
  transport.jar.adopt(verified);
  return { bearer, account: record?.owner ?? account, tenure: record?.tenure };
}
