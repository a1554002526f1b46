import { inspect } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import { expect, onTestFinished, test, vi } from "vitest";
import { MemoryDataStore, SnapcapClient } from "./index.ts";

const browser = { userAgent: "Mozilla/5.0 (X11; Linux x86_64) Chrome/147.0.0.0 Safari/537.36" };
const MCS = Buffer.from("00000000090a036d637312020a00", "hex");
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
/** So long that only a frame can explain an event. */
const NO_TIMER = { intervalMs: 3_600_000 };

async function setUp(live = NO_TIMER, options = {}) {
  const service = await startEmulator();
  const [errors, logged, heard, stop] = [[], [], [], new AbortController()];
  const client = new SnapcapClient({
    dataStore: new MemoryDataStore(),
    browser,
    emulator: service.url,
    live,
    onError: (error) => errors.push(error),
    logger: (event) => logged.push(event),
    ...options,
  });
  await client.importSession(service.session("sample_a"));
  onTestFinished(() => {
    stop.abort();
    return service.close();
  });
  const { signal } = stop;
  return {
    ...{ service, client, errors, logged, heard, signal },
    listen: () => client.messaging.on("message", (m) => heard.push(m.cleartextBody), { signal }),
    say: (text) => service.as("sample_b").say("sample_a", text),
    reaches: (state) => until(() => expect(client.liveState).toBe(state)),
  };
}

test("a lone on() hears a message as it comes, and nothing is left when it ends", async () => {
  const { service, client, errors, heard, listen, say, reaches } = await setUp();
  expect(client.liveState).toBe("off");
  const unsubscribe = listen();
  expect(client.liveState).toBe("connecting");
  await reaches("connected");
  say("one");
  service.as("sample_c").send("sample_a", { text: "two", ownKey: true });
  await until(() => expect(heard.toSorted()).toEqual(["one", "two"]));
  expect([service.count("SyncFriendData"), errors]).toEqual([0, []]);

  unsubscribe();
  expect(client.liveState).toBe("off");
  await until(() => expect(service.socket("sample_a")).toBeUndefined());
});

test("friends and messages share one socket, until the last subscription ends", async () => {
  const { service, client, signal, listen, reaches } = await setUp();
  const stopMessages = listen();
  const watch = client.friends.watch({ ...NO_TIMER, signal });
  const next = watch.next();
  await reaches("connected");
  stopMessages();
  service.as("sample_g").sendRequest("sample_a");
  expect((await next).value).toMatchObject({ type: "request:received" });
  expect([client.liveState, service.count("socket")]).toEqual(["connected", 1]);
  await watch.return();
  expect(client.liveState).toBe("off");
});

test("a sync of friends that hangs does not keep messages from coming at once", async () => {
  const { service, client, signal, heard, listen, say, reaches } = await setUp();
  service.holdNext("SyncFriendData");
  client.friends.on("friend:added", () => {}, { signal });
  listen();
  await reaches("connected");
  await client.messaging.sync();
  say("at once");
  await until(() => expect(heard).toEqual(["at once"]));
});

test.each([
  ["a client that is not live", false, ({ listen }) => listen()],
  ["a watch with once", true, ({ client }) => client.messaging.watch({ once: true }).next()],
])("%s opens no socket", async (_what, live, act) => {
  const world = await setUp(live);
  await act(world);
  await world.client.messaging.sync();
  expect([world.client.liveState, world.service.count("socket")]).toEqual(["off", 0]);
});

test("a thousand frames during a sync cause one more", async () => {
  const { service, heard, listen, say, reaches } = await setUp();
  listen();
  await reaches("connected");
  say("settled");
  await until(() => expect(heard).toHaveLength(1));
  const hold = service.holdNext("SyncConversations");
  service.socket("sample_a").send(MCS);
  await hold.arrived;
  service.clearRequests();
  for (let left = 1000; left > 0; left--) service.socket("sample_a").send(MCS);
  say("last");
  // A clean close comes after every frame, so it shows that all were read.
  service.socket("sample_a").close();
  await reaches("polling");
  hold.release();
  await until(() => expect(heard).toHaveLength(2));
  expect(service.count("SyncConversations")).toBe(1);
});

test("a frame is not answered by somebody else's sync that left before it", async () => {
  const { service, client, heard, listen, say, reaches } = await setUp();
  listen();
  await reaches("connected");
  say("settled");
  await until(() => expect(heard).toHaveLength(1));
  await client.messaging.sync();
  const hold = service.holdNext("SyncConversations");
  const syncing = client.messaging.sync();
  await hold.arrived;
  say("late");
  service.socket("sample_a").close();
  await reaches("polling");
  hold.release();
  await syncing;
  await until(() => expect(heard).toEqual(["settled", "late"]));
});

