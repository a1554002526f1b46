import { REFUSALS } from "@snapcap/proto";
import { describe, expect, test } from "vitest";
import { all } from "../test/crowd.ts";
import {
  graphOf,
  HOLDER,
  hear,
  heldSync,
  id,
  job,
  service,
  start,
  synced,
  useEmulator,
} from "../test/emulated.ts";

useEmulator();

const MUTATIONS = [
  ["sendRequest", "sample_stranger", ["change"]],
  ["sendRequest", "sample_asking", ["friend:added sample_asking", "change"]],
  ["acceptRequest", "sample_asking", ["friend:added sample_asking", "change"]],
  ["rejectRequest", "sample_asking", ["change"]],
  ["block", "sample_asking", ["change"]],
  ["block", "sample_asked", ["change"]],
  ["block", "sample_friend", ["friend:removed sample_friend", "change"]],
  ["unblock", "sample_friend", []],
];

describe.each([
  ["a confirmed", false],
  ["an empty", true],
])("after %s reply", (_, emptyMutationReplies) => {
  test.each(MUTATIONS)("%s(%s) shows in the next read and fires %j", async (name, user, events) => {
    service.configure({ emptyMutationReplies });
    const { friends, settle } = await synced();
    const heard = hear(friends);
    await friends[name](id(user));
    const checks = emptyMutationReplies && name.endsWith("block");
    expect(service.count()).toBe(checks ? 3 : 1);
    expect(await graphOf(friends)).toEqual(service.graph(HOLDER));
    expect(service.count("SyncFriendData")).toBe(emptyMutationReplies ? 1 : 0);
    await settle();
    expect(heard).toEqual(events);
  });

  test.each(MUTATIONS)("%s(%s) is not undone by an older sync", async (name, user, events) => {
    service.configure({ emptyMutationReplies });
    const { friends, settle } = await synced();
    const heard = hear(friends);
    const release = await heldSync(friends);
    await friends[name](id(user));
    await release();
    await friends.delivered();
    expect(await graphOf(friends)).toEqual(service.graph(HOLDER));
    await settle();
    expect(heard).toEqual(events);
  });

  test("a sync neither shares nor waits for one from before the mutation", async () => {
    service.configure({ emptyMutationReplies });
    const { friends } = await synced();
    const release = await heldSync(friends);
    await friends.sendRequest(id("sample_stranger"));
    service.as("sample_stranger").acceptRequest(HOLDER);
    await friends.sync();
    expect(await friends.list()).toHaveLength(2);
    await release();
    expect(await graphOf(friends)).toEqual(service.graph(HOLDER));
  });

  test("a later job hears that the request was accepted, with no sync in between", async () => {
    service.configure({ emptyMutationReplies });
    const { dataStore } = await synced();
    await (await start({ dataStore })).friends.sendRequest(id("sample_stranger"));
    service.as("sample_stranger").acceptRequest(HOLDER);
    expect(await job({ dataStore })).toEqual([
      "request:accepted sample_stranger",
      "friend:added sample_stranger",
      "change",
    ]);
  });
});

test("unblock takes a user off the blocked list", async () => {
  const { friends } = await synced();
  await friends.block(id("sample_friend"));
  expect(await friends.blocked()).toMatchObject([
    { username: "sample_friend", friendType: "blocked" },
  ]);
  await friends.unblock(id("sample_friend"));
  expect([await friends.blocked(), await friends.list()]).toEqual([[], []]);
});

test("a late reply does not undo what a newer sync saw", async () => {
  const { friends, settle } = await synced();
  const heard = hear(friends);
  const hold = service.holdNext("AddFriends");
  const sending = friends.sendRequest(id("sample_stranger"));
  await hold.arrived;
  service.as("sample_stranger").acceptRequest(HOLDER);
  await settle();
  hold.release();
  await sending;
  expect(await graphOf(friends)).toEqual(service.graph(HOLDER));
  await settle();
  expect(heard.filter((event) => event !== "change")).toEqual([
    "request:accepted sample_stranger",
    "friend:added sample_stranger",
  ]);
});

