import { REFUSALS } from "@snapcap/proto";
import { describe, expect, test } from "vitest";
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
  ["remove", "sample_friend", []],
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
    expect(service.count()).toBe(1);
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
  service.failNext("BlockFriends", { type: "empty" });
  await friends.block(id("sample_friend"));
  service.failNext("SyncFriendData", { type: "http", status: 500 });
  await expect(friends.list()).rejects.toMatchObject({ code: "rpc" });
  expect(await friends.list()).toEqual([]);
});

test("an empty reply to a block that did nothing fires no friend:removed", async () => {
  const { friends, settle } = await synced();
  const heard = hear(friends);
  service.failNext("BlockFriends", { type: "empty", applied: false });
  await friends.block(id("sample_friend"));
  await settle();
  expect([heard, (await friends.list()).length]).toEqual([[], 1]);
});
