import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { describe, expect, it } from "vitest";
import { bytes, hex, ID } from "../test/hex.ts";
import * as proto from "./index.ts";

const methods = { ...proto };
const pair = proto.toPairId(ID);
const wrapped = proto.toWrappedId(ID);
const RAW = "00112233445546778899aabbccddeeff";
const PAIR = "12 097746554433221100 11ffeeddccbbaa9988";
const WRAPPED = `12 0a10${RAW}`;
const TEXT = `24${Buffer.from(ID).toString("hex")}`;
const ABOVE_2_53 = "8180808080808010";
const target = { targets: [{ id: pair }] };

// In each table the rows above the gap are the vectors of docs/protocol.md; the rest are spelled
// out from its field tables.
const requests = [
  ["syncFriendData", { outgoing: { since: { case: "token", value: "" } } }, "2a020a00"],
  [
    "addFriends",
    { page: "dweb_add_friend", targets: [{ id: pair, source: 2 }] },
    "0a0f647765625f6164645f667269656e6412160a1209774655443322110011ffeeddccbbaa99881002",
  ],
  ["ignoreFriends", target, "0a140a1209774655443322110011ffeeddccbbaa9988"],
  [
    "getSnapchatterPublicInfo",
    { ids: [proto.toBytesId(ID)], source: 1 },
    "0a1000112233445546778899aabbccddeeff1001",
  ],
  [
    "syncConversations",
    { self: wrapped, token: new TextEncoder().encode("useV4"), options: {}, flag: 1 },
    "0a120a1000112233445546778899aabbccddeeff1205757365563422002801",
  ],

  ["incomingFriendSync", {}, ""],
  ["removeFriends", target, `0a14 0a${PAIR}`],
  ["blockFriends", target, `0a14 0a${PAIR}`],
  ["unblockFriends", target, `0a14 0a${PAIR}`],
  [
    "search",
    { query: "abc", origin: 21, options: { sections: [2], count: 20 }, sessionId: ID },
    `0a03616263 1015 1a05 2a0102 3814 32${TEXT}`,
  ],
  [
    "queryConversations",
    { self: wrapped, pageSize: 50, oldest: { timestamp: 7n, id: wrapped }, token: bytes("ff") },
    `0a${WRAPPED} 1832 2216 0807 12${WRAPPED} 2a01ff`,
  ],
  [
    "batchDeltaSync",
    { items: [{ conversation: wrapped, self: wrapped, otherParticipant: wrapped, flag: 1 }] },
    `0a3e 12${WRAPPED} 22${WRAPPED} 32${WRAPPED} 3801`,
  ],
  [
    "queryMessages",
    { cursor: 2n ** 53n + 1n, conversation: wrapped, count: 100, self: wrapped },
    `08${ABOVE_2_53} 12${WRAPPED} 1864 22${WRAPPED}`,
  ],
];

const replies = [
  [
    "syncFriendData",
    {
      outgoing: {
        metadata: { newToken: "t1", syncType: 2 },
        friends: [{ id: pair, username: "sample_a", linkType: 2, added: 1700000000000n }],
      },
    },
    "0a310a060a027431100212270a1209774655443322110011ffeeddccbbaa9988120873616d706c655f6120023080d095ffbc31",
  ],
  [
    "addFriends",
    { failures: [{ id: pair, reason: 14 }] },
    "12160a1209774655443322110011ffeeddccbbaa9988100e",
  ],

  [
    "blockFriends",
    {
      successes: [
        {
          displayName: "a",
          addedBack: 1n,
          bitmojiAvatarId: "b",
          bitmojiSelfieId: "c",
          storyMuted: true,
          plusSubscriber: true,
          legacyUsername: "d",
        },
      ],
      message: "e",
    },
    "0a15 1a0161 3801 520162 5a0163 800101 900201 a2020164 1a0165",
  ],
  [
    "incomingFriendSync",
    {
      incoming: [
        {
          id: pair,
          username: "a",
          displayName: "b",
          linkType: 3,
          added: 2n ** 64n - 1n,
          subtext: "c",
          ignored: true,
        },
      ],
    },
    `122c 0a${PAIR} 120161 1a0162 2003 28ffffffffffffffffff01 420163 6801`,
  ],
  [
    "getSnapchatterPublicInfo",
    {
      users: [
        {
          id: bytes(RAW),
          username: "a",
          displayName: "b",
          official: true,
          popular: true,
          snapProId: "c",
          mutableUsername: "d",
          bitmoji: { avatarId: "e", selfieId: "f", sceneId: "g", backgroundId: "h" },
          profileTier: 3,
        },
      ],
    },
    `0a32 0a10${RAW} 120161 1a0162 2001 2801 320163 3a0164 420c 0a0165 120166 1a0167 220168 4803`,
  ],
  [
    "search",
    {
      sections: [
        {
          title: "t",
          type: 2,
          results: [{ user: { id: ID, displayName: "a", username: "b", mutableUsername: "c" } }],
        },
      ],
    },
    `0a38 0a0174 1002 1a31 122f 0a${TEXT} 120161 1a0162 6a0163`,
  ],
  [
    "syncConversations",
    {
      entries: [
        {
          conversation: { id: wrapped, version: 9n },
          lastEvent: 5n,
          deleted: true,
          participants: [wrapped],
          type: 1,
          title: "t",
        },
      ],
      token: bytes("ff"),
      incomplete: true,
    },
    `0a35 0a16 0a${WRAPPED} 1009 1805 2001 3a${WRAPPED} 4001 4a0174 1201ff 2801`,
  ],
  [
    "queryConversations",
    { entries: [{}], noMore: true, token: bytes("ff"), oldest: { timestamp: 7n } },
    "0a00 1001 1a01ff 2202 0807",
  ],
  [
    "batchDeltaSync",
    {
      results: [
        {
          outcome: {
            case: "success",
            value: {
              conversation: { id: wrapped },
              messages: [{ id: 1n }],
              entry: {},
              conversationInfo: { id: wrapped },
            },
          },
        },
        { outcome: { case: "failure", value: { conversation: wrapped, retryable: true } } },
        { outcome: { case: "upToDate", value: {} } },
      ],
    },
    `0a34 0a32 1a14 0a${WRAPPED} 22020801 3200 4214 0a${WRAPPED} 0a18 1216 0a${WRAPPED} 1801 0a02 1a00`,
  ],
  [
    "queryMessages",
    {
      messages: [
        {
          id: 2n ** 53n + 1n,
          sender: wrapped,
          envelope: bytes("1001"),
          metadata: { created: 5n, conversationVersion: 6n },
        },
      ],
      noMore: true,
    },
    `0a27 08${ABOVE_2_53} 12${WRAPPED} 22021001 3204 0805 5806 1001`,
  ],
];

