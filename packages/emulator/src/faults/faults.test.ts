import { addFriends, REFUSALS, search, syncFriendData, toPairId } from "@snapcap/proto";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { mint, rosterSince, signIn, start } from "../../test/wire-client.ts";

async function setUp(options?) {
  const service = await start(options);
  const client = await signIn(service);
  const request = {
    page: "dweb_add_friend",
    targets: [{ id: toPairId(service.as("sample_g").userId) }],
  };
  return {
    service,
    client,
    request,
    tookEffect: () => service.graph("sample_g").received.length === 1,
  };
}

it.each([
  [{ type: "rate_limit", retryAfter: 7 }, { status: 429, headers: { "retry-after": "7" } }, false],
  [{ type: "rate_limit", retryAfter: "soon" }, { headers: { "retry-after": "soon" } }, false],
  [
    { type: "rate_limit", retryAfter: new Date(0), via: "grpc" },
    {
      status: 200,
      headers: { "grpc-status": "8", "retry-after": "Thu, 01 Jan 1970 00:00:00 GMT" },
    },
    false,
  ],
  [
    { type: "http", status: 503, headers: { "retry-after": "1" }, body: "x" },
    { status: 503, headers: { "retry-after": "1" }, text: "x" },
    false,
  ],
  [
    { type: "grpc", status: 13, message: "é\n\ud800" },
    { headers: { "grpc-status": "13", "grpc-message": "%C3%A9%0A%EF%BF%BD" } },
    false,
  ],
  [{ type: "html" }, { status: 200, text: expect.stringMatching(/^<!DOCTYPE html>/) }, false],
  [{ type: "empty" }, { status: 200, headers: { "grpc-status": "0" }, text: "" }, true],
  [{ type: "empty", applied: false }, { status: 200, text: "" }, false],
])("plays %j once", async (fault, reply, effect) => {
  const { service, client, request, tookEffect } = await setUp();
  service.failNext("AddFriends", fault);
  expect(await client.raw(addFriends, request)).toMatchObject(reply);
  expect(tookEffect()).toBe(effect);
  expect((await client.call(addFriends, request)).successes).toHaveLength(1);
});

it.each([
  ["before", "socket hang up", false],
  ["after", "socket hang up", true],
  ["mid_body", "aborted", true],
])("cuts the connection %s", async (when, message, effect) => {
  const { service, client, request, tookEffect } = await setUp();
  service.failNext("AddFriends", { type: "cut", when });
  await expect(client.raw(addFriends, request)).rejects.toThrow(message);
  expect(tookEffect()).toBe(effect);
});

it("sends garbage that is no message and no bearer", async () => {
  const { service, client } = await setUp();
  for (const method of ["SyncFriendData", "search", "mint"])
    service.failNext(method, { type: "garbage" });
  await expect(client.call(syncFriendData, rosterSince())).rejects.toThrow(/illegal tag/);
  await expect(client.call(search)).rejects.toThrow(/illegal tag/);
  expect((await mint(service, client.cookie)).text.trim()).toMatch(/\s/);
});

it("refuses with each reason, by name or number", async () => {
  const { service, client, request, tookEffect } = await setUp();
  const reasons = [];
  for (const reason of [...REFUSALS.keys(), 99]) {
    service.failNext("AddFriends", { type: "refuse", reason });
    reasons.push((await client.call(addFriends, request)).failures[0].reason);
  }
  expect(reasons).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 16, 17, 20, 31, 99]);
  expect(tookEffect()).toBe(false);
});

it("keeps a refusal for the request that follows a 401", async () => {
  const { service, client, request } = await setUp();
  service.failNext("AddFriends", { type: "refuse", reason: 14 });
  service.expireBearers();
  await expect(client.call(addFriends, request)).rejects.toThrow("http 401");
  expect((await (await signIn(service)).call(addFriends, request)).failures).toHaveLength(1);
});

it("plays faults in order, under any of a method's names, for the account that they name", async () => {
  const { service, client } = await setUp();
  service.failNext(
    "SyncFriendData",
    { type: "http", status: 500 },
    { account: "sample_b", times: Infinity },
  );
  service.failNext("/AtlasGw/SyncFriendData", { type: "http", status: 502 }, { times: 2 });
  service.failNext(syncFriendData.path, { type: "http", status: 503 });
  const other = await signIn(service, "sample_b");
  for (const each of [client, other, client, client, client, other])
    await each.raw(syncFriendData, rosterSince());
  service.clearFaults();
  await other.sync();
  expect(service.requests.slice(2).map(({ status }) => status)).toEqual([
    502, 500, 502, 503, 200, 500, 200,
  ]);
});

it.each([
  ["SyncFriends", { type: "garbage" }, /no method "SyncFriends"/],
  ["mint", { type: "explode" }, /fault.type/],
  ["mint", { type: "delay", ms: -1 }, /fault.ms/],
  ["mint", { type: "rate_limit", retryAfter: "1\r\nx: y" }, /fault.retryAfter/],
  ["SyncFriendData", { type: "refuse", reason: 1 }, /Only a mutation/],
  ["AddFriends", { type: "refuse", reason: "because" }, /too_many_adds_today/],
])("refuses to line up %s with %j", async (method, fault, message) => {
  const service = await start();
  expect(() => service.failNext(method, fault)).toThrow(
    expect.objectContaining({ code: "config", message: expect.stringMatching(message) }),
  );
});

it("sends a reply after the latency and the delay together", async () => {
  const { service, client } = await setUp();
  service.configure({ latencyMs: 50_000 });
  service.failNext("SyncFriendData", { type: "delay", ms: 10_000 });
  const hold = service.holdNext("SyncFriendData");
  const syncing = client.sync();
  await hold.arrived;
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  hold.release();
  await vi.advanceTimersByTimeAsync(59_999);
  expect(vi.getTimerCount()).toBe(1);
  await vi.advanceTimersByTimeAsync(1);
  expect((await syncing).syncType).toBe(2);
});

describe("a held reply", () => {
  it("waits while later ones pass, and shows the world as it was", async () => {
    const { service, client } = await setUp();
    const hold = service.holdNext("SyncFriendData");
    const settled = vi.fn((reply) => reply);
    const held = client.sync().then(settled);
    await hold.arrived;
    service.as("sample_b").unfriend("sample_a");
    expect((await client.sync()).types).not.toHaveProperty("sample_b");
    expect(settled).not.toHaveBeenCalled();
    hold.release();
    expect((await held).types.sample_b).toBe(2);
  });

  it.each([
    ["reset", "sent"],
    ["close", "cut"],
  ])("does not outlast %s", async (end, outcome) => {
    const { service, client } = await setUp();
    const hold = service.holdNext("SyncFriendData");
    const held = client.sync().then(
      () => "sent",
      () => "cut",
    );
    await hold.arrived;
    await service[end]();
    expect(await held).toBe(outcome);
  });
});
