import { afterEach, expect, test, vi } from "vitest";
import { field, ID, PAIR, roster, scripted, text } from "../test/scripted.ts";
import { FriendSource } from "./index.ts";

const ACTION = "/snapchat.friending.server.FriendAction/";
const PAGE = "0a0f647765625f6164645f667269656e64";
const RAW = "00112233445546778899aabbccddeeff";
const ADDED = "80d095ffbc31";
const named = (type) => `${PAIR}${text("12", "sample_a")}20${type}`;

afterEach(() => vi.useRealTimers());

test("a first sync sends both requests, and reads the roster's literal reply", async () => {
  const { friends, sent } = scripted({
    SyncFriendData: [
      "0a310a060a027431100212270a1209774655443322110011ffeeddccbbaa9988120873616d706c655f6120023080d095ffbc31",
    ],
  });
  expect(await friends.list()).toStrictEqual([
    { userId: ID, username: "sample_a", friendType: "mutual", addedAt: new Date(1700000000000) },
  ]);
  await friends.sync();
  expect(sent.slice(0, 3)).toEqual([
    ["/com.snapchat.atlas.gw.AtlasGw/SyncFriendData", "2a020a00"],
    ["/snapchat.friending.server.FriendRequests/IncomingFriendSync", ""],
    ["/com.snapchat.atlas.gw.AtlasGw/SyncFriendData", "2a040a027431"],
  ]);
});

test("a friend's optional fields are read, and a time that no Date holds is left out", async () => {
  const extras = [text("1a", "É"), "30ffffffffffffffff7f", text("52", "av"), text("5a", "se")];
  const record = [named("02"), ...extras, "800101", "900201", "f80701"].join("");
  expect(await scripted({ SyncFriendData: [roster("t", 2, record)] }).friends.list()).toStrictEqual(
    [
      {
        userId: ID,
        username: "sample_a",
        friendType: "mutual",
        displayName: "É",
        isStoryMuted: true,
        isPlusSubscriber: true,
        bitmojiPublicInfo: { bitmojiAvatarId: "av", bitmojiSelfieId: "se" },
      },
    ],
  );
});

test.each([
  ["an empty delta", roster("u", 1), [1, 0, 0]],
  ["an empty reply of no type", roster("u", 0), [1, 0, 0]],
  ["an empty full reply", roster("u", 2), [0, 0, 0]],
  ["a delta to pending", roster("u", 1, named("03")), [0, 1, 0]],
  ["a delta to blocked", roster("u", 1, named("05")), [0, 0, 1]],
  ["a delta to deleted", roster("u", 1, named("06")), [0, 0, 0]],
  ["a delta to an unknown type", roster("u", 1, named("63")), [0, 0, 0]],
])("after %s, a friend is in the right list", async (_, reply, counts) => {
  const { friends } = scripted({ SyncFriendData: [roster("t", 0, named("02")), reply] });
  await friends.sync();
  await friends.sync();
  const lists = [friends.list(), friends.sentRequests(), friends.blocked()];
  expect((await Promise.all(lists)).map(({ length }) => length)).toEqual(counts);
});

test.each([
  ["no roster", ""],
  ["no token, type or record", "0a00"],
  ["an empty delta for a full request", roster("t", 1)],
  ["records without ids", roster("t", 2, text("12", "sample_a"))],
])("a reply with %s is a protocol error, never an empty list", async (_, reply) => {
  const { friends } = scripted({ SyncFriendData: [reply] });
  await expect(friends.list()).rejects.toMatchObject({ code: "protocol" });
});

test("a roster with no token, type or record removes nobody later on either", async () => {
  const { friends } = scripted({ SyncFriendData: [roster("t", 2, named("02")), "0a020a00"] });
  await friends.sync();
  await expect(friends.sync()).rejects.toMatchObject({ code: "protocol" });
  expect(await friends.list()).toHaveLength(1);
});

test("a full sync is asked for once an hour, and when the clock has jumped back", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { friends, bodies } = scripted({ SyncFriendData: [roster("t", 0)] });
  for (const minutes of [600, 659, 660, 661, 0]) {
    vi.setSystemTime(minutes * 60_000);
    await friends.sync();
  }
  const [full, delta] = ["2a020a00", "2a030a0174"];
  expect(bodies("SyncFriendData")).toEqual([full, delta, full, delta, full]);
});

test("a received request is read from its literal bytes", async () => {
  const record = [named("03"), text("1a", "A"), `28${ADDED}`, text("42", "By search")];
  const { friends } = scripted({ IncomingFriendSync: [`0a00${field("12", ...record)}`] });
  expect(await friends.receivedRequests()).toStrictEqual([
    {
      fromUserId: ID,
      fromUsername: "sample_a",
      fromDisplayName: "A",
      receivedAt: new Date(1700000000000),
      sourceText: "By search",
    },
  ]);
});