describe("literal bytes", () => {
  it.each(requests)("writes and reads the request of %s", (name, init, wire) => {
    const { input, encode } = methods[name];
    expect(hex(encode(init))).toBe(hex(bytes(wire)));
    expect(fromBinary(input, bytes(wire))).toEqual(create(input, init));
  });

  it.each(replies)("reads and writes the reply of %s", (name, init, wire) => {
    const { output, decode } = methods[name];
    expect(decode(bytes(wire))).toEqual(create(output, init));
    expect(hex(toBinary(output, create(output, init)))).toBe(hex(bytes(wire)));
  });
});

it("gives each call its path, protocol and kind", () => {
  const rows = requests.map(
    ([name]) => `${methods[name].path} ${methods[name].protocol} ${methods[name].kind}`,
  );
  expect(rows.sort()).toEqual([
    "/com.snapchat.atlas.gw.AtlasGw/GetSnapchatterPublicInfo grpc-web read",
    "/com.snapchat.atlas.gw.AtlasGw/SyncFriendData grpc-web read",
    "/messagingcoreservice.MessagingCoreService/BatchDeltaSync grpc-web read",
    "/messagingcoreservice.MessagingCoreService/QueryConversations grpc-web read",
    "/messagingcoreservice.MessagingCoreService/QueryMessages grpc-web read",
    "/messagingcoreservice.MessagingCoreService/SyncConversations grpc-web read",
    "/search/search protobuf read",
    "/snapchat.friending.server.FriendAction/AddFriends grpc-web mutation",
    "/snapchat.friending.server.FriendAction/BlockFriends grpc-web mutation",
    "/snapchat.friending.server.FriendAction/IgnoreFriends grpc-web mutation",
    "/snapchat.friending.server.FriendAction/RemoveFriends grpc-web mutation",
    "/snapchat.friending.server.FriendAction/UnblockFriends grpc-web mutation",
    "/snapchat.friending.server.FriendRequests/IncomingFriendSync grpc-web read",
  ]);
  expect(proto.services.flatMap((service) => service.methods)).toHaveLength(12);
});

describe("a reply from a newer or careless service", () => {
  const friend = (wire) => proto.addFriends.decode(bytes(wire)).successes[0];

  it("skips unknown fields of every wire type", () => {
    const unknown = "a00601 a9060102030405060708 b20602ffff bd0601020304";
    expect(friend(`0a1b ${unknown} 120161 ${unknown}`)?.username).toBe("a");
  });

  it("keeps an unknown enum value", () => {
    expect(friend("0a02 2063")?.linkType).toBe(99);
  });

  it("replaces bad UTF-8 and reads on", () => {
    expect(friend("0a07 1a0361ff62 2002")).toMatchObject({ displayName: "a\ufffdb", linkType: 2 });
  });

  it("is lenient about UTF-8 in every file", () => {
    const files = Object.values(proto).filter((value) => value.kind === "file");
    const fields = (message) => [...message.fields, ...message.nestedMessages.flatMap(fields)];
    const all = files.flatMap((file) => file.messages).flatMap(fields);
    expect(all.length).toBeGreaterThan(100);
    expect(all.filter((field) => field.utf8Validation)).toEqual([]);
  });

  it("keeps the other messages of a page when one envelope is broken", () => {
    const { messages } = proto.queryMessages.decode(bytes("0a04 220222ff 0a04 22021001"));
    expect(messages.map(({ envelope }) => proto.readEnvelope(envelope).kind)).toEqual([
      "unknown",
      "chat",
    ]);
  });

  it("throws on a reply that is cut short", () => {
    expect(() => proto.syncFriendData.decode(bytes("0a310a060a0274"))).toThrow();
  });
});

it("names refusals", () => {
  expect([0, 14, 31, 99].map(proto.refusalName)).toEqual([
    "error",
    "too_many_adds_today",
    "cannot_block_self",
    undefined,
  ]);
});
