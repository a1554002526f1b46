import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { matchRule } from "./match.ts";
import { RECOMMENDED_THROTTLE_RULES } from "./recommended.ts";
import { checkRules } from "./rules.ts";

const ADD = "https://web.snapchat.com/snapchat.friending.server.FriendAction/AddFriends";
const BLOCK = "https://web.snapchat.com/snapchat.friending.server.FriendAction/BlockFriends";
const CHATS = "https://web.snapchat.com/messagingcoreservice.MessagingCoreService/QueryMessages";

it.each([
  ["snapchat.friending.server.FriendAction/AddFriends", ["/JzFriendAction/", 1500, 1]],
  ["snapchat.friending.server.FriendRequests/IncomingFriendSync", ["/FriendRequests/", 1500, 1]],
  ["com.snapchat.atlas.gw.AtlasGw/SyncFriendData", ["/AtlasGw/SyncFriendData", 5000, 1]],
  [
    "com.snapchat.atlas.gw.AtlasGw/GetSnapchatterPublicInfo",
    ["/AtlasGw/GetSnapchatterPublicInfo", 100, 10],
  ],
  ["search/search", ["/search/search", 300, 1]],
  ["web-calling-api/graphql", undefined],
])("finds the recommended rule for /%s", (path, expected) => {
  const rules = checkRules({ rules: RECOMMENDED_THROTTLE_RULES });
  const rule = matchRule(rules, `https://web.snapchat.com/${path}`);
  expect(rule && [rule.match, rule.minIntervalMs, rule.burst]).toEqual(expected);
});

it.each([
  ["server.FriendAction/Add", ADD, true],
  ["/FriendAction/AddFriends", ADD, true],
  ["/JzFriendAction/BlockFriends", BLOCK, true],
  ["/AtlasGw/AddFriends", ADD, true],
  ["/AtlasGw/", BLOCK, false],
  ["/aws.api.snapchat.com/snapchat.messaging.MessagingCoreService/Query", CHATS, true],
  ["/jzfriendaction/", ADD, false],
  ["", ADD, true],
  [/^\/FriendAction\/(Add|Block)Friends$/, BLOCK, true],
  [/addfriends/i, ADD, true],
  [/AddFriends/g, ADD, true],
  [/AddFriends/y, ADD, true],
  [runInNewContext("/AddFriends/"), ADD, true],
])("matches %s against %s every time: %s", (match, url, expected) => {
  const rules = checkRules({ rules: [{ match, minIntervalMs: 1 }] });
  expect([1, 2, 3].map(() => matchRule(rules, url) !== undefined)).toEqual(Array(3).fill(expected));
});
