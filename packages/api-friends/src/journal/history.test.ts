import { sleep } from "@snapcap/core/internal";
import { afterEach, expect, test, vi } from "vitest";
import { all, crowd, poll, range } from "../../test/crowd.ts";
import {
  HOLDER,
  hear,
  heldSync,
  id,
  job,
  service,
  start,
  synced,
  useEmulator,
} from "../../test/emulated.ts";

useEmulator();
afterEach(() => vi.useRealTimers());

const MINUTE = 60_000;
const lines = async (friends, options) =>
  (await all(friends.history(options))).map(({ type, user, by }) =>
    [type, user.username, by].filter(Boolean).join(" "),
  );

function clockAt(start) {
  vi.useFakeTimers({ toFake: ["Date"], now: start });
  return (minutes) => new Date(vi.setSystemTime(start + minutes * MINUTE).getMockedSystemTime());
}

test.each([
  ["sample_stranger", "sendRequest", HOLDER, ["request:received sample_stranger"]],
  ["sample_asking", "cancelRequest", HOLDER, ["request:cancelled sample_asking"]],
  [
    "sample_asked",
    "acceptRequest",
    HOLDER,
    ["friend:added sample_asked", "request:accepted sample_asked"],
  ],
  ["sample_friend", "unfriend", HOLDER, ["friend:removed sample_friend"]],
  ["sample_friend", "block", HOLDER, ["friend:removed sample_friend"]],
  ["sample_friend", "rename", "New name", ["user:renamed sample_friend"]],
  [HOLDER, "unfriend", "sample_friend", ["friend:removed sample_friend"]],
  [HOLDER, "acceptRequest", "sample_asking", ["friend:added sample_asking holder"]],
  [HOLDER, "rejectRequest", "sample_asking", ["request:rejected sample_asking holder"]],
  [HOLDER, "sendRequest", "sample_stranger", ["request:sent sample_stranger holder"]],
  [HOLDER, "block", "sample_asking", ["user:blocked sample_asking holder"]],
  [
    HOLDER,
    "block",
    "sample_friend",
    ["user:blocked sample_friend holder", "friend:removed sample_friend holder"],
  ],
  [HOLDER, "cancelRequest", "sample_asked", []],
])("when %s does %s(%s), a sync with no subscriber records %j", async (who, act, on, expected) => {
  const { friends } = await synced();
  service.as(who)[act](on);
  await friends.sync();
  expect(await lines(friends)).toEqual(expected);
});

test.each([false, true])(
  "the holder's mutations are recorded once (empty replies: %s)",
  async (empty) => {
    service.configure({ emptyMutationReplies: empty });
    const { dataStore } = await synced();
    for (const [act, user] of [
      ["rejectRequest", "sample_asking"],
      ["sendRequest", "sample_stranger"],
      ["block", "sample_friend"],
      ["unblock", "sample_friend"],
    ]) {
      await (await start({ dataStore })).friends[act](id(user));
      await synced({ dataStore });
    }
    expect((await lines((await start({ dataStore })).friends)).reverse()).toEqual([
      "request:rejected sample_asking holder",
      "request:sent sample_stranger holder",
      "friend:removed sample_friend holder",
      "user:blocked sample_friend holder",
      "user:unblocked sample_friend holder",
    ]);
  },
);

test("a change has its event's id and time, the last sync without it, and the former names", async () => {
  const setMinute = clockAt(1.8e12);
  const { friends } = await synced();
  const after = setMinute(1);
  await friends.sync();
  service.as("sample_friend").rename("New name");
  service.as("sample_stranger").sendRequest(HOLDER);
  const at = setMinute(2);
  const [event] = await poll(friends);
  const user = { userId: id("sample_friend"), username: "sample_friend", displayName: "New name" };
  const previous = { username: "sample_friend", displayName: "Sample Friend" };
  expect(event.at).toEqual(at);
  expect(await all(friends.history())).toStrictEqual([
    { id: event.id, at, after, type: "request:received", user: event.user },
    { id: expect.any(String), at, after, type: "user:renamed", user, previous },
  ]);
});

test("the history is filtered by time, user, type and number", async () => {
  const setMinute = clockAt(1.8e12);
  const { friends } = await synced();
  const times = [];
  for (const [user, act] of [
    ["sample_friend", "unfriend"],
    ["sample_stranger", "sendRequest"],
    ["sample_stranger", "cancelRequest"],
  ]) {
    times.push(setMinute(times.length + 1));
    service.as(user)[act](HOLDER);
    await friends.sync();
  }
  const [cancelled, received, removed] = await lines(friends);
  expect(await lines(friends, { since: times[1] })).toEqual([cancelled, received]);
  expect(await lines(friends, { until: times[1] })).toEqual([received, removed]);
  expect(await lines(friends, { userId: id("sample_friend").toUpperCase() })).toEqual([removed]);
  expect(await lines(friends, { types: ["request:received"], limit: 1 })).toEqual([received]);
  expect(await lines(friends, { limit: 0 })).toEqual([]);
});

