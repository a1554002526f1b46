// What only a download has.
import { copyFile, readdir, readFile, utimes } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { commandIn, MADE } from "../../test/sources.ts";

const GROUP = "00000000-0000-4000-8000-000000000001";
const person = (letter, added, changed = added) => ({
  Username: `sample_${letter}`,
  "Display Name": `Sample ${letter.toUpperCase()}`,
  "Creation Timestamp": `${added} 12:00:00 UTC`,
  "Last Modified Timestamp": `${changed} 12:00:00 UTC`,
  Source: "added by username",
});
const message = (From, day, Content, more) => ({
  From,
  "Media Type": "TEXT",
  Created: `${day} 12:00:00 UTC`,
  Content,
  ...more,
});
const FILES = {
  account: { "Basic Information": { Username: "sample_a", Name: "Sample A" } },
  friends: {
    Friends: [person("b", "2021-05-14"), person("c", "2023-09-02")],
    "Deleted Friends": [person("h", "2020-02-20", "2024-11-30")],
  },
  chat_history: {
    sample_b: [
      message("sample_b", "2025-06-07", null, { "Media Type": "STATUSCALLMISSEDAUDIO" }),
      message("sample_b", "2025-06-06", "Picnic tomorrow?"),
    ],
    [GROUP]: [
      message("", "2025-06-09", "From nobody", { "Conversation Title": "New title" }),
      message("sample_c", "2025-06-08", "Hello", { "Conversation Title": "Old title" }),
    ],
    "": [message("", "2025-06-01", "With nobody")],
  },
};

async function withSample(files = FILES) {
  const command = await commandIn();
  const sample = await command.download(MADE, files);
  const from = (...paths) => command.reading(...paths.flatMap((path) => ["--from", path]));
  return { ...command, ...from(sample), sample, from };
}

test("JSON holds the download's records, and no store is opened", async () => {
  const { json, folder, stderr } = await withSample();
  expect(await json("friends list le c")).toEqual([
    {
      username: "sample_c",
      displayName: "Sample C",
      addedAt: "2023-09-02T12:00:00.000Z",
      changedAt: "2023-09-02T12:00:00.000Z",
      source: "added by username",
    },
  ]);
  const said = {
    detail: "text",
    sender: "sample_b",
    own: false,
    sentAt: "2025-06-06T12:00:00.000Z",
    kind: "chat",
  };
  expect((await json("conversations export sample_b"))[0]).toEqual({
    ...said,
    text: "Picnic tomorrow?",
  });
  expect(await json("conversations search picnic")).toEqual([
    { ...said, conversationId: "sample_b", text: "Picnic tomorrow?" },
  ]);
  expect((await json("conversations list"))[0]).toMatchObject({
    conversationId: GROUP,
    messageCount: 2,
  });
  expect([await readdir(folder), stderr()]).toEqual([expect.not.arrayContaining(["store"]), ""]);
});

test("a call is told in words, and a message from nobody is kept", async () => {
  const { csv } = await withSample();
  expect((await csv("conversations history sample_b"))[0]).toMatchObject({
    text: "(Missed voice call)",
    detail: "statuscallmissedaudio",
  });
  expect(await csv("conversations search nobody")).toMatchObject([
    { sender: "", text: "From nobody", with: "New title" },
    { sender: "", text: "With nobody", with: "" },
  ]);
  expect(await csv(["conversations", "export", ""])).toMatchObject([{ text: "With nobody" }]);
});

test("a group is found by a former title", async () => {
  const { csv } = await withSample();
  expect(await csv(["conversations", "export", "old title"])).toHaveLength(2);
});

test("in the older form, a group that is called as a friend is not that friend's chat", async () => {
  const inGroup = { From: "sample_c", Created: "2020-01-01 12:00:00 UTC", Text: "In the group" };
  const chats = (...more) => ({
    "Received Saved Chat History": [{ ...inGroup, "Conversation Title": "sample_b" }, ...more],
  });
  const { csv, download, from } = await withSample({ ...FILES, chat_history: chats() });
  await expect(csv("conversations export sample_b")).rejects.toThrow(/no chat with sample_b/);
  const chat_history = chats({ ...inGroup, From: "sample_b", Text: "Direct" });
  const both = from(await download("both", { ...FILES, chat_history }));
  expect(await both.csv("conversations export sample_b")).toMatchObject([{ text: "Direct" }]);
});

