// Authenticates clients, drops all but the last, and prints how many were not collected. It then
// ends only if that last, idle client holds nothing open.
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { MemoryDataStore, RECOMMENDED_THROTTLE_RULES, SnapcapClient } from "@snapcap/native";

const session = await buffer(process.stdin);
const stores = [];

async function authenticated() {
  const dataStore = new MemoryDataStore();
  const throttle = { rules: RECOMMENDED_THROTTLE_RULES };
  const client = new SnapcapClient({ dataStore, browser: { userAgent: "Sample/1.0" }, throttle });
  await client.importSession(session);
  await client.authenticate();
  client.friends.on("change", () => {})();
  // Every part of a client holds its store, so a store is collected last.
  stores.push(new WeakRef(dataStore));
  return client;
}

for (let count = 0; count <= 20; count++) globalThis.last = await authenticated();

const dropped = () => stores.slice(0, -1).filter((store) => store.deref()).length;
for (let round = 0; round < 100 && dropped() > 0; round++) {
  await setTimeout(10);
  globalThis.gc();
}
console.log(JSON.stringify({ uncollected: dropped(), idle: globalThis.last.isAuthenticated() }));