test.each([...REFUSALS.keys()])("the refusal %s is final and changes nothing", async (reason) => {
  const { friends } = await synced();
  service.failNext("AddFriends", { type: "refuse", reason });
  const refusal = { code: "refused", reason };
  await expect(friends.acceptRequest(id("sample_asking"))).rejects.toMatchObject(refusal);
  expect([await graphOf(friends), service.count()]).toEqual([service.graph(HOLDER), 1]);
});

test.each(["before", "after"])(
  "a mutation cut %s its effect is sent once; a read finds out",
  async (when) => {
    const { friends } = await synced();
    service.failNext("AddFriends", { type: "cut", when });
    await expect(friends.sendRequest(id("sample_stranger"))).rejects.toMatchObject({
      code: "network",
    });
    expect(await friends.sentRequests()).toHaveLength(when === "after" ? 2 : 1);
    expect(service.count("AddFriends")).toBe(1);
  },
);

test("a read throws when it cannot show an agreed mutation's effect", async () => {
  const { friends } = await synced();
  service.failNext("IgnoreFriends", { type: "empty" });
  await friends.rejectRequest(id("sample_asking"));
  service.failNext("SyncFriendData", { type: "http", status: 500 });
  await expect(friends.receivedRequests()).rejects.toMatchObject({ code: "rpc" });
  expect(await friends.receivedRequests()).toEqual([]);
});

describe.each([
  ["lists the user as they were", false],
  ["is empty", true],
])("when the service ignores a change, and its reply %s", (_, emptyMutationReplies) => {
  test.each([
    ["block", "sample_friend"],
    ["block", "sample_asking"],
    ["block", "sample_stranger"],
    ["unblock", "sample_asked"],
    ["remove", "sample_friend"],
  ])("%s(%s) throws no_effect, and nothing is recorded", async (name, user) => {
    service.as(HOLDER).block("sample_asked");
    service.configure({ emptyMutationReplies, ignoreMutations: true });
    const first = await synced();
    const heard = hear(first.friends);
    for (const { friends } of [first, await start({ dataStore: first.dataStore })]) {
      await expect(friends[name](id(user))).rejects.toMatchObject({
        code: "refused",
        reason: "no_effect",
        message: expect.stringContaining("in the Snapchat app"),
      });
      expect(await graphOf(friends)).toEqual(service.graph(HOLDER));
    }
    await first.settle();
    expect([heard, await all(first.friends.history())]).toEqual([[], []]);
  });
});

test("a block that cannot be checked throws, and says that it may have happened", async () => {
  const { friends } = await synced();
  service.failNext("BlockFriends", { type: "empty" });
  service.failNext("SyncFriendData", { type: "http", status: 500 });
  await expect(friends.block(id("sample_friend"))).rejects.toMatchObject({
    code: "rpc",
    reason: "unchecked",
    status: 500,
    message: expect.stringContaining("could not be checked"),
  });
  expect(await friends.list()).toEqual([]);
});

test("an accept that came too late shows as a sent request, with no further call", async () => {
  const { friends } = await synced();
  service.as("sample_asking").cancelRequest(HOLDER);
  await friends.acceptRequest(id("sample_asking"));
  expect([await graphOf(friends), service.count()]).toEqual([service.graph(HOLDER), 1]);
  expect(service.graph(HOLDER).sent).toContain(id("sample_asking"));
});

test("a mutation that waits for the store is not sent by the account that signs in meanwhile", async () => {
  const { friends, session, dataStore } = await synced();
  const get = dataStore.get.bind(dataStore);
  let release;
  dataStore.get = async (key) => {
    if (key.endsWith(":hint")) await new Promise((resolve) => (release = resolve));
    return get(key);
  };
  const blocking = friends.block(id("sample_stranger")).catch((error) => error);
  await expect.poll(() => release).toBeDefined();
  await session.logout();
  await session.importSession(service.session("sample_friend"));
  release();
  expect([(await blocking)?.code, service.count("BlockFriends")]).toEqual(["sign_in_required", 0]);
});
