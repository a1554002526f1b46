import { createSharedThrottle, MemoryDataStore } from "@snapcap/native";
import { SESSION_KEY } from "@snapcap/native/internal";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, setUp, start, until, userAgent } from "../test/hosting.ts";
import { startTap } from "../test/tap.ts";
import { createHost } from "./index.ts";

const ONCE = { once: true };

test("delivers friend and message events with their tenants and ids, once", async () => {
  const { service, host, add, events, told, errors } = await setUp();
  await Promise.all([add("sample_a"), add("sample_b")]);
  await host.run(ONCE);
  expect(events).toEqual([]);

  service.as("sample_g").sendRequest("sample_b");
  service.as("sample_c").say("sample_a", "hello");
  await host.run(ONCE);
  await host.run(ONCE);
  expect(told().sort()).toEqual(["sample_a message", "sample_b request:received"]);
  for (const event of events) {
    expect(event).toMatchObject({ id: expect.any(String), at: expect.any(Date) });
  }
  expect(errors).toEqual([]);
  expect(await host.status()).toEqual(
    ["sample_a", "sample_b"].map((id) => ({
      id,
      username: id,
      state: "ok",
      syncedAt: expect.any(Date),
    })),
  );
});

test.each([
  [["request:received"], ["request:received"], "SyncConversations"],
  [["message"], ["message"], "SyncFriendData"],
])("with the types %j, hands on %j and never calls %s", async (types, handed, unused) => {
  const { service, host, add, events } = await setUp({ types });
  await add("sample_a");
  await host.run(ONCE);
  service.as("sample_g").sendRequest("sample_a");
  service.as("sample_c").say("sample_a", "hello");
  await host.run(ONCE);
  expect([events.map(({ type }) => type), service.count(unused)]).toEqual([handed, 0]);
});

test.each([
  [{ store: undefined }, "options.store"],
  [{ registry: { get() {}, set() {}, delete() {} } }, "options.registry"],
  [{ onEvent: "print" }, "options.onEvent"],
  [{ types: ["friend:add"] }, "options.types[0]"],
  [{ concurrency: 0 }, "options.concurrency"],
  [{ intervalMs: "30s" }, "options.intervalMs"],
  [{ throttle: async () => {}, rules: [{ match: "" }] }, "minIntervalMs"],
  [{ emulator: "not a URL" }, "emulator"],
])("refuses the options %j by name", (bad, name) => {
  const good = { store() {}, registry: new MemoryDataStore(), onEvent() {} };
  expect(() => createHost({ ...good, ...bad })).toThrow(name);
});

test("serves and erases a tenant on a store that has only three methods", async () => {
  const values = new Map();
  const store = () => ({
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
  });
  const { service, host, add, told, errors } = await setUp({ store });
  await add("sample_a");
  await host.run(ONCE);
  service.as("sample_g").sendRequest("sample_a");
  await Promise.all([host.run(ONCE), (await host.client("sample_a")).friends.list()]);
  await host.run(ONCE);
  await host.remove("sample_a", { erase: true });
  expect([told(), errors, [...values.keys()]]).toEqual([["sample_a request:received"], [], []]);
});

