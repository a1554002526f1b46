import { fromWrappedId, toWrappedId } from "@snapcap/proto";
import { expect, it } from "vitest";
import { startChat } from "../../test/chat.ts";

const ids = ({ entries }) => entries.map((entry) => fromWrappedId(entry.conversation.id));
const groups = (actor, count) =>
  Array.from({ length: count }, () => actor.createGroup(["sample_b"]));

it("describes one-on-one and group conversations, newest first, to their participants only", async () => {
  const { a, b, sync } = await startChat();
  const { conversationId } = b.say("sample_a", "one");
  expect(a.send("sample_b", { sentAt: 5n })).toEqual({ conversationId, messageId: 2n });
  const group = b.createGroup(["sample_a", "sample_c"], { title: "Three" });
  b.say("sample_c", "not for sample_a");
  const reply = await sync();
  expect(ids(reply)).toEqual([group, conversationId]);
  expect(reply.entries).toMatchObject([
    { type: 1, title: "Three", participants: { length: 3 } },
    {
      type: 0,
      title: "",
      lastEvent: 5n,
      conversation: { version: 3n },
      participants: [toWrappedId(b.userId), toWrappedId(a.userId)],
    },
  ]);
});

it("syncs only recent conversations, and marks a later sync that could not hold all", async () => {
  const { a, sync } = await startChat({ conversationsPerReply: 2 });
  const [first, second, third] = groups(a, 3);
  const start = await sync();
  expect([ids(start), start.incomplete]).toEqual([[third, second], false]);
  expect(await sync(start.token)).toMatchObject({ entries: [], incomplete: false });

  a.say(first, "moved");
  a.say(second, "moved");
  const two = await sync(start.token);
  expect([ids(two), two.incomplete]).toEqual([[second, first], false]);
  a.say(third, "moved");
  expect((await sync(start.token)).incomplete).toBe(true);
  expect((await sync(Buffer.from("from another run"))).incomplete).toBe(true);
});

it.each([0, 1, 6, 7])("pages through %i conversations, each once", async (count) => {
  const { a, page } = await startChat({ conversationsPerReply: 3 });
  const made = groups(a, count);
  const pages = [await page()];
  while (!pages.at(-1).noMore) pages.push(await page(pages.at(-1)));
  expect(pages.flatMap(ids)).toEqual(made.reverse());
  expect(pages).toHaveLength(Math.max(1, Math.ceil(count / 3)));
});

it("refuses a page for a sync's token, or for half of the last page's cursor", async () => {
  const { a, page, sync } = await startChat({ conversationsPerReply: 1 });
  groups(a, 2);
  const { token, oldest } = await page();
  for (const cursor of [await sync(), { token }, { oldest }])
    await expect(page(cursor)).rejects.toThrow("grpc 3");
});

it("marks a conversation as deleted until its next message", async () => {
  const { a, b, sync, page } = await startChat();
  b.say("sample_a", "one");
  const { token } = await sync();
  expect([a.deleteConversation("sample_b"), a.deleteConversation("sample_b")]).toEqual([
    true,
    false,
  ]);
  expect((await sync(token)).entries).toMatchObject([{ deleted: true }]);
  expect((await page()).entries).toMatchObject([{ deleted: true }]);
  b.say("sample_a", "two");
  expect((await sync(token)).entries).toMatchObject([{ deleted: false }]);
});

it("refuses a sync for another account, or without its fixed fields", async () => {
  const { b, sync } = await startChat();
  await expect(sync(undefined, { self: toWrappedId(b.userId) })).rejects.toThrow("grpc 7");
  for (const change of [
    { self: undefined },
    { token: undefined },
    { options: undefined },
    { flag: 0 },
  ]) {
    await expect(sync(undefined, change)).rejects.toThrow("grpc 3");
  }
});
