import { describe, expect, test, vi } from "vitest";
import { read, setUp, signedIn } from "../test/holder.ts";

test("ends the session at the service, deletes only its key, and frees the store", async () => {
  const { service, session, dataStore } = await signedIn();
  const exported = await session.exportSession();
  await dataStore.set("local_other", Uint8Array.of(1));
  await session.logout();
  expect(await dataStore.keys()).toEqual(["local_other"]);
  expect([
    session.getAuthState(),
    session.self,
    session.getAuthToken(),
    session.hasEverLoggedIn(),
  ]).toEqual([0, undefined, "", true]);
  await expect(session.exportSession()).rejects.toMatchObject({ code: "sign_in_required" });

  await session.importSession(exported);
  await expect(session.authenticate()).rejects.toMatchObject({ code: "sign_in_required" });
  await session.importSession(service.session("sample_b"));
  await session.authenticate();
  expect(session.self.username).toBe("sample_b");
});

test("is safe before any sign-in", async () => {
  const { service, open } = await setUp();
  await open().logout();
  expect(service.count()).toBe(0);
});

test("keeps the session if the service cannot be told, unless forced", async () => {
  const { service, session, dataStore } = await signedIn();
  service.failNext("logout", { type: "cut" }, { times: 2 });
  await expect(session.logout()).rejects.toMatchObject({ code: "network" });
  await read(session);
  await session.logout(true);
  expect(await dataStore.keys()).toEqual([]);
});

test("clears a damaged record when forced", async () => {
  const { open, dataStore } = await setUp();
  await dataStore.set("cookie_jar", Buffer.from("{"));
  await expect(open().logout()).rejects.toMatchObject({ code: "store" });
  await open().logout(true);
  expect(await dataStore.keys()).toEqual([]);
});

test("stays logged out when a mint was under way", async () => {
  const { service, session, dataStore } = await signedIn({ rotateCookies: true });
  const hold = service.holdNext("mint");
  const minting = session.refreshAuthToken().catch((error) => error);
  await hold.arrived;
  await session.logout();
  hold.release();
  expect([(await minting).code, session.isAuthenticated(), await dataStore.keys()]).toEqual([
    "sign_in_required",
    false,
    [],
  ]);
});

test("is not undone by another process's mint", async () => {
  const { service, session, open, dataStore } = await signedIn({ rotateCookies: true });
  const hold = service.holdNext("mint");
  const minting = open()
    .authenticate()
    .catch(() => {});
  await hold.arrived;
  await session.logout();
  hold.release();
  await minting;
  expect(await dataStore.keys()).toEqual([]);
});

test("never sends a call that was at the gate as the next account", async () => {
  const gate = vi.fn(async () => {});
  const { service, session } = await signedIn({}, { gate });
  gate.mockImplementationOnce(async () => {
    await session.logout();
    await session.importSession(service.session("sample_b"));
    await session.authenticate();
  });
  await expect(read(session)).rejects.toMatchObject({ code: "sign_in_required" });
  expect(service.count("IncomingFriendSync")).toBe(0);
});

test("is not undone by a write that had read a three-method store before it", async () => {
  const values = new Map();
  const dataStore = {
    get: async (key) => values.get(key),
    set: vi.fn(async (key, value) => void values.set(key, value)),
    delete: async (key) => void values.delete(key),
  };
  const { service, session } = await signedIn({}, { dataStore });
  // A reply that clears no cookie, so that nothing else waits for the write.
  service.failNext("logout", { type: "http", status: 200 });
  const ended = new Promise((resolve) => session.onSessionEnd(resolve));
  let leaving;
  dataStore.set.mockImplementationOnce(async (key, value) => {
    leaving = session.logout();
    await ended;
    await new Promise(setImmediate);
    values.set(key, value);
  });
  await session.whoAmI();
  await leaving;
  expect([...values.keys()]).toEqual([]);
});

test("forget() ends the session here alone, and tells the listeners that remain", async () => {
  const { service, session, open, dataStore } = await signedIn();
  const [kept, removed] = [vi.fn(), vi.fn()];
  session.onSessionEnd(kept);
  session.onSessionEnd(removed)();
  expect(await open().storedUserId()).toBe(session.self.userId);
  await session.forget();
  expect([kept.mock.calls.length, removed.mock.calls.length, service.count()]).toEqual([1, 0, 0]);
  expect([await dataStore.keys(), await session.storedUserId()]).toEqual([[], undefined]);
});

describe("a session that has left the store", () => {
  const signInAs = (name) => async (other, service) => {
    await other.forget();
    await other.importSession(service.session(name), { verify: true });
  };

  test.each([
    ["is deleted", (other) => other.forget(), "session_gone"],
    ["gives way to another account's", signInAs("sample_b"), "account_changed"],
    ["is deleted, and then signed in again", signInAs("sample_a"), "session_gone"],
  ])("ends once, with the reason, when it %s", async (_how, leave, reason) => {
    const { service, session, open } = await signedIn();
    const ended = vi.fn();
    session.onSessionEnd(ended);
    await session.checkSession();
    await leave(open(), service);
    const error = { code: "sign_in_required", reason };
    await expect(session.checkSession()).rejects.toMatchObject(error);
    await expect(session.checkSession()).rejects.toMatchObject(error);
    expect([session.getAuthToken(), session.self]).toEqual(["", undefined]);
    expect(ended.mock.calls).toMatchObject([[error]]);
  });

  test("is noticed by a mint too, and the next call takes up the holder's new session", async () => {
    const { service, session, open } = await signedIn();
    const ended = vi.fn();
    session.onSessionEnd(ended);
    await signInAs("sample_a")(open(), service);
    service.expireBearers();
    await expect(read(session)).rejects.toMatchObject({ code: "sign_in_required" });
    await read(session);
    await session.checkSession();
    expect(ended).toHaveBeenCalledOnce();
  });

  test.each([{}, { verify: true }])("is not one that an import %j renewed", async (options) => {
    const { service, session, open } = await signedIn();
    const other = open();
    await other.importSession(service.session("sample_a", { fresh: true }), options);
    await session.checkSession();
    await other.authenticate();
    await session.checkSession();
    expect(session.isAuthenticated()).toBe(true);
  });
});
