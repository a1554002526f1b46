import { describe, expect, test } from "vitest";
import { receiver, service } from "../test/receivers.ts";
import { createWebhook } from "./index.ts";
import { checkOptions } from "./options.ts";

const request = (displayName) => ({
  id: "e1",
  type: "request:received",
  user: { userId: "u1", username: "sample_g", displayName },
});

// These only read the options: nothing is sent to any of the hosts.
test.each([
  ["https://discord.com/api/webhooks/1/x", "discord"],
  [" HTTPS://Canary.DiscordApp.com/api/webhooks/1/x\n", "discord"],
  ["https://hooks.slack.com/services/T/B/x", "slack"],
  ["https://me:pw@ntfy.sh/topic", "ntfy"],
  ["https://notdiscord.com/", "json"],
  ["https://ntfy.sh.example/hooks.slack.com", "json"],
  ["https://discord.com@hooks.example/", "json"],
])("the default format of %j is %s", (url, format) => {
  expect(checkOptions({ url }).format).toBe(format);
  expect(checkOptions({ url, format: "json" }).format).toBe("json");
});

describe.each(["discord", "slack", "ntfy"])("%s", (format) => {
  test("shows any name as it is written, with no mention, link or formatting", async () => {
    const names = [
      ...["@everyone", "<!channel>", "<@123> <#4> <t:5>", "[x](http://127.0.0.1/)", "&lt; & <b|c>"],
      ...[
        "**a** _b_ ~~c~~ `d` ||e||",
        "\\_f\\_ \\",
        ":smile: discord.gg/x",
        "サンプル 👩‍👩‍👧 عينة",
      ],
    ];
    const { url, shown } = await service(format);
    const send = createWebhook({ url, format });
    for (const name of names) await send(request(name));
    expect(shown).toEqual(names.map((name) => `sample_g (${name}) asked to be friends`));
  });

  test("takes a name or a summary of any length or script", async () => {
    const { url, shown } = await service(format);
    const send = createWebhook({ url, format });
    for (const piece of ["🌱", "&", "*", "語", "e\u0301", "1. ", "# x\n", "\ud83cx"]) {
      await send(request(piece.repeat(10_000)));
      expect(shown.at(-1)).toMatch(/^sample_g \(.{79}…\) asked to be friends$/u);
      await send({ id: "e1", summary: piece.repeat(10_000) });
      expect([...shown.at(-1)]).toHaveLength(500);
    }
  });

  test("gets nothing of a message but its summary, and no event that has none", async () => {
    const { url, got } = await receiver();
    const send = createWebhook({ url, format });
    await send({ ...request("G"), type: "message", payload: { cleartextBody: "private" } });
    await send({ id: "e3", type: "change" });
    await expect(send({ id: "e2" })).rejects.toThrow(/summary.*"json"/);
    expect(got.map(({ body }) => body.includes("private"))).toEqual([false]);
  });
});

test.each(["discord", "slack"])("the stand-in for %s refuses plain JSON", async (name) => {
  const { url } = await service(name);
  await expect(createWebhook({ url })(request("G"))).rejects.toMatchObject({ status: 400 });
});

test.each([
  [
    "discord",
    "/?thread_id=7&wait=true",
    String.raw`{"content":"a\\_b \\<\\@1\\> & c","allowed_mentions":{"parse":[]},"flags":4}`,
  ],
  [
    "slack",
    "/?thread_id=7",
    '{"text":"a_b &lt;@1&gt; &amp; c","blocks":[{"type":"section","text":{"type":"plain_text","text":"a_b &lt;@1&gt; &amp; c","emoji":false}}],"mrkdwn":false,"unfurl_links":false,"unfurl_media":false}',
  ],
  ["ntfy", "/?thread_id=7", "a_b <@1> & c"],
])("posts these bytes for %s", async (format, url, body) => {
  const { host, got } = await receiver();
  const send = createWebhook({ url: `http://${host}/?thread_id=7`, format });
  await send({ id: "e1", summary: "a_b <@1> & c" });
  expect(got).toMatchObject([{ url, body }]);
});
