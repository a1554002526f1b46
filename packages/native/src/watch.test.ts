import { expect, test } from "vitest";
import { line, poll, useEmulator } from "../test/clients.ts";
import { toJson } from "./index.ts";

const { service, start } = await useEmulator();
const DOWN = [{ type: "http", status: 500 }, { times: Number.POSITIVE_INFINITY }];

/** A program that is owed one friend event, with its `change`, and one message. */
async function behind() {
  const program = await start();
  await poll(program.client);
  service.as("sample_b").say("sample_a", "Bye.");
  service.as("sample_b").unfriend("sample_a");
  return program;
}

test("gives friend and message events in one iterator, once", async () => {
  const { client } = await behind();
  expect((await poll(client)).sort()).toEqual([
    "change",
    "friend:removed sample_b",
    "message Bye.",
  ]);
  expect(await poll(client)).toEqual([]);
});

test("a message names its sender and conversation, and looks nobody up", async () => {
  const { client, dataStore } = await start();
  const [a, b, g] = ["sample_a", "sample_b", "sample_g"].map((name) => service.as(name));
  const group = b.createGroup(["sample_a", "sample_g"], { title: "Walks" });
  await poll(client);
  for (const actor of [a, b, g]) actor.say(group, "Hello.");
  const { conversationId } = b.say("sample_a", "Hello.");

  // A new client, which has the names only in its store.
  const heard = [];
  for await (const event of (await start({ dataStore })).client.messaging.watch({ once: true })) {
    heard.push([event.user, event.conversation]);
  }
  const walks = { conversationId: group, type: "group", title: "Walks" };
  const namedB = { userId: b.userId, username: "sample_b", displayName: "Sample B" };
  expect(heard.toSorted(([, x], [, y]) => x.type.localeCompare(y.type))).toEqual([
    [{ userId: a.userId, username: "sample_a", displayName: "Sample A" }, walks],
    [namedB, walks],
    [{ userId: g.userId }, walks],
    [namedB, { conversationId, type: "one-on-one" }],
  ]);
  expect(service.count("GetSnapchatterPublicInfo")).toBe(0);
});

test("gives every consumer the same ids, for changes that were undone too", async () => {
  const { client, dataStore } = await behind();
  const other = (await start({ dataStore, consumer: "other" })).client;
  await poll(client);
  await poll(other);
  for (const act of ["sendRequest", "cancelRequest", "sendRequest", "cancelRequest"]) {
    service.as("sample_g")[act]("sample_a");
    await client.friends.sync();
  }
  service.as("sample_c").say("sample_a", "Hello.");
  const heard = [[], []];
  for (const [n, consumer] of [client, other].entries()) {
    for await (const event of consumer.watch({ once: true })) heard[n].push(toJson(event));
  }
  expect(new Set(heard[0].map((json) => JSON.parse(json).id)).size).toBe(5);
  expect(heard[0].sort()).toEqual(heard[1].sort());
});

test("does not poll a kind that has no wanted type, and so leaves it owed", async () => {
  const { client } = await behind();
  service.clearRequests();
  expect([await poll(client, { types: ["message"] }), service.count("SyncFriendData")]).toEqual([
    ["message Bye."],
    0,
  ]);
  expect(await poll(client, { types: ["friend:removed"] })).toEqual(["friend:removed sample_b"]);
  expect(await poll(client)).toEqual([]);
});

test.each([
  ["SyncFriendData", "message Bye."],
  ["SyncConversations", "friend:removed sample_b"],
])("while %s is down, the other kind is delivered", async (method, expected) => {
  const { client } = await behind();
  service.failNext(method, ...DOWN);
  for await (const event of client.watch({ intervalMs: 5 })) if (line(event) === expected) break;

  const heard = [];
  const job = async () => {
    for await (const event of client.watch({ once: true })) heard.push(line(event));
  };
  await expect(job()).rejects.toMatchObject({ code: "rpc" });
  expect(heard).toContain(expected);
});

test("records every change while the loop is stalled, and then gives them in order", async () => {
  const { client } = await start();
  await poll(client);
  const [b, g] = [service.as("sample_b"), service.as("sample_g")];
  b.say("sample_a", "First.");
  g.sendRequest("sample_a");
  const watch = client.watch({ intervalMs: 5 });
  const heard = [line((await watch.next()).value)];
  const recorded = async () => (await client.friends.history().next()).value?.type;
  const expected = ["request:received sample_g"];
  for (const [act, type, name] of [
    [() => {}, "request:received"],
    [() => g.cancelRequest("sample_a"), "request:cancelled", "sample_g"],
    [() => b.unfriend("sample_a"), "friend:removed", "sample_b"],
    [() => b.sendRequest("sample_a"), "request:received", "sample_b"],
    [() => service.as("sample_a").acceptRequest("sample_b"), "friend:added", "sample_b"],
  ]) {
    act();
    await expect.poll(recorded, { timeout: 30_000 }).toBe(type);
    if (name) expected.push(`${type} ${name}`);
  }
  for await (const event of watch)
    if (heard.push(line(event)) && event.type === "friend:added") break;
  expect(heard.filter((one) => /^(friend|request):/.test(one))).toEqual(expected);
});

test("an abort in the loop confirms the event in hand, and no other", async () => {
  const { client } = await behind();
  const controller = new AbortController();
  const heard = [];
  const loop = async () => {
    for await (const event of client.watch({ signal: controller.signal })) {
      heard.push(line(event));
      await client.friends.sync();
      controller.abort(new Error("enough"));
    }
  };
  await expect(loop()).rejects.toThrow("enough");
  expect(heard).toHaveLength(1);
  expect([...heard, ...(await poll(client))].sort()).toEqual([
    "change",
    "friend:removed sample_b",
    "message Bye.",
  ]);
});

test("ends when it is returned while it waits, and throws on a dead session", async () => {
  const { client } = await start();
  const watch = client.watch();
  const waiting = watch.next();
  expect([(await watch.return()).done, (await waiting).done]).toEqual([true, true]);
  service.revokeSession("sample_a");
  await expect(client.watch().next()).rejects.toMatchObject({ code: "sign_in_required" });
});

test.each([{ types: [] }, { types: ["user:blocked"] }, { intervalMs: 0 }, AbortSignal.abort()])(
  "refuses the options %o",
  async (options) => {
    const { client } = await start();
    expect(() => client.watch(options)).toThrow(expect.objectContaining({ code: "config" }));
  },
);