test("what came while the socket was down is found when it is back", async () => {
  const { service, errors, heard, listen, say, reaches } = await setUp();
  listen();
  await reaches("connected");
  service.socket("sample_a").drop();
  await reaches("connecting");
  say("meanwhile");
  await until(() => expect([heard, service.count("socket")]).toEqual([["meanwhile"], 2]));
  expect(errors).toEqual([]);
});

test("a socket that died in silence is found out by the timer, and replaced", async () => {
  const { service, heard, listen, say, reaches } = await setUp({ intervalMs: 50 });
  listen();
  await reaches("connected");
  await until(() => expect(service.count("SyncConversations")).toBeGreaterThan(3));
  service.socket("sample_a").mute();
  say("unannounced");
  await until(() => expect([heard, service.count("socket")]).toEqual([["unannounced"], 2]));
});

test("a silent socket is replaced where only friends are followed, and a working one is kept", async () => {
  const { service, client, heard, signal, reaches } = await setUp({ intervalMs: 50 });
  client.friends.on("friend:removed", (id) => heard.push(id), { signal });
  await reaches("connected");
  service.as("sample_b").unfriend("sample_a");
  await until(() => expect(heard).toHaveLength(1));
  // Longer than the wait for a frame that trails its poll.
  await new Promise((resolve) => setTimeout(resolve, 1200));
  service.socket("sample_a").mute();
  expect(service.count("socket")).toBe(1);
  service.as("sample_c").unfriend("sample_a");
  await until(() => expect([heard.length, service.count("socket")]).toEqual([2, 2]));
});

test("a socket that announces its messages is kept, though the timer races it", async () => {
  const { service, heard, listen, say, reaches } = await setUp({ intervalMs: 5 });
  listen();
  await reaches("connected");
  const socket = service.socket("sample_a");
  // Longer than the wait for a frame that trails its poll.
  for (const end = performance.now() + 1500; performance.now() < end; ) {
    const count = heard.length;
    say("announced");
    await until(() => expect(heard).toHaveLength(count + 1));
  }
  expect(service.socket("sample_a")).toBe(socket);
});

test.each([
  [
    "socket_refused",
    2,
    (service) => service.failNext("socket", { type: "http", status: 403 }, { times: 2 }),
  ],
  ["socket_closed", 1, (service) => until(() => service.socket("sample_a").close())],
])(
  "%s is told once, with no secret, and then it only polls",
  async (reason, handshakes, refuse) => {
    const { service, client, errors, logged, heard, listen, say, reaches } = await setUp({
      intervalMs: 50,
    });
    const unsubscribe = listen();
    await refuse(service);
    await reaches("polling");
    unsubscribe();
    listen();
    say("polled");
    await until(() => expect(heard).toEqual(["polled"]));
    expect(errors).toMatchObject([{ code: "refused", reason }]);
    expect([client.liveState, service.count("socket")]).toEqual(["polling", handshakes]);
    const shown = inspect([errors, logged, client], { depth: null, showHidden: true });
    expect(shown).toContain("WebSocketConnect");
    expect(shown).not.toMatch(/sample-(bearer|session)/);
  },
);

test("a refusal is a process warning where there is no onError", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { service, listen, reaches } = await setUp(true, { onError: undefined });
  service.failNext("socket", { type: "http", status: 401 }, { times: 2 });
  listen();
  await reaches("polling");
  expect(warn.mock.calls).toEqual([[expect.stringContaining("polling"), expect.anything()]]);
});

test("a dead session is told once, and a new import revives the listener", async () => {
  const { service, client, errors, heard, listen, say, reaches } = await setUp({ intervalMs: 50 });
  listen();
  await reaches("connected");
  service.revokeSession("sample_a");
  await until(() => expect(service.count("mint")).toBeGreaterThan(2));
  say("waiting");
  await client.importSession(service.session("sample_a"));
  await until(() => expect(heard).toEqual(["waiting"]));
  expect(errors).toMatchObject([{ code: "sign_in_required" }]);
});

test("a logout closes the socket", async () => {
  const { service, client, listen, reaches } = await setUp();
  listen();
  await reaches("connected");
  await client.logout();
  expect(client.liveState).toBe("off");
  await until(() => expect(service.socket("sample_a")).toBeUndefined());
});

test.each(["yes", 1, null, { intervalMs: 0 }])("live: %j is refused by name", (live) => {
  expect(() => new SnapcapClient({ dataStore: new MemoryDataStore(), browser, live })).toThrow(
    /options\.live/,
  );
});
