// Records each event in a file. At the point that it is told, it prints a line and waits to be killed.
import { appendFileSync } from "node:fs";
import { createFriends } from "@snapcap/api-friends";
import { createSession } from "@snapcap/auth";
import { FileDataStore } from "@snapcap/datastore-file";

const { emulator, folder, style, point, types } = JSON.parse(process.argv[2]);
const dataStore = new FileDataStore(`${folder}/store.json`);
const rpc = createSession({ dataStore, emulator, browser: { userAgent: "test" } });
const friends = createFriends({ rpc, dataStore });

async function reach(here) {
  if (here !== point) return;
  console.log(here);
  await new Promise(() => setInterval(() => {}, 1000));
}

let count = 0;
async function handle(type, payload) {
  await reach(`in event ${++count}`);
  appendFileSync(`${folder}/events`, `${JSON.stringify({ type, payload })}\n`);
}

await friends.sync();
if (point === "exit after sync") process.exit(0);
await reach("before delivery");

const update = dataStore.update.bind(dataStore);
dataStore.update = async (key, change) => {
  if (count === types.length) await reach("before the last write");
  await update(key, change);
};

if (style === "watch") {
  for await (const { type, payload } of friends.watch({ once: true })) await handle(type, payload);
} else {
  for (const type of types) friends.on(type, (payload) => handle(type, payload));
  await friends.delivered();
}
await reach("after delivery");
