import { expect, it } from "vitest";
import { signIn, start } from "../test/wire-client.ts";
import { startEmulator } from "./index.ts";
import { Records } from "./records.ts";

const config = (message) =>
  expect.objectContaining({ code: "config", message: expect.stringMatching(message) });

it("derives an id from the username alone", async () => {
  const service = await start({ accounts: [{ username: "sample_z", friends: ["sample_a"] }] });
  expect(service.as("sample_a").userId).toBe("16b8e28f-93a0-473f-89b4-665d5e4e1fa7");
  expect(service.as("16b8e28f-93a0-473f-89b4-665d5e4e1fa7".toUpperCase()).username).toBe(
    "sample_a",
  );
  expect(service.graph("sample_a").mutuals).toEqual([service.as("sample_z").userId]);
});

it("says whether a friend action changed anything", async () => {
  const g = (await start()).as("sample_g");
  const idle = ["acceptRequest", "rejectRequest", "cancelRequest", "unfriend", "unblock"];
  expect(idle.map((action) => g[action]("sample_a"))).toEqual(Array(5).fill(false));
  expect([
    g.sendRequest("sample_a"),
    g.sendRequest("sample_a"),
    g.cancelRequest("sample_a"),
  ]).toEqual([true, false, true]);
});

it("shows a rejected request again when it is sent again", async () => {
  const service = await start();
  service.as("sample_a").rejectRequest("sample_e");
  expect(service.graph("sample_a").received).toEqual([]);
  service.as("sample_e").sendRequest("sample_a");
  expect(service.graph("sample_a").received).toEqual([service.as("sample_e").userId]);
});

it("goes back to the start at a reset, where an actor still works", async () => {
  const service = await start();
  const before = service.graph("sample_a");
  const b = service.as("sample_b");
  await signIn(service);
  b.unfriend("sample_a");
  service.failNext("mint", { type: "cut" });
  service.configure({ ticketRedirect: true });
  service.reset();
  expect([service.graph("sample_a"), service.requests]).toEqual([before, []]);
  expect((await (await signIn(service)).sync()).syncType).toBe(2);
  expect(b.unfriend("sample_a")).toBe(true);
});

it("logs what arrived and from whom, and no secret", async () => {
  const service = await start();
  await (await signIn(service, "sample_b")).sync();
  expect(service.requests).toEqual(
    ["mint", "SyncFriendData"].map((method) => ({
      method,
      account: "sample_b",
      time: expect.any(Number),
      status: 200,
    })),
  );
  expect([service.count(), service.count("mint"), service.count("mint", "sample_a")]).toEqual([
    2, 1, 0,
  ]);
  service.clearRequests();
  expect([service.requests, service.count()]).toEqual([[], 0]);
});

it("keeps the last 10,000 requests in order, and counts all", () => {
  const records = new Records();
  for (let time = 0; time < 10_005; time++) records.log({ method: "mint", time });
  expect(records.requests.map(({ time }) => time)).toEqual(
    Array.from({ length: 10_000 }, (_, index) => index + 5),
  );
  expect(records.arrived.get("mint")).toBe(10_005);
});

it("serves the last of 10,000 accounts", async () => {
  const accounts = Array.from({ length: 10_000 }, (_, index) => ({
    username: `sample_${index}`,
    friends: [`sample_${(index + 1) % 10_000}`],
  }));
  const { types } = await (await signIn(await start({ accounts }), "sample_9999")).sync();
  expect(types).toEqual({ sample_9998: 2, sample_9999: 2, sample_0: 2 });
});

it.each([
  [{ accounts: [{ username: "" }] }, /accounts\[0\].username/],
  [{ accounts: [{ username: "a" }, { username: "a" }] }, /one username/],
  [{ accounts: [{ username: "a", friends: ["a"] }] }, /cannot add itself/],
  [{ port: 70_000 }, /port/],
  [{ latency: 5 }, /latency/],
])("refuses to start with %j", async (options, message) => {
  await expect(startEmulator(options)).rejects.toThrow(config(message));
});

it("refuses an unknown account or conversation", async () => {
  const service = await start();
  expect(() => service.session("nobody")).toThrow(config(/no account "nobody"/));
  expect(() => service.as("sample_a").say("nobody", "hi")).toThrow(config(/no account/));
  expect(() => service.failConversation(service.as("sample_a").userId)).toThrow(
    config(/no conversation/),
  );
});

it("says when its port is taken", async () => {
  const port = Number(new URL((await start()).url).port);
  await expect(startEmulator({ port })).rejects.toThrow(config(`port ${port}`));
});
