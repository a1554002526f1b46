import { readEnvelope } from "@snapcap/proto";
import { expect, it } from "vitest";
import { startChat } from "../../test/chat.ts";

const BIG = 2n ** 53n + 1n;
const texts = ({ messages }) => messages.map(({ envelope }) => readEnvelope(envelope).text);

it("gives only the most recent messages in a batch", async () => {
  const { b, batch } = await startChat({ recentMessages: 2 });
  const [{ conversationId }] = ["1", "2", "3"].map((text) => b.say("sample_a", text));
  expect(texts((await batch(conversationId))[0].value)).toEqual(["2", "3"]);
});

it("names conversations in each of the three fields", async () => {
  const { a, batch } = await startChat();
  const ids = [1, 2, 3].map(() => a.say(a.createGroup([]), "hi").conversationId);
  const fields = (await batch(...ids)).map(({ value }) =>
    ["entry", "conversation", "conversationInfo"].filter((name) => value[name]),
  );
  expect(fields).toEqual([["entry"], ["conversation"], ["conversationInfo"]]);
});

it.each([
  [{ text: "hi" }, "1001 1a020a00 2206 1204 0a026869"],
  [{ kind: "snap", encrypted: true }, "1a021200 22021200"],
  [{ kind: 99, encrypted: 7 }, "1063 1a023a00 22021200"],
  [{ envelope: Uint8Array.of(0xff) }, "ff"],
])("writes the envelope of %j", async (spec, hex) => {
  const { b, batch } = await startChat();
  const [{ value }] = await batch(b.send("sample_a", spec).conversationId);
  expect(Buffer.from(value.messages[0].envelope).toString("hex")).toBe(hex.replaceAll(" ", ""));
});

it("keeps ids, times and versions above 2^53 exact", async () => {
  const { a, history } = await startChat();
  const group = a.createGroup([], { version: BIG });
  a.send(group, { id: BIG, sentAt: BIG });
  a.say(group, "next");
  expect((await history(group, BIG + 2n)).messages).toMatchObject([
    { id: BIG, metadata: { created: BIG, conversationVersion: BIG + 1n } },
    { id: BIG + 1n },
  ]);
  expect((await history(group, BIG + 1n)).messages).toHaveLength(1);
});

it("fails single conversations of a batch and serves the rest", async () => {
  const { service, a, b, batch, history } = await startChat();
  const [good, flaky, deleted] = [1, 2, 3].map(() => a.say(a.createGroup([]), "hi").conversationId);
  const foreign = b.say("sample_c", "hi").conversationId;
  a.deleteConversation(deleted);
  service.failConversation(flaky, { retryable: true, times: 2 });
  expect(await batch(good, flaky, deleted, foreign, a.createGroup([]))).toMatchObject([
    { case: "success" },
    { case: "failure", value: { retryable: true } },
    { case: "failure", value: { retryable: false } },
    { case: "failure", value: { retryable: false } },
    { case: "upToDate" },
  ]);
  await expect(history(flaky, 9n)).rejects.toThrow("grpc 14");
  await expect(history(foreign, 9n)).rejects.toThrow("grpc 5");
  expect(await batch(flaky)).toMatchObject([{ case: "success" }]);
});

it("holds a batch to 20 conversations and a page to 100 messages", async () => {
  const { a, batch, history } = await startChat();
  const group = a.createGroup([]);
  expect(await batch(...Array(20).fill(group))).toHaveLength(20);
  await expect(batch(...Array(21).fill(group))).rejects.toThrow("grpc 3");
  await expect(history(group, 1n, 101)).rejects.toThrow("grpc 3");
});

it("pages back through 100,000 messages, repeating the one at each cursor", async () => {
  const { b, sync, history } = await startChat();
  const { conversationId } = b.say("sample_a", "first");
  for (let count = 1; count < 100_000; count++) b.say("sample_a", "more");

  const ids = [];
  let pages = 0;
  let cursor = (await sync()).entries[0].conversation.version;
  for (let done = false; !done; pages++) {
    const { messages, noMore } = await history(conversationId, cursor);
    ids.push(...messages.map(({ id }) => id));
    cursor = messages[0].metadata.conversationVersion;
    done = noMore;
  }
  expect([new Set(ids).size, ids.length]).toEqual([100_000, 100_000 + pages - 1]);
});