test.each([
  ["since", { since: new Date("soon") }],
  ["types[0]", { types: ["change"] }],
  ["limit", { limit: -1 }],
  ["userId", { userId: "sample_friend" }],
])("a bad %s for the history is a config error that names it", async (name, options) => {
  const { friends } = await start();
  expect(() => friends.history(options)).toThrow(`options.${name}`);
});

test("stored reads ask the service nothing, work with a dead session, and end at logout", async () => {
  const { friends: first, dataStore } = await start();
  expect([await first.stored(), await lines(first), first.syncedAt]).toEqual([
    undefined,
    [],
    undefined,
  ]);
  await first.sync();
  await first.block(id("sample_friend"));
  service.revokeSession(HOLDER);

  const { friends, session } = await start({ dataStore });
  await expect(friends.sync()).rejects.toMatchObject({ code: "sign_in_required" });
  service.clearRequests();
  expect(await friends.stored()).toEqual({
    snapshot: await first.snapshot(),
    blocked: await first.blocked(),
    syncedAt: first.syncedAt,
  });
  expect([(await lines(friends)).length, service.count()]).toEqual([2, 0]);
  await session.logout(true);
  expect(await friends.stored()).toBeUndefined();
});

test("the stored time of the last sync lags by under ten minutes, and is never ahead", async () => {
  const setMinute = clockAt(1.8e12);
  const { friends, dataStore } = await synced();
  const reader = (await start({ dataStore })).friends;
  const lags = [];
  for (const minute of [4, 9, 10, 19, 25]) {
    setMinute(minute);
    await friends.sync();
    lags.push((friends.syncedAt - (await reader.stored()).syncedAt) / MINUTE);
  }
  expect(lags).toEqual([4, 9, 0, 9, 0]);
});

test("maxAgeMs syncs only if the graph is older, and throws if that fails", async () => {
  const setMinute = clockAt(1.8e12);
  const { friends } = await synced();
  service.as("sample_friend").unfriend(HOLDER);
  setMinute(1);
  expect(await friends.list({ maxAgeMs: 2 * MINUTE })).toHaveLength(1);
  service.failNext("SyncFriendData", { type: "http", status: 500 });
  await expect(friends.list({ maxAgeMs: 1000 })).rejects.toMatchObject({ code: "rpc" });
  expect(await friends.snapshot({ maxAgeMs: 1000 })).toMatchObject({ mutuals: [] });
});

test("a first read waits for a slow store, so a list that was cut short is checked", async () => {
  const service = crowd(range(0, 10));
  await service.start().sync();
  const get = service.store.get.bind(service.store);
  service.store.get = (key) => sleep(200).then(() => get(key));
  service.cuts = [[0]];
  const friends = service.start();
  expect([(await friends.list()).length, await all(friends.history())]).toEqual([10, []]);
});

test("a first read goes on when the store fails, and tells onError", async () => {
  const service = crowd(range(0, 10));
  service.store.get = () => Promise.reject(new Error("down"));
  expect(await service.start().list()).toHaveLength(10);
  expect(service.errors).toMatchObject([{ code: "store" }]);
});

test("a slow sync does not undo what another process has recorded meanwhile", async () => {
  const { friends, dataStore } = await synced();
  service.as("sample_stranger").sendRequest(HOLDER);
  const release = await heldSync(friends);
  await synced({ dataStore });
  service.as("sample_stranger").cancelRequest(HOLDER);
  await synced({ dataStore });
  await release();
  expect([await lines(friends), (await friends.receivedRequests()).length]).toEqual([
    ["request:cancelled sample_stranger", "request:received sample_stranger"],
    1,
  ]);
});

test("a slow sync that lands after a quiet one tells its change late, and the next its undoing", async () => {
  const { friends, dataStore } = await synced();
  service.as("sample_stranger").sendRequest(HOLDER);
  const release = await heldSync(friends);
  service.as("sample_stranger").cancelRequest(HOLDER);
  const quick = await synced({ dataStore });
  expect(await lines(friends)).toEqual([]);
  await release();
  expect(await lines(friends)).toEqual(["request:received sample_stranger"]);
  await quick.friends.sync();
  expect(await lines(friends)).toEqual([
    "request:cancelled sample_stranger",
    "request:received sample_stranger",
  ]);
});