test.each([
  ["is ignored", `${named("03")}6801`, []],
  ["is not pending", named("02"), []],
  ["comes from a mutual", named("03"), [named("02")]],
  ["comes from a blocked user", named("03"), [named("05")]],
])("an incoming record that %s is no request", async (_, incoming, records) => {
  const { friends } = scripted({
    SyncFriendData: [roster("t", 2, ...records)],
    IncomingFriendSync: [field("12", incoming)],
  });
  expect(await friends.receivedRequests()).toEqual([]);
});

test("a request accepted elsewhere between the two replies is not taken for withdrawn", async () => {
  const { friends } = scripted({
    SyncFriendData: [roster("t", 2), roster("u", 1), roster("v", 1, named("02"))],
    IncomingFriendSync: [field("12", named("03")), ""],
  });
  await friends.sync();
  const types = [];
  for await (const { type } of friends.watch({ once: true })) types.push(type);
  expect(types).toEqual(["friend:added", "change"]);
});

test.each([
  ["the roster catches up", named("02"), roster("v", 1, named("02")), ["friend:added", "change"]],
  ["the friendship has ended", undefined, roster("v", 1), ["request:cancelled", "change"]],
  ["nothing more is known", named("02"), roster("v", 1), ["change"]],
])(
  "a request listed as accepted, with no friend to show, waits until %s",
  async (_, later, last, expected) => {
    const { friends } = scripted({
      SyncFriendData: [roster("t", 2), roster("u", 1), roster("u", 1), last],
      IncomingFriendSync: [named("03"), named("02"), later].map((one) =>
        one ? field("12", one) : "",
      ),
    });
    await friends.sync();
    const types = [];
    for await (const { type } of friends.watch({ once: true })) types.push(type);
    expect(types).toEqual(expected);
  },
);

test("a request rejected in one process is not cancelled in the next", async () => {
  const first = scripted({ IncomingFriendSync: [field("12", named("03"))] });
  await first.friends.sync();
  await scripted({}, first.dataStore).friends.rejectRequest(ID);
  const types = [];
  const { friends } = scripted({}, first.dataStore);
  for await (const { type } of friends.watch({ once: true })) types.push(type);
  expect(types).toEqual(["change"]);
});

test("a request rejected by its own listener is not cancelled, though the service drops it", async () => {
  const { friends } = scripted({ IncomingFriendSync: ["", field("12", named("03")), ""] });
  await friends.sync();
  const cancelled = vi.fn();
  const received = vi.fn(() => friends.rejectRequest(ID).then(() => friends.sync()));
  friends.on("request:cancelled", cancelled);
  friends.on("request:received", received);
  for await (const _ of friends.watch({ once: true }));
  for await (const _ of friends.watch({ once: true }));
  expect([received.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0]);
});

test.each([
  ["sendRequest", undefined, "AddFriends", `${PAGE}1216${PAIR}1002`],
  ["sendRequest", { source: FriendSource.ADDED_BY_SEARCH }, "AddFriends", `${PAGE}1216${PAIR}1020`],
  ["sendRequest", { source: FriendSource.ADDED_BY_UNKNOWN }, "AddFriends", `${PAGE}1214${PAIR}`],
  ["acceptRequest", undefined, "AddFriends", `${PAGE}1216${PAIR}1004`],
  ["rejectRequest", undefined, "IgnoreFriends", `0a14${PAIR}`],
  ["block", undefined, "BlockFriends", `0a14${PAIR}`],
  ["unblock", undefined, "UnblockFriends", `0a14${PAIR}`],
  ["remove", undefined, "RemoveFriends", `0a14${PAIR}`],
])("%s with %j sends exactly one %s", async (name, options, method, hex) => {
  const shown = (type) => [field("0a", named(type))];
  const { friends, sent } = scripted({
    BlockFriends: shown("05"),
    UnblockFriends: shown("06"),
    RemoveFriends: shown("06"),
  });
  expect(await friends[name](ID.toUpperCase(), options)).toBeUndefined();
  expect(sent).toEqual([[ACTION + method, hex]]);
});

test.each([
  [`1216${PAIR}100e`, "too_many_adds_today"],
  [`1214${PAIR}`, "error"],
  [`1216${PAIR}1063`, "unknown_99"],
])("the reply %s is the refusal %s, with the service's words escaped", async (hex, reason) => {
  const { friends } = scripted({ AddFriends: [hex + text("1a", "no\n\u001b")] });
  const message = expect.stringContaining(String.raw`"no\n\u001b"`);
  await expect(friends.sendRequest(ID)).rejects.toMatchObject({ code: "refused", reason, message });
});

