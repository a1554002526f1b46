import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { poll, useEmulator } from "../test/clients.ts";
import { MemoryDataStore } from "./index.ts";

const { service, start } = await useEmulator();
const INDEX = "local_snapcap:keys";
const MINE = ["mine", "session_mine"];

/** A store with some keys of the user's own, and only the named methods. */
async function storeWith(...methods) {
  const inner = new MemoryDataStore();
  for (const key of MINE) await inner.set(key, Uint8Array.of(1));
  const names = ["get", "set", "delete", ...methods];
  const dataStore = Object.fromEntries(names.map((name) => [name, inner[name].bind(inner)]));
  return { inner, dataStore, left: async () => (await inner.keys()).sort() };
}

test.each([[[]], [["update"]], [["keys", "update"]]])(
  "leaves only the user's own keys, after a logout too, on a store that also has %j",
  async (methods) => {
    const { dataStore, left } = await storeWith(...methods);
    const { client } = await start({ dataStore, consumer: "other" });
    await poll(client);
    await client.friends.block(service.as("sample_b").userId);
    const sandbox = await client.sandbox();
    await sandbox.run("localStorage.a = 'b'");
    await sandbox.close();
    await client.logout();
    expect((await left()).length).toBeGreaterThan(7);

    await (await start({ dataStore: { ...dataStore } })).client.erase();
    expect(await left()).toEqual(MINE);
  },
);

test("ends subscriptions, tells the service nothing, and lets nothing write afterwards", async () => {
  const { dataStore, left } = await storeWith("keys", "update");
  const { client, errors } = await start({ dataStore });
  await poll(client);
  await (await client.sandbox()).run("localStorage.a = 'b'");
  service.as("sample_b").say("sample_a", "Bye.");
  service.as("sample_b").unfriend("sample_a");
  const subscription = client.friends.on("change", () => {});
  const hold = service.holdNext("SyncFriendData");
  const syncing = hold.arrived.then(() => client.friends.sync()).catch((error) => error);
  for await (const _ of client.watch()) {
    await hold.arrived;
    await client.erase();
    hold.release();
  }
  expect(await syncing).toMatchObject({ code: "sign_in_required" });
  expect([subscription.signal.aborted, service.count("logout"), errors]).toEqual([true, 0, []]);
  expect([await left(), await client.friends.stored()]).toEqual([MINE, undefined]);
});

test("waits for a write that is under way", async () => {
  const { inner, dataStore, left } = await storeWith("keys", "update");
  const { client } = await start({ dataStore });
  let erasing;
  dataStore.set = async (key, value) => {
    await null;
    erasing ??= client.erase();
    await new Promise((resolve) => setTimeout(resolve, 20));
    await inner.set(key, value);
  };
  await client.friends.sync().catch(() => {});
  await erasing;
  expect(await left()).toEqual(MINE);
});

test("with three methods, it erases what an index of format 1 lists and what it has found since", async () => {
  const { inner, dataStore, left } = await storeWith();
  await poll((await start({ dataStore: inner })).client);
  await inner.set("local_listed", Uint8Array.of(1));
  await inner.set(
    INDEX,
    readFileSync(new URL("../test/fixtures/key-index-v1.json", import.meta.url)),
  );
  const { client } = await start({ dataStore });
  await poll(client);
  await client.erase();
  expect(await left()).toEqual(MINE);
});

test("a damaged index stops no sync, and erase names it", async () => {
  const { inner, dataStore } = await storeWith();
  await inner.set(INDEX, Buffer.from("{"));
  const { client, errors } = await start({ dataStore });
  expect([await poll(client), errors]).toEqual([[], []]);
  await expect(client.erase()).rejects.toThrow(INDEX);
});

test("with no keys method, it finds what was written again after the store was emptied", async () => {
  const { inner, dataStore, left } = await storeWith("update");
  const { client } = await start({ dataStore });
  await poll(client);
  for (const key of await inner.keys("local_snapcap:")) await inner.delete(key);
  service.as("sample_b").unfriend("sample_a");
  const erased = new Promise((resolve) =>
    client.friends.on("friend:removed", () => client.erase().then(resolve)),
  );
  await client.friends.sync();
  const delivered = client.friends.delivered();
  await Promise.all([erased, delivered]);
  expect(await left()).toEqual(MINE);
});