describe("add", () => {
  test("changes nothing for a bad id, a dead session or another account's", async () => {
    const { service, host, add, registry, store } = await setUp();
    await add("Ab", "sample_a");
    const dead = service.session("sample_c");
    service.revokeSession("sample_c");
    const live = service.session("sample_b");
    const state = () => Promise.all([registry, ...["Ab", "aB", "new"].map(store)].map(contentsOf));
    const before = await state();

    for (const [tenant, code] of [
      ...["../x", " x", "con", "", 7, "aB"].map((id) => [{ id, session: live }, "config"]),
      [{ id: "new", session: "nonsense" }, "config"],
      [{ id: "new", session: live, userAgent: "a\nb" }, "config"],
      [{ id: "new", session: live, userAgent: undefined }, "config"],
      [{ id: "new" }, "sign_in_required"],
      [{ id: "new", session: dead }, "sign_in_required"],
      [{ id: "Ab", session: dead }, "sign_in_required"],
      [{ id: "Ab", session: live }, "wrong_account"],
      [{ id: "new", session: live, username: "sample_a" }, "wrong_account"],
    ]) {
      await expect(host.add({ userAgent, ...tenant })).rejects.toMatchObject({ code });
      expect(await state()).toEqual(before);
    }
    expect(await host.status("aB")).toBeUndefined();
    await expect(host.client("aB")).rejects.toThrow("no tenant");
  });

  test("revives a tenant whose session died, which misses no event", async () => {
    const { service, host, another, add, told, errors } = await setUp();
    await add("sample_a");
    await host.run(ONCE);
    service.revokeSession("sample_a");
    service.as("sample_g").sendRequest("sample_a");
    await host.run(ONCE);
    expect(errors).toMatchObject([{ tenant: "sample_a", error: { code: "sign_in_required" } }]);
    expect(await another().status("sample_a")).toMatchObject({
      state: "needs_sign_in",
      syncedAt: expect.any(Date),
      error: { code: "sign_in_required" },
    });
    service.clearRequests();
    expect([await another().syncOne("sample_a"), service.count()]).toEqual(["paused", 0]);

    const revived = await another().add({ id: "sample_a", session: service.session("sample_a") });
    expect(revived).toMatchObject({ state: "ok", syncedAt: expect.any(Date) });
    await host.run(ONCE);
    expect(told()).toEqual(["sample_a request:received"]);
  });

  test("is not undone by the failure of a sync that began before it", async () => {
    const { service, host, another, add } = await setUp();
    await add("sample_a");
    service.failNext("mint", { type: "http", status: 401 });
    const hold = service.holdNext("mint");
    const syncing = another()
      .syncOne("sample_a")
      .catch(() => {});
    await hold.arrived;
    await add("sample_a");
    hold.release();
    await syncing;
    expect(await host.status("sample_a")).toMatchObject({ state: "ok" });
  });

  test("lists a tenant whose store already has its session", async () => {
    const { host, add } = await setUp();
    await add("sample_a");
    await host.remove("sample_a");
    expect(await host.add({ id: "sample_a" })).toMatchObject({ username: "sample_a" });
  });

  test("sends a user agent without the label and quotes that it was copied with", async () => {
    const { service, another } = await setUp();
    const sent = new Set();
    const tap = await startTap(service.url, ({ headers }) => sent.add(headers["user-agent"]));
    onTestFinished(tap.close);
    const host = another({ emulator: tap.url });
    const session = service.session("sample_a");
    await host.add({ id: "a", userAgent: `User-Agent: '${userAgent}'`, session });
    await host.run(ONCE);
    expect([...sent]).toEqual([userAgent]);
  });

  test("and remove take effect in the order of their calls", async () => {
    const { host, add, store } = await setUp();
    await Promise.all([add("sample_a"), host.remove("sample_a", { erase: true })]);
    expect([await host.status(), await store("sample_a").keys()]).toEqual([[], []]);
  });
});

describe("remove", () => {
  test("keeps the store unless asked to erase it, and tells the service nothing", async () => {
    const { service, host, add, store, registry } = await setUp();
    await add("sample_a");
    await host.run(ONCE);
    service.clearRequests();
    await expect(host.remove("sample_a", { erased: true })).rejects.toThrow("options");
    expect(await host.remove("sample_a")).toBe(true);
    expect(await store("sample_a").keys()).toContain(SESSION_KEY);
    expect(await host.remove("sample_a", { erase: true })).toBe(false);
    expect([await store("sample_a").keys(), await registry.keys()]).toEqual([[], []]);
    await expect(host.syncOne("sample_a")).rejects.toThrow("no tenant");
    expect(service.count()).toBe(0);
  });

  test.each(["this", "another"])(
    "in %s process, leaves no key or event of a sync under way",
    async (where) => {
      const { service, host, another, add, store, registry, events, errors } = await setUp();
      await add("sample_a");
      await host.run(ONCE);
      service.as("sample_g").sendRequest("sample_a");
      const hold = service.holdNext("SyncFriendData");
      const running = host.run(ONCE);
      await hold.arrived;
      await (where === "this" ? host : another()).remove("sample_a", { erase: true });
      hold.release();
      await running;
      expect([await store("sample_a").keys(), await registry.keys()]).toEqual([[], []]);
      expect([events, errors]).toEqual([[], []]);
    },
  );

  test("takes back a key that was on its way to the store during the erasure", async () => {
    const { host, another, add, store } = await setUp();
    await add("sample_a");
    const slow = store("sample_a");
    const update = slow.update.bind(slow);
    vi.spyOn(slow, "update").mockImplementation((key, change) =>
      update(key, async (current) => {
        const next = await change(current);
        if (!current && next) await another().remove("sample_a", { erase: true });
        return next;
      }),
    );
    await host.run(ONCE);
    expect([await host.status(), await slow.keys()]).toEqual([[], []]);
  });

  test("ends a client that was handed out, though its id goes to another account", async () => {
    const { service, host, add } = await setUp();
    await add("x", "sample_a");
    const client = await host.client("x");
    await client.authenticate();
    await host.remove("x", { erase: true });
    await add("x", "sample_b");
    service.clearRequests();
    await expect(client.friends.search("sample")).rejects.toThrow("no tenant");
    expect(service.count()).toBe(0);
    expect((await (await host.client("x")).whoAmI()).username).toBe("sample_b");
  });

  test("may be called from onEvent", async () => {
    const { service, another, add, store } = await setUp();
    let removing;
    const host = another({
      onEvent: ({ tenant }) => (removing = host.remove(tenant, { erase: true })),
    });
    await add("sample_a");
    await host.run(ONCE);
    service.as("sample_g").sendRequest("sample_a");
    await host.run(ONCE);
    expect([await removing, await store("sample_a").keys()]).toEqual([true, []]);
  });
});

