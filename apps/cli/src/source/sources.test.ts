// One suite for every source.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  CHAT_SOURCES,
  FRIEND_SOURCES,
  HOLDER,
  SEARCH_SOURCES,
  sourceOf,
} from "../../test/sources.ts";

const said = (name, text) => ({ with: name, messages: [[name, "2025-01-01", text]] });
const ACCOUNT = {
  names: {
    ...{ sam: "Quiet One", samantha_k: "Sam", jane65: "Mum ❤️", mumford_fan: "Fan", abe: "Abe" },
    ...{ bestie: "Bestie 💛", zoe: "Zoë", twin_1: "Twin", twin_2: "Twin" },
    ...{ asks: "Asks", asked: "Asked", pest: "Pest" },
  },
  friends: [
    "sam",
    "samantha_k",
    "jane65",
    "mumford_fan",
    "abe",
    "bestie",
    "zoe",
    "twin_1",
    "twin_2",
  ],
  requests: ["asks"],
  sent: ["asked"],
  blocked: ["pest"],
  chats: [
    ...["samantha_k", "jane65", "mumford_fan", "zoe", "twin_1"].map((name) =>
      said(name, `I am ${name}`),
    ),
    {
      with: "bestie",
      messages: [
        ["bestie", "2025-02-01", "Picnic tomorrow?"],
        [HOLDER, "2025-03-01", "Tomorrow is good for a PÍCNIC"],
        ["bestie", "2025-04-01", "Bring a blanket"],
      ],
    },
    {
      title: "Café club",
      members: ["twin_1", "twin_2"],
      messages: [
        ["twin_1", "2025-05-01", "Who took my picnic blanket?"],
        ["twin_2", "2025-05-02", "Not me"],
      ],
    },
    { title: "abe", members: ["zoe", "bestie"], messages: [["zoe", "2025-06-01", "A group"]] },
  ],
};
const texts = (rows) => rows.map(({ text }) => text);

describe.each(FRIEND_SOURCES)("the friends in the %s", (name) => {
  test("each list has its people, sorted, with their names", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    const names = async (line) =>
      (await csv(line)).map((row) => `${row.username} ${row.displayName}`);
    expect(await names("friends list sam")).toEqual(["sam Quiet One", "samantha_k Sam"]);
    expect(await names("friends list ZOE")).toEqual(["zoe Zoë"]);
    expect(await names("friends export")).toHaveLength(9);
    expect(await names("friends requests")).toEqual(["asks Asks"]);
    expect(await names("friends sent")).toEqual(["asked Asked"]);
    expect(await names("friends blocked")).toEqual(["pest Pest"]);
    expect(Object.keys((await csv("friends export"))[0])).toEqual([
      ...["username", "displayName", "userId", "addedAt"],
    ]);
  });

  test("the history of an unknown user is an error, and not an empty list", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    expect(await csv("friends history @Jane65")).toEqual([]);
    await expect(csv("friends history jane")).rejects.toThrow(/Nobody.*matches jane65 \(Mum/);
  });
});

