import { expect, test, vi } from "vitest";
import { HOLDER, hear, id, job, service, start, synced, useEmulator } from "../test/emulated.ts";

useEmulator();

test.each([
  ["sample_stranger", "sendRequest", HOLDER, ["request:received sample_stranger"]],
  ["sample_asking", "cancelRequest", HOLDER, ["request:cancelled sample_asking"]],
  [
    "sample_asked",
    "acceptRequest",
    HOLDER,
    ["request:accepted sample_asked", "friend:added sample_asked"],
  ],
  ["sample_friend", "unfriend", HOLDER, ["friend:removed sample_friend"]],
  ["sample_friend", "rename", "New name", []],
  [HOLDER, "acceptRequest", "sample_asking", ["friend:added sample_asking"]],
  [HOLDER, "rejectRequest", "sample_asking", []],
  [HOLDER, "block", "sample_asking", []],
  [HOLDER, "cancelRequest", "sample_asked", []],
])("when %s does %s(%s) on their phone, %j fires and then change", async (who, act, on, events) => {
  const { friends, dataStore, settle } = await synced();
  await synced({ dataStore, consumer: "stopped" });
  const heard = hear(friends);
  service.as(who)[act](on);
  await settle();
  await settle();
  expect(heard).toEqual([...events, "change"]);
  expect(await job({ dataStore, consumer: "stopped" })).toEqual(heard);
  expect(await job({ dataStore })).toEqual([]);
});

test("the first sync fires nothing, nor does a change that is undone between two syncs", async () => {
  const { friends, settle } = await start();
  const heard = hear(friends);
  await settle();
  service.as("sample_stranger").sendRequest(HOLDER);
  service.as("sample_stranger").cancelRequest(HOLDER);
  await settle();
  expect(heard).toEqual([]);
});

test("a sync that changes nothing writes nothing", async () => {
  const { friends, dataStore, settle } = await synced();
  const writes = [vi.spyOn(dataStore, "set"), vi.spyOn(dataStore, "update")];
  hear(friends);
  await settle();
  service.configure({ alwaysFullSync: true });
  await settle();
  await job({ dataStore });
  expect(writes.flatMap(({ mock }) => mock.calls).filter(([key]) => key !== "cookie_jar")).toEqual(
    [],
  );
});

test("what changed while nothing ran reaches listeners that attach after the sync", async () => {
  const { dataStore, friends: before } = await synced();
  const [lastKnown] = await before.list();
  service.as("sample_friend").unfriend(HOLDER);
  const { friends } = await synced({ dataStore });
  const removed = vi.fn();
  friends.on("friend:removed", removed);
  const watched = (await friends.watch().next()).value;
  const { userId, username, displayName } = lastKnown;
  const info = { id: watched.id, at: watched.at };
  expect(removed.mock.calls).toEqual([[userId, lastKnown, info]]);
  const user = { userId, username, displayName };
  expect(watched).toStrictEqual({
    type: "friend:removed",
    payload: userId,
    lastKnown,
    user,
    ...info,
  });
});

test("onChange gets the snapshot, with no first replay, until it is ended", async () => {
  const { friends, settle } = await synced();
  const changed = vi.fn();
  const off = friends.onChange(changed);
  await friends.delivered();
  service.as("sample_friend").rename("New name");
  await settle();
  expect(changed.mock.calls).toEqual([
    [await friends.snapshot(), { id: expect.any(String), at: expect.any(Date) }],
  ]);
  off();
  off();
  service.as("sample_friend").rename("Newer name");
  await settle();
  expect(changed).toHaveBeenCalledOnce();
});

test("a listener whose webhook is down gets the event again; the others get it once", async () => {
  const { friends, dataStore, errors, settle } = await synced();
  const down = new Error("webhook down");
  const webhook = vi.fn().mockRejectedValueOnce(down).mockRejectedValueOnce(down);
  friends.on("request:received", webhook);
  const heard = hear(friends);
  service.as("sample_stranger").sendRequest(HOLDER);
  for (let syncs = 0; syncs < 4; syncs++) await settle();
  expect([webhook.mock.calls.length, errors]).toEqual([3, [down, down]]);
  expect(heard).toEqual(["request:received sample_stranger", "change"]);
  expect(await job({ dataStore })).toEqual([]);
});

