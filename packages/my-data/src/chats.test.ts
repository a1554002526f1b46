import { describe, expect, test } from "vitest";
import { all, GROUP, message, refused, withChats } from "../test/downloads.ts";

const at = (second) => new Date(1735689600000 + second * 1000);
const read = async (chats, id = "sample_b") => all((await withChats(chats)).messages(id));
const one = async (more) => (await read({ sample_b: [message("sample_b", 1, "hi", more)] }))[0];
const titled = (title) => ({ "Conversation Title": title });

const CHATS = {
  sample_b: [message("sample_a", 5, "five"), message("sample_b", 1, "one")],
  [GROUP]: [
    message("sample_c", 2, "two", titled("Old name")),
    message("sample_d", 9, "nine"),
    message("sample_a", 4, "four", titled("New name")),
  ],
  sample_e: [],
};

describe("today's form", () => {
  test("lists conversations, the latest first, a group under its latest name", async () => {
    expect(await (await withChats(CHATS)).conversations()).toStrictEqual([
      {
        conversationId: GROUP,
        type: "group",
        title: "New name",
        formerTitles: ["Old name"],
        members: ["sample_c", "sample_d"],
        messageCount: 3,
        lastEventAt: at(9),
      },
      {
        conversationId: "sample_b",
        type: "one-on-one",
        members: ["sample_b"],
        messageCount: 2,
        lastEventAt: at(5),
      },
    ]);
  });

  test("gives a conversation's messages oldest first, by its record or its id in any case", async () => {
    expect(await read(CHATS, "Sample_B")).toStrictEqual([
      { sender: "sample_b", own: false, sentAt: at(1), kind: "chat", detail: "text", text: "one" },
      { sender: "sample_a", own: true, sentAt: at(5), kind: "chat", detail: "text", text: "five" },
    ]);
    const group = await read(CHATS, { conversationId: GROUP });
    expect(group.map(({ text }) => text)).toEqual(["two", "four", "nine"]);
  });

  test.each([
    ["backwards", (list) => list.toReversed()],
    ["forwards", (list) => list],
  ])("keeps the order within one second in a list that runs %s", async (_, arrange) => {
    const list = [1, 2, 2, 2, 3].map((second, n) => message("sample_b", second, `${n}`));
    expect((await read({ sample_b: arrange(list) })).map(({ text }) => text).join("")).toBe(
      "01234",
    );
  });

  test.each([
    ["milliseconds", 1735689601234, 1735689601234],
    ["microseconds", 1735689601234567, 1735689601234],
    ["digits in a string", "1735689601234", 1735689601234],
    ["seconds", 1735689601, 1735689601000],
    ["zero", 0, 1735689601000],
    ["nothing", undefined, 1735689601000],
    ["too much", 1e30, 1735689601000],
  ])("dates a message whose Created(microseconds) holds %s", async (_, value, time) => {
    expect((await one({ "Created(microseconds)": value })).sentAt).toEqual(new Date(time));
  });

  test.each([
    ["MEDIA", "media"],
    ["VIDEO_NO_SOUND", "media"],
    ["NOTE", "note"],
    ["SHARESAVEDSTORY", "share"],
    ["STATUSSAVETOCAMERAROLL", "status"],
    ["HOLOGRAM", "hologram"],
  ])("calls %s %s", async (type, kind) => {
    expect(await one({ "Media Type": type, Content: null })).toStrictEqual({
      sender: "sample_b",
      own: false,
      sentAt: at(1),
      kind,
      detail: type.toLowerCase(),
    });
  });

  test.each(["STATUSERASEDMESSAGE", "STATUSERASEDSNAPMESSAGE"])(
    "marks %s as erased",
    async (type) => {
      expect(await one({ "Media Type": type, Content: "" })).toMatchObject({ erased: true });
    },
  );

  test.each([
    [{ IsSender: undefined, isSender: true }, true],
    [{ IsSender: "false" }, false],
    [{ IsSender: undefined, From: "Sample_A" }, true],
    [{ IsSender: undefined }, false],
  ])("tells from %j whether the holder wrote it", async (fields, own) => {
    expect((await one(fields)).own).toBe(own);
  });

  test("leaves what looks like an entity alone", async () => {
    expect((await one({ Content: "&lt;3" })).text).toBe("&lt;3");
  });

  test.each(["sentchathistory", "__proto__"])("takes %s for a username", async (name) => {
    expect(await read({ [name]: [message(name, 1, "hi")] }, name)).toMatchObject([{ own: false }]);
  });

  test("reads a chat of many chunks whole", async () => {
    const texts = Array.from({ length: 3000 }, (_, n) => `😀"]}\\${n}`);
    const messages = await read({ sample_b: texts.map((text, n) => message("sample_b", n, text)) });
    expect(messages.map(({ text }) => text)).toEqual(texts);
  });
});

