import { expect, test } from "vitest";
import { id, service, start, useEmulator } from "../test/emulated.ts";
import { scripted } from "../test/scripted.ts";

useEmulator();

const nobody = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, "0")}`;

test("getUsers gives one record for each id, in order, 32 ids a call", async () => {
  const { friends } = await start();
  const [friend, unknown] = [id("sample_friend"), Array.from({ length: 32 }, (_, n) => nobody(n))];
  const users = await friends.getUsers([friend.toUpperCase(), ...unknown, friend]);
  expect(users.map(({ userId }) => userId)).toEqual([friend, ...unknown, friend]);
  expect(users[0]).toMatchObject({ username: "sample_friend", displayName: "Sample Friend" });
  expect(users[1]).toEqual({ userId: unknown[0], username: "", notFound: true });
  expect(service.count("GetSnapchatterPublicInfo")).toBe(2);
});

test("a cached profile is a copy, and is fetched again only with refresh", async () => {
  const { friends } = await start();
  const nameOf = async (options) =>
    (await friends.getUsers([id("sample_friend")], options))[0].displayName;
  (await friends.getUsers([id("sample_friend")]))[0].displayName = "Changed";
  service.as("sample_friend").rename("Renamed");
  expect([await nameOf(), await nameOf({ refresh: true }), await nameOf()]).toEqual([
    "Sample Friend",
    "Renamed",
    "Renamed",
  ]);
  expect(service.count("GetSnapchatterPublicInfo")).toBe(2);
});

test("the cache keeps the 10,000 last used, and a longer list is still answered whole", async () => {
  const { friends, sent } = scripted();
  const ids = Array.from({ length: 10_002 }, (_, n) => nobody(n));
  expect((await friends.getUsers(ids)).map(({ userId }) => userId)).toEqual(ids);
  const callsFor = async (n) => {
    sent.length = 0;
    await friends.getUsers([nobody(n)]);
    return sent.length;
  };
  expect([await callsFor(2), await callsFor(1), await callsFor(2), await callsFor(3)]).toEqual([
    0, 1, 0, 1,
  ]);
});

test("search finds a user, and a blank query or an empty list makes no request", async () => {
  const { friends } = await start();
  expect([
    await friends.search(""),
    await friends.search(" \t\n"),
    await friends.getUsers([]),
  ]).toEqual([[], [], []]);
  expect(service.count()).toBe(0);
  expect(await friends.search("sample_stranger")).toMatchObject([
    { userId: id("sample_stranger") },
  ]);
});
