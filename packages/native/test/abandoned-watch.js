// Waits for one event of a watch, and then neither reads nor ends it. The process must end.
import { buffer } from "node:stream/consumers";
import { MemoryDataStore, SnapcapClient } from "@snapcap/native";

const dataStore = new MemoryDataStore();
const client = new SnapcapClient({ dataStore, browser: { userAgent: "Sample/1.0" } });
await client.importSession(await buffer(process.stdin));
const { value } = await client.watch({ intervalMs: 20 }).next();
console.log(value.type);
