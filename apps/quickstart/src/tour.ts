import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { FileDataStore, type RawEncryptedMessage, SnapcapClient } from "@snapcap/native";
import { type Emulator, startEmulator } from "@snapcap/native/testing";
import { connect } from "./own-account.ts";
import { label, printGraph } from "./print-graph.ts";

const userAgent = "Mozilla/5.0 (X11; Linux x86_64) Sample/1.0";

/** Shows sign-in, friend events and a live message on the emulator, in a temporary folder. */
export async function tour(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "snapcap-tour-"));
  const service = await startEmulator();
  try {
    const [cookies, store] = [join(folder, "cookies.txt"), join(folder, "auth.json")];
    await writeFile(cookies, service.session("sample_a"));
    console.log(`The emulator serves sample accounts on ${service.url}.`);

    console.log("\n1. Import a cookie file and authenticate");
    await printGraph(await connect({ cookies, store, userAgent, emulator: service.url }));

    console.log("\n2. A second client on the same store starts warm, with no import");
    service.clearRequests();
    // No throttle here, so that the tour need not wait five seconds between syncs.
    const options = { browser: { userAgent }, emulator: service.url };
    const client = new SnapcapClient({ ...options, dataStore: new FileDataStore(store) });
    await client.authenticate();
    console.log(`  Friends: ${(await client.friends.list()).length}`);
    console.log(`  Requests: ${service.requests.map(({ method }) => method).join(", ")}`);

    console.log("\n3. A request arrives, and is accepted");
    await acceptRequest(client, service);

    console.log("\n4. A live client hears a message as it comes");
    const dataStore = new FileDataStore(store);
    await hearMessage(new SnapcapClient({ ...options, dataStore, live: true }), service);
  } finally {
    await service.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function acceptRequest(client: SnapcapClient, service: Emulator): Promise<void> {
  service.as("sample_g").sendRequest("sample_a");
  for await (const event of client.friends.watch({ intervalMs: 100 })) {
    if (event.type === "request:received") {
      console.log(`  ${event.type}  ${label(event.payload.fromUsername)}, so accept it`);
      await client.friends.acceptRequest(event.payload.fromUserId);
    } else if (event.type === "friend:added") {
      console.log(`  ${event.type}      ${label(event.payload.username)}`);
      break;
    }
  }
  console.log(`  Friends: ${(await client.friends.list()).length}`);
}

async function hearMessage(client: SnapcapClient, service: Emulator): Promise<void> {
  await client.messaging.sync(); // Events start after an account's first sync.
  const heard = new Promise<RawEncryptedMessage>((resolve) => {
    const unsubscribe = client.messaging.on("message", (message) => {
      unsubscribe(); // With no subscription left, the socket closes.
      resolve(message);
    });
  });
  while (client.liveState === "connecting") await setTimeout(10);
  console.log(`  liveState: ${client.liveState}`);
  service.as("sample_b").send("sample_a", { text: "Hello, live!", ownKey: true });
  const { senderUserId, cleartextBody } = await heard;
  await client.messaging.delivered(); // The store now knows that this message was handled.
  const [sender] = await client.friends.getUsers([senderUserId]);
  console.log(
    `  message  ${label(sender?.username ?? senderUserId)}: ${JSON.stringify(cleartextBody)}`,
  );
}
