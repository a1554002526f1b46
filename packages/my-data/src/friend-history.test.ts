import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderOf, person } from "../test/downloads.ts";
import { friendHistory, groupDownloads, openMyData, orderSnapshots } from "./index.ts";

const year = (number) => new Date(Date.UTC(number, 0));
const SECTIONS = ["friends", "sentRequests", "receivedRequests", "blocked", "deleted"];
const lists = (some) => ({ ...Object.fromEntries(SECTIONS.map((name) => [name, []])), ...some });
const snapshot = (some, made, datedBy = "name") => ({
  lists: lists(some),
  madeAt: year(made),
  datedBy,
});
const between = (before, now) =>
  friendHistory([snapshot(before, 2024), snapshot(now, 2025)]).changes;

test("labels each date as the file does, and invents none", () => {
  const dates = { addedAt: year(2020), changedAt: year(2023) };
  const friends = [{ username: "b", ...dates }, { username: "undated" }];
  const deleted = [
    { username: "c" },
    { username: "d", addedAt: year(2021) },
    { username: "e", ...dates },
  ];
  expect(friendHistory([snapshot({ friends, deleted }, 2025)]).changes).toStrictEqual([
    {
      at: year(2023),
      dateLabel: "Last Modified Timestamp",
      type: "friend:removed",
      user: { username: "e" },
    },
    {
      at: year(2021),
      dateLabel: "Creation Timestamp",
      type: "friend:removed",
      user: { username: "d" },
    },
    {
      at: year(2020),
      dateLabel: "Creation Timestamp",
      type: "friend:added",
      user: { username: "b" },
    },
    { type: "friend:removed", user: { username: "c" } },
  ]);
});

test("counts up to the number of friends in the download, the undated among them", () => {
  const friends = [{ addedAt: year(2022) }, {}, { addedAt: year(2020) }];
  expect(friendHistory([snapshot({ friends }, 2025)]).counts).toEqual([
    { at: year(2020), count: 2 },
    { at: year(2022), count: 3 },
    { at: year(2025), count: 3 },
  ]);
});

test.each([
  ["", "friends", ["friend:added"]],
  ["friends", "deleted", ["friend:removed"]],
  ["friends", "blocked", ["friend:removed", "user:blocked by holder"]],
  ["", "receivedRequests", ["request:received"]],
  ["receivedRequests", "", ["request:cancelled"]],
  ["receivedRequests", "friends", ["friend:added"]],
  ["receivedRequests", "blocked", ["user:blocked by holder"]],
  ["", "sentRequests", ["request:sent by holder"]],
  ["sentRequests", "friends", ["friend:added", "request:accepted"]],
  ["sentRequests", "friends sentRequests", ["friend:added"]],
  ["sentRequests", "", []],
  ["blocked", "", ["user:unblocked"]],
  ["friends", "friends deleted", []],
])("from %j to %j is %j", (before, now, expected) => {
  const having = (names, username) =>
    Object.fromEntries(names.split(" ").map((name) => [name, [{ username }]]));
  const changes = between(having(before, "Sample_B"), having(now, "sample_b"));
  expect(changes.map(({ type, by }) => (by ? `${type} by ${by}` : type))).toEqual(expected);
});

test("dates a change by the two downloads, and gives a renamed friend's former name", () => {
  const named = (displayName) => ({ friends: [{ username: "b", displayName, source: "x" }] });
  expect(between(named("Old"), named("New"))).toStrictEqual([
    {
      at: year(2025),
      after: year(2024),
      type: "user:renamed",
      user: { username: "b", displayName: "New" },
      previous: { username: "b", displayName: "Old" },
    },
  ]);
});

test.each([
  ["between the two", new Date("2024-06-01"), new Date("2024-06-01"), "Creation Timestamp"],
  ["before the older", year(2020), year(2025), undefined],
  ["after the newer", year(2026), year(2025), undefined],
])("dates an addition whose own date is %s", (_, addedAt, at, dateLabel) => {
  const [change] = between({}, { friends: [{ username: "b", addedAt }] });
  expect([change.at, change.dateLabel]).toEqual([at, dateLabel]);
});

test("spans many downloads, newest first", () => {
  const having = (...names) => ({ friends: names.map((username) => ({ username })) });
  const { changes, counts } = friendHistory([
    snapshot(having("b"), 2023),
    snapshot(having("b", "c"), 2024),
    snapshot(having("c"), 2025),
  ]);
  expect(changes).toMatchObject([
    { type: "friend:removed", user: { username: "b" }, after: year(2024), at: year(2025) },
    { type: "friend:added", user: { username: "c" }, after: year(2023), at: year(2024) },
  ]);
  expect(counts.map(({ count }) => count)).toEqual([1, 2, 1]);
});

/** The snapshots of lone files, each of which was copied later than the one before. */
async function snapshotsOf(files) {
  const folder = folderOf(files);
  const snapshots = [];
  for (const [n, name] of Object.keys(files).entries()) {
    utimesSync(join(folder, name), 1.8e9 + n, 1.8e9 + n);
    snapshots.push(...(await (await openMyData(join(folder, name))).friendSnapshots()));
  }
  return snapshots;
}

const OLDER = { Friends: [person("sample_b")] };
const added = { "Creation Timestamp": "2024-05-06 07:08:09 UTC" };
const NEWER = { Friends: [person("sample_b"), person("sample_c", added)] };
const UNDATED = { Friends: [{ Username: "sample_b" }] };

test.each([
  ["contents", { "a/friends.json": NEWER, "b/friends.json": OLDER }],
  ["contents", { "a/friends.json": NEWER, "mydata~1710000000/json/friends.json": OLDER }],
  ["name", { "mydata~1767225600/friends.json": NEWER, "mydata~1710000000000/friends.json": OLDER }],
])("tells the older by its %s, although it was copied last", async (expected, files) => {
  const { ordered, by } = orderSnapshots(await snapshotsOf(files));
  expect([by, friendHistory(ordered).changes]).toMatchObject([
    expected,
    [
      {
        type: "friend:added",
        user: { username: "sample_c" },
        at: new Date("2024-05-06T07:08:09Z"),
      },
    ],
  ]);
});

test("keeps the order given where nothing else tells, and then gives no dates", async () => {
  const given = await snapshotsOf({ "a/friends.json": { Friends: [] }, "b/friends.json": UNDATED });
  const { ordered, by } = orderSnapshots(given.reverse());
  expect([by, friendHistory(ordered)]).toStrictEqual([
    "order given",
    { changes: [{ type: "friend:removed", user: { username: "sample_b" } }], counts: [] },
  ]);
});

test("groups paths by the time in their own names", () => {
  const [a, a2] = ["x/mydata~1767225600000.zip", "y/mydata~1767225600000-2 (1).zip"];
  const [b, lone] = ["mydata~1700000000/", "mydata~1767225600000/json/friends.json"];
  expect(groupDownloads([a2, "old.zip", b, a, "new.zip", lone])).toEqual([
    [a2, a],
    ["old.zip"],
    [b],
    ["new.zip"],
    [lone],
  ]);
});
