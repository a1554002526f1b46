export type { Change, DataStore } from "@snapcap/core";
export { MemoryDataStore } from "./memory-store.ts";
