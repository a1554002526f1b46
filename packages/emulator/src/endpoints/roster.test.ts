import { incomingFriendSync, syncFriendData } from "@snapcap/proto";
import { expect, it } from "vitest";
import { frame, signIn, start } from "../../test/wire-client.ts";

it("gives the whole roster, the holder's own record included, for an empty token", async () => {
  const service = await start();
  const { syncType, types, ids } = await (await signIn(service)).sync();
  expect(syncType).toBe(2);
  expect(types).toEqual({ sample_a: 2, sample_b: 2, sample_c: 2, sample_d: 2, sample_f: 3 });
  expect(ids).toContain(service.as("sample_a").userId);
});

it("answers the published request bytes with a message frame and a trailer frame", async () => {
  const client = await signIn(await start({ accounts: [{ username: "sample_a" }] }));
  const { body, headers } = await client.post(
    syncFriendData.path,
    frame(Buffer.from("2a020a00", "hex")),
  );
  expect(headers["content-type"]).toBe("application/grpc-web+proto");
  expect(body[0]).toBe(0);
  expect(body.subarray(5 + body.readUInt32BE(1)).toString("latin1")).toBe(
    "\x80\0\0\0\x0fgrpc-status:0\r\n",
  );
});

it("gives only what changed for a token, and the same again if the reply was lost", async () => {
  const service = await start();
  const client = await signIn(service);
  const { token } = await client.sync();
  expect(await client.sync(token)).toMatchObject({ syncType: 1, friends: [] });

  service.as("sample_b").unfriend("sample_a");
  service.as("sample_f").acceptRequest("sample_a");
  service.as("sample_c").rename("Renamed");
  service.as("sample_g").rename("A stranger");
  const delta = await client.sync(token);
  expect(delta.types).toEqual({ sample_b: 6, sample_c: 2, sample_f: 2 });
  expect(delta.friends.map((friend) => friend.displayName)).toContain("Renamed");
  expect((await client.sync(token)).types).toEqual(delta.types);
  expect((await client.sync(delta.token)).friends).toEqual([]);
  expect((await client.sync()).types).not.toHaveProperty("sample_b");
});

it("answers in full for a token that is not this account's, or when told to", async () => {
  const service = await start();
  const [a, b] = [await signIn(service), await signIn(service, "sample_b")];
  const { token } = await a.sync();
  expect((await b.sync(token)).syncType).toBe(2);
  expect((await a.sync("nonsense")).syncType).toBe(2);
  service.configure({ alwaysFullSync: true });
  expect((await a.sync(token)).syncType).toBe(2);
});

it("refuses a sync that leaves the token out", async () => {
  const client = await signIn(await start());
  await expect(client.call(syncFriendData, { outgoing: {} })).rejects.toThrow("grpc 3");
});

it("lists open, ignored and accepted adds, and drops withdrawn ones", async () => {
  const names = ["open", "ignored", "accepted", "withdrawn"];
  const service = await start({
    accounts: names.map((username) => ({ username, sent: ["sample_a"] })),
  });
  service.as("sample_a").rejectRequest("ignored");
  service.as("sample_a").acceptRequest("accepted");
  service.as("withdrawn").cancelRequest("sample_a");
  const { incoming } = await (await signIn(service)).call(incomingFriendSync);
  expect(incoming).toMatchObject([
    {
      username: "open",
      linkType: 3,
      ignored: false,
      added: 1700000000000n,
      subtext: "By username",
    },
    { username: "ignored", linkType: 3, ignored: true },
    { username: "accepted", linkType: 2 },
  ]);
});

it("serves 50,000 friends, and then a delta of one", async () => {
  const friends = Array.from({ length: 50_000 }, (_, index) => `sample_${index}`);
  const service = await start({ accounts: [{ username: "sample_a", friends }] });
  const client = await signIn(service);
  const { token, ids } = await client.sync();
  expect(new Set(ids).size).toBe(50_001);
  service.as("sample_7").unfriend("sample_a");
  expect((await client.sync(token)).types).toEqual({ sample_7: 6 });
});