describe.each(CHAT_SOURCES)("the chats in the %s", (name) => {
  test("a chat is found by its id, a username, a whole name or a title", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    const first = async (text) => (await csv(["conversations", "export", text]))[0].text;
    const group = (await csv("conversations list")).find((row) => row.with === "Café club");
    for (const [text, expected] of [
      [" @Samantha_K", "I am samantha_k"],
      ["Bestie 💛", "Picnic tomorrow?"],
      ["mum ❤", "I am jane65"],
      ["CAFE CLUB", "Who took my picnic blanket?"],
      [group.conversationId.toUpperCase(), "Who took my picnic blanket?"],
      [group.conversationId.slice(0, 8), "Who took my picnic blanket?"],
    ]) {
      expect([text, await first(text)]).toEqual([text, expected]);
    }
    await expect(first(group.conversationId.slice(0, 7))).rejects.toThrow(
      /Did you mean.*Café club/,
    );
  });

  test("a name never gives another's chat", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    for (const [text, error] of [
      ["sam", /You have no chat with sam \(Quiet One\)/],
      ["Quiet One", /You have no chat with sam /],
      ["abe", /You have no chat with abe /],
      [HOLDER, /You have no chat with sample_a /],
      [
        "Mum",
        /No conversation is called "Mum"\. Did you mean .*"Mum ❤️".*with jane65; last 2025-01-01/,
      ],
      [
        "Twin",
        /ambiguous: "Twin".*\(with twin_1; last 2025-01-01\), "Twin" \(with twin_2; no chat\)/,
      ],
      [" ", /empty/],
    ]) {
      for (const command of ["export", "history"]) {
        await expect(csv(["conversations", command, text])).rejects.toThrow(error);
      }
    }
  });

  test("lists show display names, at the end", async () => {
    const { lines } = await sourceOf(name, ACCOUNT);
    expect(await lines("conversations list")).toContainEqual(
      expect.stringMatching(/\tone-on-one\tbestie\t2025-04-01T12:00:00.000Z\t3?\tBestie 💛$/),
    );
    expect(await lines("conversations history bestie --limit 2")).toEqual([
      "2025-04-01T12:00:00.000Z\tbestie\tchat\tBring a blanket\tBestie 💛",
      "2025-03-01T12:00:00.000Z\tsample_a\tchat\tTomorrow is good for a PÍCNIC\tSample A",
    ]);
  });

  test("an export is oldest first, and keeps to --since and --until", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    const days = async (flags) =>
      (await csv(`conversations export bestie ${flags}`)).map(({ sentAt }) => sentAt.slice(5, 10));
    expect(await days("--since 2025-02-15")).toEqual(["03-01", "04-01"]);
    expect(await days("--until 2025-03-01T12:00Z")).toEqual(["02-01", "03-01"]);
    expect(await days("--since 2025-12-01")).toEqual([]);
    await expect(days("--since 2025-02-02 --until 2025-02-01")).rejects.toThrow(/Swap them/);
  });

  test("a page has display names, and tells two of one name apart", async () => {
    const { written } = await sourceOf(name, ACCOUNT);
    expect(await written("html", "conversations export bestie")).toMatch(
      /<title>Bestie 💛<.*Bestie 💛.*Picnic tomorrow.*Sample A/s,
    );
    expect(await written("html", ["conversations", "export", "Café club"])).toMatch(
      /Twin.*twin_1.*Who took.*Twin.*twin_2.*Not me/s,
    );
  });

  test("among generated people, a name gives that person's chat or an error", async () => {
    const usernames = fc.constantFrom("sam", "samantha", "sam_1", "abe", "abe00001", "mum", "zoe");
    const display = fc.constantFrom("Sam", "sam", "Samantha", "Mum", "Mum ❤️", "Zoë", "abe", "Kim");
    const person = fc.record({ username: usernames, name: display, chats: fc.boolean() });
    const worlds = fc.record({
      people: fc.uniqueArray(person, { minLength: 3, selector: (one) => one.username }),
      titles: fc.array(display, { maxLength: 2 }),
    });
    const fold = (text) => text.toLowerCase().replace("ë", "e");
    const outcomes = new Set();
    for (const { people, titles } of fc.sample(worlds, { seed: 20, numRuns: 4 })) {
      const members = people.map(({ username }) => username);
      const { csv } = await sourceOf(name, {
        names: Object.fromEntries(people.map(({ username, name }) => [username, name])),
        friends: members,
        chats: [
          ...people.filter((one) => one.chats).map(({ username }) => said(username, username)),
          ...titles.map((title, n) => ({
            title,
            members,
            messages: [[HOLDER, "2025-01-01", `group_${n}`]],
          })),
        ],
      });
      for (const text of new Set([...members, ...people.map(({ name }) => name), ...titles])) {
        const byUsername = people.filter(({ username }) => username === text.toLowerCase());
        const byName = [
          ...people.filter(({ name }) => fold(name) === fold(text)),
          ...titles.flatMap((title, n) =>
            fold(title) === fold(text) ? { username: `group_${n}`, chats: true } : [],
          ),
        ];
        const [meant, ...others] = byUsername.length > 0 ? byUsername : byName;
        const expected = meant.chats && others.length === 0 ? [meant.username] : "error";
        const found = await csv(["conversations", "export", text]).then(texts, () => "error");
        expect([text, found]).toEqual([text, expected]);
        outcomes.add(found === "error");
      }
    }
    expect(outcomes.size).toBe(2);
  });
});

describe.each(SEARCH_SOURCES)("a search of the %s", (name) => {
  test("finds words in any order, and those in quotes together", async () => {
    const { csv, lines } = await sourceOf(name, ACCOUNT);
    expect(await lines("conversations search tomorrow picnic")).toEqual([
      "2025-03-01T12:00:00.000Z\tbestie\tsample_a\tchat\tTomorrow is good for a PÍCNIC\tSample A\tBestie 💛",
      "2025-02-01T12:00:00.000Z\tbestie\tbestie\tchat\tPicnic tomorrow?\tBestie 💛\tBestie 💛",
    ]);
    expect(texts(await csv(["conversations", "search", '"picnic tomorrow"']))).toEqual([
      "Picnic tomorrow?",
    ]);
    expect(await lines("conversations search .*")).toEqual([]);
    await expect(lines(["conversations", "search", '""'])).rejects.toThrow(/empty/);
  });

  test("is narrowed by chat, sender, date and number", async () => {
    const { csv } = await sourceOf(name, ACCOUNT);
    const months = async (...flags) =>
      (await csv(["conversations", "search", "picnic", ...flags]))
        .map((row) => row.sentAt[6])
        .join();
    expect(await months()).toBe("5,3,2");
    expect(await months("--limit", "2")).toBe("5,3");
    expect(await months("--with", "cafe club")).toBe("5");
    expect(await months("--with", "Bestie 💛", "--sender", "@SAMPLE_A")).toBe("3");
    expect(await months("--sender", "bestie 💛")).toBe("2");
    expect(await months("--since", "2025-02-15", "--until", "2025-04-15")).toBe("3");
    expect(await months("--sender", "sam")).toBe("");
    expect(await months("--with", "zoe")).toBe("");
    await expect(months("--with", "sam")).rejects.toThrow(/no chat with sam/);
    await expect(months("--sender", "Twin")).rejects.toThrow(/ambiguous: twin_1.*twin_2/);
    await expect(months("--sender", "besti")).rejects.toThrow(/Nobody.*matches bestie/);
  });
});