describe("the older form", () => {
  const older = (who, second, Text, more = {}) => ({
    ...who,
    "Media Type": "TEXT",
    Created: `2025-01-01 00:00:0${second} UTC`,
    Text,
    ...more,
  });

  test("joins the four lists into conversations, and decodes entities once", async () => {
    const data = await withChats({
      "Received Saved Chat History": [
        older({ From: "sample_b" }, 1, "it&#39;s &amp;lt; &#x1F600; ?a&copy=1"),
        older({ From: "sample_c" }, 2, "in a group", titled("Walkers")),
      ],
      "Sent Saved Chat History": [older({ To: "sample_b" }, 3, "three")],
      "Received Unsaved Chat History": [older({ From: "sample_b" }, 4, "")],
      "Sent Unsaved Chat History": [older({ To: "sample_d" }, 5, "five")],
    });
    expect(await all(data.messages("sample_b"))).toStrictEqual([
      {
        sender: "sample_b",
        own: false,
        sentAt: at(1),
        kind: "chat",
        detail: "text",
        text: "it's &lt; 😀 ?a&copy=1",
      },
      { sender: "sample_a", own: true, sentAt: at(3), kind: "chat", detail: "text", text: "three" },
      { sender: "sample_b", own: false, sentAt: at(4), kind: "chat", detail: "text" },
    ]);
    expect(await data.conversations()).toMatchObject([
      { conversationId: "sample_d" },
      { conversationId: "sample_b", messageCount: 3 },
      { title: "Walkers", type: "group" },
    ]);
  });

  test("keeps a group that is called like a friend apart from that friend", async () => {
    const data = await withChats({
      "Received Saved Chat History": [
        older({ From: "sam" }, 1, "alone"),
        older({ From: "sample_c" }, 2, "in a group", titled("Sam")),
      ],
    });
    expect(await data.conversations()).toMatchObject([
      { conversationId: "group:Sam", title: "Sam", messageCount: 1 },
      { conversationId: "sam", type: "one-on-one", messageCount: 1 },
    ]);
    expect(await all(data.messages("sam"))).toMatchObject([{ text: "alone" }]);
  });

  test("reads the oldest lists, which have no Saved in their names and no text", async () => {
    const messages = await read({
      "Received Chat History": [older({ From: "sample_b" }, 1)],
      "Sent Chat History": [older({ To: "sample_b" }, 2)],
    });
    expect(messages.map(({ own }) => own)).toEqual([false, true]);
  });
});

test("searches every chat, and says where each match is", async () => {
  const found = await all((await withChats(CHATS)).search((text) => text.startsWith("f")));
  expect(found).toMatchObject([
    { conversationId: GROUP, title: "New name", text: "four" },
    { conversationId: "sample_b", text: "five" },
  ]);
});

test("passes over a message with no time, and counts it once", async () => {
  const undated = { Created: "soon", "Created(microseconds)": null };
  const data = await withChats({
    sample_b: [message("sample_b", 1, "kept"), message("sample_b", 2, "lost", undated)],
    sample_c: [message("sample_c", 1, "lost", undated), message("sample_c", 1, "kept")],
  });
  expect([(await all(data.messages("sample_b"))).length, data.skipped]).toEqual([1, 1]);
  expect([(await all(data.messages("sample_c"))).length, data.skipped]).toEqual([1, 2]);
  expect([(await data.conversations()).length, data.skipped]).toEqual([2, 2]);
});

test("keeps a message from nobody, and a chat with nobody", async () => {
  const data = await withChats({
    [GROUP]: [message("", 2, "from nobody")],
    "": [message("", 1, "with nobody")],
  });
  expect(await all(data.find())).toMatchObject([
    { conversationId: "", sender: "", text: "with nobody" },
    { conversationId: GROUP, sender: "", text: "from nobody" },
  ]);
  expect((await data.conversations()).map(({ members }) => members)).toEqual([[], []]);
  expect([(await all(data.messages(""))).length, data.skipped]).toEqual([1, 0]);
});

test("refuses a conversation that is not there", async () => {
  await expect(read(CHATS, "nobody")).rejects.toMatchObject(refused("config", /no chat "nobody"/));
});

test("stops for a signal, and once it is closed", async () => {
  const data = await withChats(CHATS);
  await expect(data.conversations({ signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  const underWay = data.conversations();
  await data.close();
  await expect(underWay).rejects.toMatchObject(refused("config", /closed/));
});