test.each([false, true])(
  "a listener may await a mutation, a sync and a read (empty replies: %s)",
  async (empty) => {
    service.configure({ emptyMutationReplies: empty });
    const { friends, errors } = await synced();
    const lengths = [];
    friends.on("request:received", async ({ fromUserId }) => {
      await friends.acceptRequest(fromUserId);
      await friends.sync();
      lengths.push((await friends.list()).length);
    });
    const heard = hear(friends);
    service.as("sample_stranger").sendRequest(HOLDER);
    await friends.sync();
    await friends.delivered();
    await friends.delivered();
    expect([lengths, errors]).toEqual([[2], []]);
    expect(heard).toEqual([
      "request:received sample_stranger",
      "change",
      "friend:added sample_stranger",
      "change",
    ]);
  },
);

test("a listener that never settles holds up no read, sync or mutation", async () => {
  const { friends } = await synced();
  const stuck = vi.fn(() => new Promise(() => {}));
  friends.onChange(stuck);
  await friends.block(id("sample_friend"));
  await vi.waitUntil(() => stuck.mock.calls.length === 1, 30_000);
  await friends.rejectRequest(id("sample_asking"));
  await friends.sync();
  expect(await friends.snapshot()).toMatchObject({ mutuals: [], received: [] });
});

test("a user who asks again after a rejection is heard again", async () => {
  const { friends, settle } = await synced();
  await friends.rejectRequest(id("sample_asking"));
  service.as("sample_asking").sendRequest(HOLDER);
  await friends.sync();
  const heard = hear(friends);
  await settle();
  expect(heard).toEqual(["request:received sample_asking", "change"]);
});

test("watch rides out an outage, and throws on a dead session", async () => {
  const { friends, errors } = await synced();
  service.failNext("SyncFriendData", { type: "http", status: 500 }, { times: 3 });
  service.as("sample_friend").unfriend(HOLDER);
  const types = [];
  const loop = async () => {
    for await (const { type } of friends.watch({ intervalMs: 1 })) {
      types.push(type);
      service.revokeSession(HOLDER);
    }
  };
  await expect(loop()).rejects.toMatchObject({ code: "sign_in_required" });
  expect([types, errors.length]).toEqual([["friend:removed", "change"], 3]);
});

test("a damaged position breaks no read or mutation, and the key that it names resets it", async () => {
  const { dataStore } = await synced();
  const [key] = await dataStore.keys("local_snapcap:feed:");
  await dataStore.set(key, (await dataStore.get(key)).subarray(0, 99));
  const { friends, errors } = await start({ dataStore });
  const heard = hear(friends);
  expect(await friends.list()).toHaveLength(1);
  await friends.rejectRequest(id("sample_asking"));
  const damaged = { code: "store", message: expect.stringContaining(key) };
  await expect(job({ dataStore })).rejects.toMatchObject(damaged);
  expect([errors[0], heard]).toMatchObject([damaged, []]);
  await dataStore.delete(key);
  expect(await job({ dataStore })).toEqual([]);
});

test("a watch refuses a mistyped type, which would pass every event over", async () => {
  const { friends } = await synced();
  for (const types of [["friend:remove"], []]) {
    expect(() => friends.watch({ once: true, types })).toThrow(/options\.types/);
  }
});

/** Makes every write fail, until the function that it returns is called. */
function failWrites(dataStore) {
  const spies = ["set", "update"].map((name) =>
    vi.spyOn(dataStore, name).mockRejectedValue(new Error("down")),
  );
  return () => {
    for (const spy of spies) spy.mockRestore();
  };
}

test("a store's failure in the body of a single poll is reported, though a later sync mends it", async () => {
  const errors = [];
  const { friends, dataStore } = await synced({ onError: (error) => errors.push(error.code) });
  service.as("sample_friend").unfriend(HOLDER);
  for await (const _ of friends.watch({ once: true, types: ["friend:removed"] })) {
    service.as("sample_stranger").sendRequest(HOLDER);
    const mend = failWrites(dataStore);
    await friends.sync();
    mend();
    await friends.sync();
  }
  expect(errors).toEqual(["store"]);
});

test("delivered() forgets a failure once the store works, with no listener left", async () => {
  const { friends, dataStore } = await synced({ onError() {} });
  let mend;
  const stop = friends.on("friend:removed", () => {
    mend = failWrites(dataStore);
  });
  service.as("sample_friend").unfriend(HOLDER);
  await friends.sync();
  await expect(friends.delivered()).rejects.toMatchObject({ code: "store" });
  stop();
  mend();
  await friends.sync();
  await expect(friends.delivered()).resolves.toBeUndefined();
});
