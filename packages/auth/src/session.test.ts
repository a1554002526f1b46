import { inspect } from "node:util";
import { addFriends, toPairId } from "@snapcap/proto";
import { expect, test, vi } from "vitest";
import { methodsSeen, read, recordIn, setUp, signedIn } from "../test/holder.ts";

test.each([false, true])(
  "mints and learns whose session it is (ticket redirect: %s)",
  async (ticketRedirect) => {
    const { service, open } = await setUp({ ticketRedirect });
    const session = open();
    await session.importSession(service.session("sample_a"));
    expect([service.count(), session.getAuthState(), session.hasEverLoggedIn()]).toEqual([
      0,
      0,
      false,
    ]);

    const minting = session.authenticate();
    expect(session.getAuthState()).toBe(2);
    await minting;
    expect(session.self).toEqual({
      userId: service.as("sample_a").userId,
      username: "sample_a",
      displayName: "Sample A",
    });
    expect([session.getAuthState(), session.isAuthenticated(), session.hasEverLoggedIn()]).toEqual([
      1,
      true,
      true,
    ]);
  },
);

test("starts warm with the mint alone, and writes nothing", async () => {
  const { service, open, dataStore } = await signedIn();
  const update = vi.spyOn(dataStore, "update");
  const second = open({ credentials: { username: "SAMPLE_A", password: "x" } });
  await second.authenticate();
  expect([methodsSeen(service), second.self.username, update.mock.calls]).toEqual([
    ["mint"],
    "sample_a",
    [],
  ]);
});

test("asks the mint for the account's id, so that another account's cookies go no further", async () => {
  const { service, open } = await signedIn();
  const session = open();
  await session.importSession(service.session("sample_b"));
  await expect(session.authenticate()).rejects.toMatchObject({ code: "wrong_account" });
  expect(methodsSeen(service)).toEqual(["mint"]);
});

test("seeds the missing cookies once, and mints first for a call", async () => {
  const { service, open } = await setUp();
  await open().importSession(
    `${service.session("sample_a", { seeded: false })}\n.snapchat.com\tTRUE\t/\tFALSE\t0\t_ga\tGA1`,
  );
  await read(open());
  await read(open());
  expect(methodsSeen(service)).toEqual([
    "mint",
    "seed",
    "whoami",
    "IncomingFriendSync",
    "mint",
    "IncomingFriendSync",
  ]);
});

test("says what to do when the store is empty, with no request", async () => {
  const { service, open } = await setUp();
  await expect(open().authenticate()).rejects.toMatchObject({
    code: "sign_in_required",
    message: expect.stringContaining("accounts.snapchat.com"),
  });
  expect(service.count()).toBe(0);
});

test("mints once for fifty 401s, and not for one that arrives after the new bearer", async () => {
  const { service, session } = await signedIn();
  service.expireBearers();
  const hold = service.holdNext("IncomingFriendSync");
  const late = read(session);
  await hold.arrived;
  await Promise.all(Array.from({ length: 50 }, () => read(session)));
  hold.release();
  await late;
  expect(service.count("mint")).toBe(1);
});

test("mints again for gRPC status 16, once for each call", async () => {
  const { service, session } = await signedIn();
  service.failNext("IncomingFriendSync", { type: "grpc", status: 16 }, { times: 5 });
  await expect(read(session)).rejects.toMatchObject({ code: "rpc", grpcStatus: 16 });
  expect(methodsSeen(service)).toEqual(["IncomingFriendSync", "mint", "IncomingFriendSync"]);
});

test("sends a mutation again after a 401, and it is applied once", async () => {
  const { service, session } = await signedIn();
  service.expireBearers();
  await session.call(addFriends, {
    page: "dweb_add_friend",
    targets: [{ id: toPairId(service.as("sample_g").userId), source: 2 }],
  });
  expect([service.count("AddFriends"), service.applied("AddFriends")]).toEqual([2, 1]);
});

