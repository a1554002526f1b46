import { inspect } from "node:util";
import { expect, test } from "vitest";
import { FILES, folderOf, person, refused, withFriends } from "../test/downloads.ts";
import { openMyData } from "./index.ts";

const friendsIn = async (file) => (await (await withFriends(file)).friends()).friends;

test("reads each section into its list, and no shortcuts", async () => {
  const data = await withFriends({
    Friends: [person("sample_b")],
    "Friend Requests Sent": [{ Username: "sample_c" }],
    "Blocked Users": [{ Username: "sample_d" }],
    "Deleted Friends": [{ Username: "sample_d" }],
    "Hidden Friend Suggestions": [{ Username: "sample_e" }],
    "Ignored Snapchatters": [{ Username: "sample_f" }],
    "Pending Requests": [{ Username: "sample_g" }],
    Shortcuts: [{ "Shortcut Name": "x", Created: "" }],
  });
  expect(await data.friends()).toStrictEqual({
    friends: [
      {
        username: "sample_b",
        displayName: "Sample b",
        addedAt: new Date("2021-03-04T05:06:07Z"),
        changedAt: new Date("2024-01-02T03:04:05Z"),
        source: "added by username",
      },
    ],
    sentRequests: [{ username: "sample_c" }],
    blocked: [{ username: "sample_d" }],
    deleted: [{ username: "sample_d" }],
    hiddenSuggestions: [{ username: "sample_e" }],
    ignored: [{ username: "sample_f" }],
    receivedRequests: [{ username: "sample_g" }],
  });
  expect([data.skipped, data.account]).toEqual([0, undefined]);
});

test.each([
  ["2021-03-04 05:06:07 UTC", "2021-03-04T05:06:07.000Z"],
  ["2021-3-4 5:6:7 UTC", "2021-03-04T05:06:07.000Z"],
  ["2021-03-04T05:06:07.250Z", "2021-03-04T05:06:07.250Z"],
  ["2021-02-30 05:06:07 UTC", undefined],
  ["2021-03-04 05:06:07 PST", undefined],
  ["1970-01-01 00:00:00 UTC", undefined],
  ["", undefined],
  [null, undefined],
])("keeps a friend whose date is %j, as %s", async (text, iso) => {
  const friends = await friendsIn({
    Friends: [person("sample_b", { "Creation Timestamp": text })],
  });
  expect(friends.map(({ addedAt }) => addedAt?.toJSON())).toEqual([iso]);
});

test("takes names in any case, and an empty list written as null", async () => {
  const file = { friends: [{ username: "sample_b", display_name: "B" }], "Blocked Users": null };
  expect(await friendsIn(file)).toEqual([{ username: "sample_b", displayName: "B" }]);
});

const TEXT = '{"Friends": [{"Username": "sample_b", "Display Name": "Zoë"}]}';
test.each([
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("reads a file that was saved again as %s", async (_, bytes) => {
  expect(await friendsIn(bytes)).toEqual([{ username: "sample_b", displayName: "Zoë" }]);
});

test.each([
  ["UTF-16 with no BOM", Buffer.from(TEXT, "utf16le"), /UTF-16 with no byte-order mark.*UTF-8/],
  ["big-endian UTF-16 with none", Buffer.from(TEXT, "utf16le").swap16(), /no byte-order mark/],
  ["Latin-1", Buffer.from(TEXT, "latin1"), /friends.json in .* older encoding.*Save it as UTF-8/],
  ["Latin-1 with a BOM", Buffer.from(`\xef\xbb\xbf${TEXT}`, "latin1"), /not in the encoding/],
])("names the cause for a file that was saved again as %s", async (_, bytes, cause) => {
  await expect(friendsIn(bytes)).rejects.toMatchObject(refused("config", cause));
});

test("passes over bad records, and counts each once however often it is read", async () => {
  const records =
    '{"Username": "a"}, {"Username": ""}, 7, {"Username": oops}, [], {"Username": "b"}';
  const data = await withFriends(`{"Friends": [${records}]}`);
  await data.friends();
  expect((await data.friends()).friends).toEqual([{ username: "a" }, { username: "b" }]);
  expect(data.skipped).toBe(4);
});

test.each([
  [
    "is cut short",
    '{"Friends": [{"Username": "unspoken"}',
    refused("config", /friends.json in .* cut/),
  ],
  ["has a bad key", "{unspoken: []}", refused("config", /not well-formed/)],
  ["is another service's", { friends: [{ name: "unspoken" }] }, refused("config", /does not hold/)],
  ["has too many lists", `{${'"a":[],'.repeat(100_001)}}`, refused("limit", /100,000 lists/)],
  ["nests too deep", `{"Other": ${"[".repeat(1e5)}`, refused("limit", /32 levels/)],
  ["is too long", { Friends: Array(200_001).fill({ Username: "a" }) }, refused("limit", /200,000/)],
])("refuses a file that %s, and quotes none of it", async (_, file, refusal) => {
  const error = await friendsIn(file).catch((thrown) => thrown);
  expect(error).toMatchObject(refusal);
  expect(inspect(error)).not.toContain("unspoken");
});

test("gives only the two names of the account", async () => {
  const account = {
    "Basic Information": { Username: "sample_a", Name: "", "Registration IP": "192.0.2.1" },
    "Login History": [{ Username: "other" }],
  };
  const data = await openMyData(folderOf({ "json/account.json": account }));
  expect(data.account).toStrictEqual({ username: "sample_a" });
});

test("reads friends beside a broken account.json", async () => {
  const data = await openMyData(folderOf({ ...FILES, "json/account.json": "{" }));
  expect([data.account, (await data.friends()).friends.length, data.skipped]).toEqual([
    undefined,
    1,
    1,
  ]);
});
