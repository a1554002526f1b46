import { MemoryDataStore } from "@snapcap/datastore";
import { startEmulator } from "@snapcap/emulator";
import { incomingFriendSync } from "@snapcap/proto";
import { onTestFinished } from "vitest";
import { createSession } from "../src/index.ts";

const userAgent = "Mozilla/5.0 (X11; Linux x86_64) Chrome/147.0.0.0 Safari/537.36";

/** An emulator, an empty store, and `open()`, which makes one more session on both. */
export async function setUp(behaviour = {}, dataStore = new MemoryDataStore()) {
  const service = await startEmulator(behaviour);
  onTestFinished(() => service.close());
  const open = (options) =>
    createSession({ dataStore, browser: { userAgent }, emulator: service.url, ...options });
  return { service, dataStore, open };
}

/** The same, with `session` authenticated as `sample_a` and the request log empty. */
export async function signedIn(behaviour = {}, options = {}) {
  const parts = await setUp(behaviour, options.dataStore);
  const session = parts.open(options);
  await session.importSession(parts.service.session("sample_a"));
  await session.authenticate();
  parts.service.clearRequests();
  return { ...parts, session };
}

export const read = (session, options) => session.call(incomingFriendSync, {}, options);
export const methodsSeen = (service) => service.requests.map(({ method }) => method);
export const recordIn = async (store) =>
  JSON.parse(new TextDecoder().decode(await store.get("cookie_jar")));