test.each([[["friend:removed"]], [["message"]], [undefined]])(
  "a watch of %j in another process fails, and brings nothing back",
  async (types) => {
    const { dataStore, left } = await storeWith("keys", "update");
    const { client, errors } = await start({ dataStore });
    await poll(client);
    await (await start({ dataStore: { ...dataStore } })).client.erase();
    service.as("sample_b").say("sample_a", "Bye.");
    service.as("sample_b").unfriend("sample_a");
    await expect(client.watch({ types }).next()).rejects.toMatchObject({
      code: "sign_in_required",
      reason: "session_gone",
    });
    expect(client.isAuthenticated()).toBe(false);
    await expect(client.friends.list()).rejects.toMatchObject({ code: "sign_in_required" });
    expect([await left(), errors]).toEqual([MINE, []]);
  },
);

test.each([[["update"]], [["keys", "update"]]])(
  "another process's erase just before any write of a first poll leaves nothing, with %j",
  async (methods) => {
    for (let passed = 0, isCut = true; isCut; passed++) {
      const { inner, dataStore, left } = await storeWith(...methods);
      const { client } = await start({ dataStore });
      await client.authenticate({ sync: false });
      const eraser = (await start({ dataStore: inner })).client;
      let [writes, underWay] = [0, 0];
      for (const method of ["set", "update"]) {
        dataStore[method] = async (...args) => {
          underWay++;
          if (writes++ === passed) await eraser.erase();
          await inner[method](...args).finally(() => underWay--);
        };
      }
      const failure = await poll(client).then(
        () => undefined,
        (error) => error,
      );
      isCut = writes > passed;
      if (!isCut) break;
      expect(failure).toMatchObject({ code: "sign_in_required" });
      await expect.poll(async () => [underWay, await left()]).toEqual([0, MINE]);
    }
  },
);

test("a watch ends only once a write that crossed the erase is taken back", async () => {
  const { inner, dataStore, left } = await storeWith("keys", "update");
  const { client } = await start({ dataStore });
  await poll(client);
  const eraser = (await start({ dataStore: inner })).client;
  dataStore.set = async (key, value) => {
    await eraser.erase();
    await inner.set(key, value);
    // The poll for messages notices first.
    await vi.waitUntil(() => !client.isAuthenticated(), { timeout: 30_000 });
    await sleep(50);
  };
  service.as("sample_b").unfriend("sample_a");
  const watch = client.watch({ intervalMs: 5 });
  await expect(watch.next()).rejects.toMatchObject({ reason: "session_gone" });
  expect(await left()).toEqual(MINE);
});

test("an erase in the middle of a poll is not told as a lost baseline", async () => {
  const { inner, dataStore, left } = await storeWith("keys", "update");
  const { client, errors } = await start({ dataStore });
  await poll(client);
  const eraser = (await start({ dataStore: inner })).client;
  dataStore.get = async (key) => {
    if (key.includes(":feed:messages:")) await eraser.erase();
    return inner.get(key);
  };
  const watch = client.watch({ types: ["message"] });
  await expect(watch.next()).rejects.toMatchObject({ reason: "session_gone" });
  expect([await left(), errors]).toEqual([MINE, []]);
});

test("listeners end when another process logs out, and onError is told why", async () => {
  const { dataStore } = await storeWith("keys", "update");
  const { client, errors } = await start({ dataStore });
  await poll(client);
  const subscription = client.friends.on("change", () => {});
  await (await start({ dataStore: { ...dataStore } })).client.logout();
  await expect(client.messaging.sync()).rejects.toMatchObject({ code: "sign_in_required" });
  expect([subscription.signal.aborted, errors]).toMatchObject([true, [{ reason: "session_gone" }]]);
});