test("a lone chat_history.json has usernames for names", async () => {
  const { from, sample } = await withSample();
  const { written } = from(join(sample, "json", "chat_history.json"));
  expect(await written("html", "conversations export sample_b")).toContain("<title>sample_b<");
});

test("one download's history says in every format what a former friend's date is", async () => {
  const { lines, csv, json, written } = await withSample();
  expect((await lines("friends history"))[0]).toBe(
    "2024-11-30T12:00:00.000Z\tfriend:removed\tsample_h\tSample H\t\tformer friend (Last Modified Timestamp)",
  );
  const labels = ["Last Modified Timestamp", "Creation Timestamp", "Creation Timestamp"];
  for (const read of [csv, json]) {
    expect((await read("friends history")).map(({ dateLabel }) => dateLabel)).toEqual(labels);
  }
  expect(await written("html", "friends history")).toMatch(
    /download of <time datetime="2026-01-01T00.*2 friends.*<svg.*Sample H.*No longer a friend.*“Last Modified Timestamp”/s,
  );
});

test("tells a person how many changes the page has", async () => {
  const { written, stderr } = await withSample();
  const { isTTY } = process.stderr;
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
  });
  process.stderr.isTTY = true;
  await written("html", "friends history");
  expect(stderr()).toContain("Wrote 3 changes to ");
});

test.each([
  ["@Sample_B", ["sample_b"]],
  ["--type friend:removed", ["sample_h"]],
  ["--since 2023-01-01 --until 2023-12-31", ["sample_c"]],
])("friends history %s narrows it", async (filter, names) => {
  const { csv } = await withSample();
  expect((await csv(`friends history ${filter}`)).map(({ username }) => username)).toEqual(names);
});

test("two downloads give what changed from the older to the newer, in either order", async () => {
  const { download, from, sample } = await withSample();
  const friends = { Friends: [{ Username: "SAMPLE_B" }, { Username: "sample_h" }] };
  const older = await download("mydata~1700000000000", { friends });
  const times = { at: "2026-01-01T00:00:00.000Z", after: "2023-11-14T22:13:20.000Z" };
  const changes = [
    { ...times, type: "friend:added", user: { username: "sample_c", displayName: "Sample C" } },
    { ...times, type: "friend:removed", user: { username: "sample_h" } },
  ];
  expect(await from(older, sample).json("friends history")).toEqual(changes);
  expect(await from(sample, older).json("friends history")).toEqual(changes);
  expect(await from(sample, older).written("html", "friends history")).toMatch(
    /downloads of <.*?>1. Nov 2023<.time> and/,
  );
});

test("of two lone files, the older is known by its dates, however they were copied", async () => {
  const { download, from, sample, folder, stderr } = await withSample();
  const before = await download("before", { friends: { Friends: [person("b", "2021-05-14")] } });
  const [older, newer] = ["friends-1.json", "friends-2.json"].map((name) => join(folder, name));
  await copyFile(join(sample, "json", "friends.json"), newer);
  await copyFile(join(before, "json", "friends.json"), older);
  await utimes(newer, 1e9, 1e9);
  for (const paths of [
    [older, newer],
    [newer, older],
  ]) {
    expect(await from(...paths).json("friends history")).toMatchObject([
      { type: "friend:added", at: "2023-09-02T12:00:00.000Z", user: { username: "sample_c" } },
    ]);
  }
  expect(stderr()).toBe("");
});

test("downloads with no dates count in the order given, which it says", async () => {
  const { download, from, stderr } = await withSample();
  const one = await download("one", { friends: { Friends: [] } });
  const two = await download("two", { friends: { Friends: [{ Username: "sample_b" }] } });
  expect(await from(one, two).csv("friends history")).toMatchObject([
    { type: "friend:added", description: "you became friends" },
  ]);
  expect(await from(two, one).json("friends history")).toMatchObject([{ type: "friend:removed" }]);
  expect(stderr()).toContain("the first that you gave counts as older");
});

