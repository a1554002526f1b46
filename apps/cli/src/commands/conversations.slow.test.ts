import { expect, test } from "vitest";
import { refusal, rowsOf, signedIn } from "../../test/command.ts";

test("the list names whom each conversation is with, and JSON needs no look-up", async () => {
  const { run, service } = await signedIn();
  expect(JSON.parse((await run("conversations list --json")).stdout)).toHaveLength(3);
  expect(service.count("GetSnapchatterPublicInfo")).toBe(0);
  const rows = rowsOf((await run("conversations list")).stdout);
  expect(rows.map((cells) => cells[2]).sort()).toEqual(["Sample group", "sample_b", "sample_c"]);
  expect(service.count("GetSnapchatterPublicInfo")).toBe(1);
  expect(service.count("SyncFriendData")).toBe(0);
});

test("history is newest first, with 64-bit numbers as text and bytes as base64", async () => {
  const { run, service, client } = await signedIn();
  const { conversationId: id } = service.as("sample_c").say("sample_a", "two\nlines");
  const rows = rowsOf((await run(`conversations history ${id}`)).stdout);
  expect(rows.map((cells) => [cells[1], cells[3]])).toEqual([
    ["sample_c", "two\\nlines"],
    ["sample_c", "(encrypted)"],
  ]);

  const { value: newest } = await client.messaging.history(id).next();
  expect(JSON.parse((await run(`conversations history ${id} -L 1 --json`)).stdout)).toEqual([
    {
      ...newest,
      messageId: `${newest.messageId}`,
      serverTimestampMs: `${newest.serverTimestampMs}`,
      envelope: Buffer.from(newest.envelope).toString("base64"),
    },
  ]);
});

test("ids stand in for names that cannot be looked up", async () => {
  const { run, service } = await signedIn();
  service.failNext("GetSnapchatterPublicInfo", { type: "http", status: 500 });
  expect(await run("conversations list")).toEqual({
    code: 0,
    stdout: expect.stringContaining(service.as("sample_b").userId),
    stderr: expect.stringMatching(/^snapcap: warning: /),
  });
});

test("a name is not matched while some names could not be looked up", async () => {
  const { run, service } = await signedIn();
  service.as("sample_a").createGroup(["sample_c"], { title: "sample_b" });
  service.failNext("GetSnapchatterPublicInfo", { type: "http", status: 500 });
  expect(await run("conversations export sample_b")).toEqual(refusal(1, /HTTP 500/));
});

test("history takes the names that the list shows, and says where to find them", async () => {
  const { run, service } = await signedIn();
  service.as("sample_b").say("sample_a", "by name");
  expect((await run("conversations history @Sample_B -L 1")).stdout).toContain(
    "\tby name\tSample B\n",
  );
  expect(await run("conversations history sample_g")).toEqual(refusal(2, /conversations list/));
});

test("errors and warnings name commands, and not the SDK's methods", async () => {
  const { run, start, service } = await signedIn();
  const sender = service.as("sample_c");
  expect(await run(`conversations history ${sender.userId}`)).toEqual(
    refusal(2, /Take a name from `snapcap conversations list`/),
  );
  expect(await run("session import -", { input: "" })).toEqual(
    refusal(2, /holds no cookies.*a cookie file/),
  );

  await run("conversations watch --once");
  service.failConversation(sender.say("sample_a", "hello").conversationId);
  const { shows, seen } = start("conversations watch");
  await shows("\n", "stderr");
  expect(seen.stderr).toMatch(/^snapcap: warning: .*if `snapcap conversations list` still has it/);
});