describe("client", () => {
  test("is kept, until a poll in any process finds a change", async () => {
    const { service, host, another, add } = await setUp({ types: ["request:received"] });
    await add("sample_a");
    const names = async () =>
      (await (await host.client("sample_a")).friends.list()).map(({ username }) => username);
    expect(await names()).toContain("sample_b");
    await another().run(ONCE);
    service.clearRequests();
    await names();
    expect(service.count()).toBe(0);

    service.as("sample_b").unfriend("sample_a");
    await another().run(ONCE);
    expect(await names()).not.toContain("sample_b");
  });

  test("is kept for no more tenants than keepClients, for people and for polls", async () => {
    const { service, host, add } = await setUp({ keepClients: 2, concurrency: 1 });
    const ids = ["sample_a", "sample_b", "sample_c"];
    const clients = [];
    for (const id of ids) clients.push(await add(id).then(() => host.client(id)));
    expect(await host.client("sample_c")).toBe(clients[2]);
    expect(await host.client("sample_a")).not.toBe(clients[0]);
    await host.run(ONCE);
    service.clearRequests();
    await host.run(ONCE);
    expect(service.count("mint")).toBe(1);
  });

  test("goes before the polls at the gate, its own tenant's too", async () => {
    const ids = Array.from({ length: 20 }, (_, at) => `sample_${at}`);
    const accounts = ids.map((username) => ({ username }));
    const rules = [{ match: "/AtlasGw/SyncFriendData", minIntervalMs: 500 }];
    const gate = createSharedThrottle({ rules });
    let [queued, released, passedBy] = [0, 0, undefined];
    const throttle = async (url, options) => {
      if (!url.endsWith("/SyncFriendData")) return;
      const before = released;
      if (options.background) queued++;
      await gate(url, options);
      if (options.background) released++;
      else passedBy = released - before;
    };
    const { host, add } = await setUp(
      { throttle, concurrency: 20, types: ["change"] },
      { accounts },
    );
    for (const id of ids) await add(id);
    start((signal) => host.run({ signal }));
    await until(() => queued === ids.length);
    await (await host.client(ids.at(-1))).friends.list();
    expect(passedBy).toBeLessThanOrEqual(1);
    expect(released).toBeLessThan(queued);
  });
});

test("a tenant that failed while the clock was a year ahead does not rest for that year", async () => {
  const { host, service, add } = await setUp({ types: ["request:received"] });
  await add("sample_a");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 365 * 86_400_000 });
  onTestFinished(() => void vi.useRealTimers());
  service.failNext("SyncFriendData", { type: "http", status: 500 }, { times: 2 });
  for (const _ of [1, 2]) await expect(host.syncOne("sample_a")).rejects.toThrow("HTTP 500");
  expect(await host.syncOne("sample_a")).toBe("paused");
  vi.useRealTimers();
  expect(await host.syncOne("sample_a")).toBe("synced");
});

test("where only messages are polled, a client's friends are no older than the interval", async () => {
  const { host, another, service, add } = await setUp({ types: ["message"] });
  const backend = another({ types: undefined });
  const count = async (of) => (await (await of.client("sample_a")).friends.list()).length;
  await add("sample_a");
  expect([await count(host), await count(backend)]).toEqual([3, 3]);
  service.as("sample_b").unfriend("sample_a");
  expect(await count(host)).toBe(3);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 30_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await count(host)).toBe(2);
  // Another process, with other options, learns it from the poll.
  await host.syncOne("sample_a");
  expect(await count(backend)).toBe(2);
});
