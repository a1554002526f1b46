import { inspect } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { MemoryDataStore, SnapcapClient } from "./index.ts";

const service = await startEmulator();
afterAll(() => service.close());
beforeEach(() => service.reset());

const base = { browser: { userAgent: "Sample/1.0" }, emulator: service.url };
const names = (users) => users.map(({ username }) => username).sort();

async function imported(options = {}) {
  const client = new SnapcapClient({ ...base, dataStore: new MemoryDataStore(), ...options });
  await client.importSession(service.session("sample_a"), { ifAbsent: true });
  return client;
}

test("turns a session into the friend graph, and then reads without I/O", async () => {
  const dataStore = new MemoryDataStore();
  const client = await imported({ dataStore });
  await client.authenticate();
  service.clearRequests();
  const get = vi.spyOn(dataStore, "get");
  expect(names(await client.friends.list())).toEqual(["sample_b", "sample_c", "sample_d"]);
  expect(await client.friends.receivedRequests()).toMatchObject([{ fromUsername: "sample_e" }]);
  expect([client.self.username, service.count(), get.mock.calls]).toEqual(["sample_a", 0, []]);
});

test("starts warm in two round trips: the mint, then both syncs together", async () => {
  const dataStore = new MemoryDataStore();
  await (await imported({ dataStore })).authenticate();
  service.clearRequests();
  const holds = ["SyncFriendData", "IncomingFriendSync"].map((method) => service.holdNext(method));
  const starting = new SnapcapClient({ ...base, dataStore }).authenticate();
  await Promise.all(holds.map(({ arrived }) => arrived));
  for (const hold of holds) hold.release();
  await starting;
  expect([service.requests[0].method, service.count()]).toEqual(["mint", 3]);
});

test("authenticates despite a failed sync, tells onError, and passes off no empty list", async () => {
  const onError = vi.fn();
  const client = await imported({ onError });
  service.failNext("SyncFriendData", { type: "http", status: 500 }, { times: 2 });
  await client.authenticate();
  expect(onError.mock.calls).toMatchObject([[{ code: "rpc" }]]);
  await expect(client.friends.list()).rejects.toMatchObject({ code: "rpc" });
});

test("reads conversations and hears a new message", async () => {
  const { messaging } = await imported();
  expect(await messaging.listConversations()).toHaveLength(3);
  await messaging.sync();
  service.as("sample_b").say("sample_a", "New.");
  const heard = [];
  for await (const { payload } of messaging.watch({ once: true }))
    heard.push(payload.cleartextBody);
  expect(heard).toEqual(["New."]);
});

test("keeps one sandbox, on its own transport, until that is closed", async () => {
  const logger = vi.fn();
  const client = await imported({ logger, tenant: "t1" });
  const [sandbox, same] = await Promise.all([client.sandbox(), client.sandbox()]);
  expect(same).toBe(sandbox);
  expect(
    await sandbox.run("fetch('/web').then((reply) => [reply.status, navigator.userAgent].join())"),
  ).toBe("200,Sample/1.0");
  expect(logger).toHaveBeenLastCalledWith(
    expect.objectContaining({ kind: "net.fetch.done", tenant: "t1" }),
  );
  await sandbox.close();
  const next = await client.sandbox();
  expect(next.closed).toBe(false);
  await next.close();
});

test("does not sync when told not to, nor for a call that mints first", async () => {
  await (await imported()).authenticate({ sync: false });
  expect(await (await imported()).friends.search("sample_g")).toHaveLength(1);
  expect(service.count("SyncFriendData")).toBe(0);
});

test("asks its gate once for each request, under its tenant", async () => {
  const throttle = vi.fn(async () => {});
  await (await imported({ throttle, tenant: "t1" })).authenticate();
  expect(throttle.mock.calls.map(([, { tenant }]) => tenant)).toEqual(
    Array(service.count()).fill("t1"),
  );
});

test("keeps to rules of its own", async () => {
  const client = await imported({
    throttle: { rules: [{ match: "/AtlasGw/SyncFriendData", minIntervalMs: 3_600_000 }] },
  });
  await client.authenticate();
  await expect(client.friends.sync({ signal: AbortSignal.timeout(200) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  expect(service.count("SyncFriendData")).toBe(1);
});

test("ends subscriptions at logout, and shows the next account nothing of the last", async () => {
  const client = await imported();
  await client.authenticate();
  const subscription = client.friends.on("friend:added", () => {});
  await client.logout();
  expect(subscription.signal.aborted).toBe(true);
  await expect(client.friends.list()).rejects.toMatchObject({ code: "sign_in_required" });
  await client.importSession(service.session("sample_g"));
  expect(await client.friends.list()).toEqual([]);
});

test.each([
  [undefined, /userAgent/],
  [{ dataStore: new MemoryDataStore() }, /userAgent/],
  [base, /dataStore/],
  [
    {
      ...base,
      dataStore: new MemoryDataStore(),
      throttle: { rules: [{ match: "x", minIntervalMs: -1 }] },
    },
    /minIntervalMs/,
  ],
  [
    { ...base, dataStore: new MemoryDataStore(), credentials: { password: 1 } },
    /credentials\.password/,
  ],
])("refuses bad options (%#)", (options, name) => {
  expect(() => new SnapcapClient(options)).toThrow(
    expect.objectContaining({ code: "config", message: expect.stringMatching(name) }),
  );
});

test("ignores unknown options, and prints no secret", async () => {
  const client = await imported({
    id: 7,
    gate: "east",
    password: "hunter2",
    credentials: { password: "hunter2" },
  });
  await client.authenticate();
  expect(inspect(client, { depth: 9, showHidden: true }) + JSON.stringify(client)).not.toMatch(
    /hunter2|sample-(session|bearer)/,
  );
});
