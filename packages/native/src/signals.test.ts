import { getEventListeners } from "node:events";
import { startEmulator } from "@snapcap/emulator";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { copyStore, MemoryDataStore, SnapcapClient } from "./index.ts";

const service = await startEmulator();
afterAll(() => service.close());
beforeEach(() => service.reset());

async function authenticated(dataStore = new MemoryDataStore()) {
  const browser = { userAgent: "Sample/1.0" };
  const client = new SnapcapClient({ dataStore, browser, emulator: service.url });
  await client.importSession(service.session("sample_a"));
  await client.authenticate();
  return client;
}

test("puts one listener on a signal that many calls share, since Node warns at eleven", async () => {
  const { friends } = await authenticated();
  const controller = new AbortController();
  const { signal } = controller;
  const many = (make) => Array.from({ length: 12 }, make);
  const holds = many(() => service.holdNext("search"));
  const subscriptions = many(() => friends.on("change", vi.fn(), { signal }));
  const calls = many(() => friends.search("sample", { signal }));
  await Promise.all(holds.map(({ arrived }) => arrived));
  calls.push(...many(() => friends.delivered({ signal }).then(() => friends.sync({ signal }))));
  expect(getEventListeners(signal, "abort")).toHaveLength(1);

  controller.abort("enough");
  expect(await Promise.allSettled(calls)).toEqual(
    Array(24).fill({ status: "rejected", reason: "enough" }),
  );
  expect(subscriptions.every((subscription) => subscription.signal.aborted)).toBe(true);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test.each([
  ["null", null],
  ["true", true],
  ["a bare signal", new AbortController().signal],
  ["a controller for a signal", { signal: new AbortController() }],
])("rejects %s as options with a config error, and sends nothing", async (_, options) => {
  const client = await authenticated();
  service.clearRequests();
  const outcomes = await Promise.allSettled([
    client.importSession(service.session("sample_a"), options),
    client.exportSession(options),
    client.authenticate(options),
    client.refreshAuthToken(options),
    client.whoAmI(options),
    client.sandbox(options),
    client.logout(false, options),
    copyStore(new MemoryDataStore(), new MemoryDataStore(), options),
  ]);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual(Array(8).fill("config"));
  expect(service.count()).toBe(0);
});

/** Makes one of a store's methods abort the returned signal, and then never answer. */
function stall(dataStore, method) {
  const controller = new AbortController();
  vi.spyOn(dataStore, method).mockImplementation(() => {
    controller.abort("enough");
    return new Promise(() => {});
  });
  return controller.signal;
}

test.each([
  ["an import", "update", (client, o) => client.importSession(service.session("sample_a"), o)],
  ["an export", "get", (client, options) => client.exportSession(options)],
  ["whoAmI", "update", (client, options) => client.whoAmI(options)],
  ["a logout", "get", (client, options) => client.logout(false, options)],
  ["a logout", "update", (client, options) => client.logout(false, options)],
  ["a logout", "delete", (client, options) => client.logout(false, options)],
])("aborts %s while the store's %s hangs", async (_, method, call) => {
  const dataStore = new MemoryDataStore();
  const client = await authenticated(dataStore);
  await expect(call(client, { signal: stall(dataStore, method) })).rejects.toBe("enough");
});

test("resolves a mutation that the service agreed to, when aborted at a hanging store", async () => {
  const dataStore = new MemoryDataStore();
  const { friends } = await authenticated(dataStore);
  const { userId } = service.as("sample_e");
  await friends.rejectRequest(userId, { signal: stall(dataStore, "update") });
  expect(await friends.receivedRequests()).toEqual([]);
});