test("keeps minting for the others when one caller aborts", async () => {
  const { service, open } = await signedIn();
  const [session, hold, controller] = [open(), service.holdNext("mint"), new AbortController()];
  const [gone, staying] = [read(session, controller), read(session)];
  await hold.arrived;
  controller.abort("enough");
  await expect(gone).rejects.toBe("enough");
  hold.release();
  await staying;
  expect(service.count("mint")).toBe(1);
});

test("reports a dead session, and is healed by another program's import", async () => {
  const { service, session, open } = await signedIn();
  service.revokeSession("sample_a");
  await expect(read(session)).rejects.toMatchObject({ code: "sign_in_required" });
  expect([session.isAuthenticated(), session.getAuthToken()]).toEqual([false, ""]);
  await open().importSession(service.session("sample_a"));
  await read(session);
  expect(session.isAuthenticated()).toBe(true);
});

test("goes on without names if who-am-I is down, unless a username must be checked", async () => {
  const { service, open } = await setUp();
  await open().importSession(service.session("sample_a"));
  service.failNext("whoami", { type: "http", status: 500 }, { times: 2 });
  await expect(
    open({ credentials: { username: "sample_a" } }).authenticate(),
  ).rejects.toMatchObject({ code: "rpc" });
  const session = open();
  await session.authenticate();
  expect(session.self).toEqual({ userId: service.as("sample_a").userId });
  await session.authenticate();
  expect(session.self.username).toBe("sample_a");
});

test("takes a page in answer to who-am-I for a dead session", async () => {
  const { service, session } = await signedIn();
  service.failNext("whoami", { type: "html" });
  await expect(session.whoAmI()).rejects.toMatchObject({ code: "sign_in_required" });
});

test("remembers the names that whoAmI finds", async () => {
  const { service, session, dataStore } = await signedIn();
  service.as("sample_a").rename("Renamed");
  await session.whoAmI();
  expect([session.self.displayName, (await recordIn(dataStore)).snapcap.owner.displayName]).toEqual(
    ["Renamed", "Renamed"],
  );
});

test("waits for the holder in state 3, and only when authenticate() finds no live session", async () => {
  const { service, open } = await setUp();
  const states = [];
  const signIn = async ({ credentials }) => {
    states.push(session.getAuthState());
    return service.session(credentials.username);
  };
  const session = open({ signIn, credentials: { username: "sample_a", password: "x" } });
  await expect(read(session)).rejects.toMatchObject({ code: "sign_in_required" });
  await Promise.all([session.authenticate(), session.authenticate()]);
  await session.authenticate();
  service.revokeSession("sample_a");
  await session.authenticate();
  expect([states, session.getAuthState()]).toEqual([[3, 3], 1]);
});

test("keeps the stored session when signIn fails", async () => {
  const { service, open, dataStore } = await signedIn();
  service.failNext("mint", { type: "http", status: 403 });
  const before = await recordIn(dataStore);
  const session = open({ signIn: () => Promise.reject(new Error("closed")) });
  await expect(session.authenticate()).rejects.toMatchObject({
    code: "sign_in_required",
    cause: { message: "closed" },
  });
  expect([await recordIn(dataStore), session.getAuthState()]).toEqual([before, 0]);
});

test("shows no password, cookie or bearer when printed, and stores neither of the two", async () => {
  const { session, dataStore } = await signedIn(
    {},
    { credentials: { password: "hunter2-sample" } },
  );
  const record = await recordIn(dataStore);
  const printed =
    inspect([session, session.transport], { depth: 9, showHidden: true }) +
    JSON.stringify([session, session.transport]);
  const unstored = ["hunter2-sample", session.getAuthToken()];
  for (const secret of [...unstored, ...record.cookies.map(({ value }) => value)])
    expect(printed).not.toContain(secret);
  for (const secret of unstored) expect(JSON.stringify(record)).not.toContain(secret);
});

test("says so when ifAbsent kept a dead session in place of a new file", async () => {
  const { service, session } = await signedIn();
  service.revokeSession("sample_a");
  const message = () => session.authenticate().catch((error) => error.message);
  expect(await message()).not.toContain("ifAbsent");
  await session.importSession(service.session("sample_a"), { ifAbsent: true });
  expect(await message()).toContain("ifAbsent");
});