test("an accepted request whose friendship ends during the sync leaves with no change", async () => {
  service.configure({ emptyMutationReplies: true });
  const { friends } = await synced();
  await friends.acceptRequest(id("sample_asking"));
  // The first roster lacks the new friend, and the second is asked for after the friendship's end.
  service.failNext("SyncFriendData", { type: "short", keep: 3 });
  const release = await heldSync(friends);
  service.as("sample_asking").unfriend(HOLDER);
  await release();
  expect([await lines(friends), await friends.receivedRequests()]).toEqual([[], []]);
  service.as("sample_asking").sendRequest(HOLDER);
  await friends.sync();
  expect(await lines(friends)).toEqual(["request:received sample_asking"]);
});

test("a friendship that came and went is told if it answered a request that was heard", async () => {
  const { friends, dataStore } = await synced();
  await friends.acceptRequest(id("sample_asking"));
  service.as("sample_asking").unfriend(HOLDER);
  expect(await job({ dataStore })).toEqual([
    "friend:added sample_asking",
    "friend:removed sample_asking",
    "change",
  ]);
});

test.each([
  ["withdrawn", () => service.as("sample_stranger").cancelRequest(HOLDER), ["request:cancelled"]],
  ["rejected", (friends) => friends.rejectRequest(id("sample_stranger")), []],
  ["accepted and ended", acceptAndEnd, ["friend:added", "friend:removed"]],
])(
  "a request that was %s since reaches everyChange, and no released watch",
  async (_, undo, rest) => {
    const { friends, dataStore } = await synced({ consumer: "every" });
    await synced({ dataStore });
    service.as("sample_stranger").sendRequest(HOLDER);
    await friends.sync();
    await undo(friends);
    expect((await poll(friends)).map(({ type }) => type)).toEqual(["request:received", ...rest]);
    expect(await job({ dataStore })).toEqual([]);
  },
);

async function acceptAndEnd(friends) {
  await friends.acceptRequest(id("sample_stranger"));
  service.as("sample_stranger").unfriend(HOLDER);
}

test.each([false, true])(
  "a listener is not handed a request that it has just rejected (empty replies: %s)",
  async (empty) => {
    service.configure({ emptyMutationReplies: empty });
    const { friends, settle } = await synced();
    service.as("sample_friend").unfriend(HOLDER);
    service.as("sample_stranger").sendRequest(HOLDER);
    friends.on("friend:removed", () => friends.rejectRequest(id("sample_stranger")));
    const heard = hear(friends);
    await settle();
    await settle();
    expect(heard.filter((event) => event !== "change")).toEqual(["friend:removed sample_friend"]);
  },
);

test("a failed event comes again with its id, after a restart too, and holds back only its user", async () => {
  const { friends, dataStore, settle } = await synced();
  const tries = [];
  friends.on("friend:removed", (_, __, info) => {
    tries.push(info);
    throw new Error("webhook down");
  });
  const heard = [];
  friends.on("request:received", ({ fromUsername }) => heard.push(fromUsername));
  service.as("sample_friend").unfriend(HOLDER);
  await settle();
  service.as("sample_friend").sendRequest(HOLDER);
  service.as("sample_stranger").sendRequest(HOLDER);
  await settle();
  expect(heard).toContain("sample_stranger");

  const [removed, ...rest] = await poll((await start({ dataStore })).friends);
  expect(tries).toEqual(Array(2).fill({ id: removed.id, at: removed.at }));
  expect(rest).toMatchObject([{ type: "request:received", user: { username: "sample_friend" } }]);
});

test("a consumer starts after its first sync, and is not told what that sync recorded", async () => {
  const { dataStore } = await synced();
  service.as("sample_friend").unfriend(HOLDER);
  expect(await job({ dataStore, consumer: "new" })).toEqual([]);
  expect(await job({ dataStore })).toEqual(["friend:removed sample_friend", "change"]);
});

test("a job whose sync is overtaken still delivers what that found", async () => {
  const { friends } = await synced();
  service.as("sample_friend").unfriend(HOLDER);
  const hold = service.holdNext("SyncFriendData");
  const polling = poll(friends);
  await hold.arrived;
  await friends.sendRequest(id("sample_stranger"));
  await friends.list({ maxAgeMs: 0 });
  hold.release();
  expect(await polling).toMatchObject([{ type: "friend:removed" }]);
});
