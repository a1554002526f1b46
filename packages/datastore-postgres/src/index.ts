export type { ServerStoreOptions } from "@snapcap/datastore/backend";
export { PostgresDataStore } from "./postgres-store.ts";
