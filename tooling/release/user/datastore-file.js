import { FileDataStore } from "@snapcap/datastore-file";

const store = new FileDataStore("./store.json");
await store.update("runs", (current) => Uint8Array.of((current?.[0] ?? 0) + 1));
console.log(...(await store.get("runs")));