test.each([
  ["block", "BlockFriends", "02"],
  ["unblock", "UnblockFriends", "05"],
  ["remove", "RemoveFriends", "02"],
])("a reply to %s that only names the user proves nothing", async (name, method, type) => {
  const { friends } = scripted({
    SyncFriendData: [roster("t", 2, named(type))],
    [method]: [field("0a", PAIR)],
  });
  await expect(friends[name](ID)).rejects.toMatchObject({ code: "refused", reason: "no_effect" });
});

test.each([
  ["its reply", field("0a", named("06")), 1],
  ["a sync", "", 2],
])("a removal that %s shows resolves, and ends the friendship", async (_, reply, syncs) => {
  const { friends, bodies } = scripted({
    SyncFriendData: [roster("t", 2, named("02")), roster("u", 2)],
    RemoveFriends: [reply],
  });
  await friends.sync();
  await friends.remove(ID);
  expect([await friends.list(), bodies("SyncFriendData").length]).toEqual([[], syncs]);
});

test.each([
  ["mode 1 that leaves them out", "0a021001", 1],
  ["mode 1 that lists them as ignored", `0a021001${field("12", named("03"), "6801")}`, 0],
  ["mode 2", "0a021002", 0],
  ["mode 3", "0a021003", 0],
  ["no mode", "0a00", 0],
])("after an incoming list of %s, the right requests are left", async (_, reply, left) => {
  const first = scripted({ IncomingFriendSync: [`0a021002${field("12", named("03"))}`] });
  await first.friends.sync();
  const { friends } = scripted({ IncomingFriendSync: [reply] }, first.dataStore);
  await friends.sync();
  expect(await friends.receivedRequests()).toHaveLength(left);
  expect((await friends.stored()).snapshot.received).toHaveLength(left);
});

test("profiles without ids are a protocol error, and nobody is called not found", async () => {
  const { friends } = scripted({ GetSnapchatterPublicInfo: [field("0a", text("12", "sample_a"))] });
  await expect(friends.getUsers([ID])).rejects.toMatchObject({ code: "protocol" });
});

test("a confirmation that holds little more than the id keeps the name that we knew", async () => {
  const { friends } = scripted({
    IncomingFriendSync: [field("12", named("03"))],
    AddFriends: [field("0a", PAIR, "2002")],
  });
  await friends.sync();
  await friends.acceptRequest(ID);
  expect(await friends.snapshot()).toEqual({
    mutuals: [{ userId: ID, username: "sample_a", friendType: "mutual" }],
    received: [],
    sent: [],
  });
});

test("getUsers sends raw ids, and reads a whole profile", async () => {
  const bitmoji = field("42", text("0a", "a"), text("12", "b"), text("1a", "c"), text("22", "d"));
  const names = [
    text("12", "first"),
    text("1a", "A"),
    "20012801",
    text("32", "pro"),
    text("3a", "now"),
  ];
  const { friends, sent } = scripted({
    GetSnapchatterPublicInfo: [field("0a", field("0a", RAW), ...names, bitmoji, "4803")],
  });
  expect(await friends.getUsers([ID])).toStrictEqual([
    {
      userId: ID,
      username: "now",
      mutableUsername: "now",
      displayName: "A",
      isOfficial: true,
      isPopular: true,
      snapProId: "pro",
      profileTier: 3,
      bitmojiPublicInfo: {
        bitmojiAvatarId: "a",
        bitmojiSelfieId: "b",
        bitmojiSceneId: "c",
        bitmojiBackgroundId: "d",
      },
    },
  ]);
  expect(sent).toEqual([
    ["/com.snapchat.atlas.gw.AtlasGw/GetSnapchatterPublicInfo", `0a10${RAW}1001`],
  ]);
});

test("search sends a fresh session id, skips other results, and gives each user once", async () => {
  const user = field("1a", field("12", text("0a", ID.toUpperCase()), text("1a", "sample_a")));
  const { friends, bodies } = scripted({
    search: [field("0a", field("1a", "0a00"), user) + field("0a", user)],
  });
  expect(await friends.search(" sam ")).toStrictEqual([{ userId: ID, username: "sample_a" }]);
  await friends.search("sam");
  const [first, second] = bodies("/search/search");
  expect(first).toMatch(/^0a0373616d10151a052a010238143224[0-9a-f]{72}$/);
  expect(second).not.toBe(first);
});
