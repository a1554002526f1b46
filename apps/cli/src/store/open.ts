import type { DataStore } from "@snapcap/core";
import { FileDataStore } from "@snapcap/native";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { parseStoreKey, unlock } from "./encryption.ts";
import { type Location, locateStore } from "./location.ts";
import { type Connection, connectPostgres, connectRedis } from "./servers.ts";

/** A store that is ready for use. */
export interface OpenStore extends Connection {
  location: Location;
  encrypted: boolean;
}

/** Opens the store that the flags and variables name. The caller closes it. */
export async function openStore(flags: GlobalFlags): Promise<OpenStore> {
  const location = locateStore(flags, process.env);
  const key = parseStoreKey(process.env.SNAPCAP_STORE_KEY);
  const { store, close } = await connect(location);
  try {
    return { store: await unlock(store, key), close, location, encrypted: key !== undefined };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Lends `work` the store. */
export async function withStore(
  flags: GlobalFlags,
  work: (store: DataStore, opened: OpenStore) => Promise<void>,
): Promise<void> {
  const opened = await openStore(flags);
  try {
    await work(opened.store, opened);
  } finally {
    await opened.close();
  }
}

async function connect(location: Location): Promise<Connection> {
  const { kind, target, profile = "" } = location;
  if (kind === "redis") return connectRedis(location, profile);
  if (kind === "postgres") return connectPostgres(location, profile);
  return { store: new FileDataStore(target), close: async () => {} };
}