test("warns when two downloads are of different usernames", async () => {
  const { download, from, sample, stderr } = await withSample();
  const account = { "Basic Information": { Username: "sample_z" } };
  const other = await download("other", { account, friends: { Friends: [] } });
  await from(sample, other).lines("friends history");
  expect(stderr()).toMatch(/different usernames, "sample_a" and "sample_z"/);
});

test("the parts that a shell makes of --from mydata* are one download, and no text to find", async () => {
  const { download, reading, sample } = await withSample();
  const parts = [await download(`${MADE}-2`, {}), await download(`${MADE}-3`, {}), sample];
  const { csv } = reading("--from", ...parts);
  expect(await csv("friends list")).toHaveLength(2);
  expect(await csv("conversations list")).toHaveLength(3);
});

test("every text of a download stays text, in every list and format", async () => {
  const text = "=1+1\u001b[2J\u0007\u202e<img>";
  const named = { Username: text, "Display Name": text };
  const said = message(text, "2025-01-01", text, {
    "Media Type": text,
    "Conversation Title": text,
  });
  const { csv, written } = await withSample({
    account: { "Basic Information": { Username: "sample_a", Name: text } },
    friends: { Friends: [named], "Deleted Friends": [named] },
    chat_history: { [text]: [said], [GROUP]: [said] },
  });
  const exportChat = `conversations export ${GROUP}`;
  const lists = ["friends list", "friends history", "conversations list"];
  for (const command of [...lists, "conversations search 1", exportChat]) {
    const cells = (await csv(command)).flatMap(Object.values);
    expect(cells.filter((cell) => cell.startsWith("="))).toEqual([]);
    expect(cells).toContain("'=1+1\\u001b[2J\\u0007\\u202e<img>");
    for (const ending of ["txt", "json", "csv"]) {
      expect(await written(ending, command)).not.toMatch(/(?![\t\n\ufeff]|\r\n)[\p{Cc}\p{Cf}]/u);
    }
  }
  for (const command of ["friends history", exportChat]) {
    expect(await written("html", command)).not.toContain("<img");
  }
});

test("counts a bad record on stderr, once, and writes the rest", async () => {
  const chat_history = { b: [message("b", "2025-01-01", "kept"), { From: "b" }] };
  const { lines, stderr } = await withSample({ chat_history });
  expect(await lines("conversations history b")).toHaveLength(1);
  expect(stderr()).toBe("snapcap: warning: Skipped 1 record that could not be read.\n");
});

test("does not write over the download", async () => {
  const { snapcap, sample } = await withSample();
  const path = join(sample, "json", "friends.json");
  const before = await readFile(path, "utf8");
  await expect(snapcap(["friends", "export", "--from", sample, "-o", path])).rejects.toThrow(
    /would be lost/,
  );
  expect(await readFile(path, "utf8")).toBe(before);
});

test("--format writes under any ending", async () => {
  const { written } = await withSample();
  expect(await written("pdf", "friends export --format csv")).toContain("sample_b,");
  expect(await written("a1B2c3", "friends list")).toContain("sample_b,");
});

test.each([
  ["friends accept sample_e --from X", /`friends accept` cannot work from a download/],
  ["friends search sample --from X", /use `friends list <text>`/],
  ["logout --from X", /`logout` cannot work from a download/],
  ["conversations search picnic", /Add --from <zip>\. Ask for yours at .* My Data/],
  ["friends list --from X --from Y", /2 downloads, and only `friends history` compares/],
  ["conversations list --from X --from Y", /2 downloads/],
  ["friends list --from --json", /another flag in place of its value/],
  ["conversations export nobody --from X", /`snapcap conversations list --from .*mydata~/],
  ["conversations export sample_b --from X -o chat.pdf", /writes no \.pdf file.*\.html/],
  ["friends export --from X -o friends.tsv", /writes no \.tsv file/],
  ["friends list --from X -o friends.html", /writes no \.html file/],
])("%s is refused", async (line, message) => {
  const { snapcap, sample, download } = await withSample();
  const paths = { X: sample, Y: await download("mydata~1700000000000", FILES) };
  await expect(snapcap(line.split(" ").map((word) => paths[word] ?? word))).rejects.toThrow(
    message,
  );
});
