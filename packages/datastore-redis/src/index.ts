export type { ServerStoreOptions } from "@snapcap/datastore/backend";
export { RedisDataStore } from "./redis-store.ts";
