// Prints each new message. At the one named it stays in the listener, until it is killed.
import { writeSync } from "node:fs";
import { createMessaging } from "@snapcap/api-messaging";
import { createSession } from "@snapcap/auth";
import { FileDataStore } from "@snapcap/datastore-file";

const [emulator, file, stopAt] = process.argv.slice(2);
const dataStore = new FileDataStore(file);
const rpc = createSession({ dataStore, browser: { userAgent: "sample" }, emulator });
const messaging = createMessaging({ rpc, dataStore });
messaging.on("message", async ({ cleartextBody }) => {
  writeSync(1, `${cleartextBody}\n`);
  if (cleartextBody === stopAt)
    await new Promise((resolve) => process.stdin.resume().on("end", resolve));
});
await messaging.sync();
await messaging.delivered();
