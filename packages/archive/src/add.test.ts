import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { openMyData } from "@snapcap/my-data";
import { describe, expect, test } from "vitest";
import { all, folderOf, GROUP, message, person, refused } from "../../my-data/test/downloads.ts";
import {
  hasMediaTools,
  LINK_SECRET,
  memoryRow,
  overlay,
  photo,
  timedZip,
  uuid,
  video,
  voiceNote,
} from "../../my-data/test/media.ts";
import {
  account,
  chats,
  friends,
  messagesIn,
  nameOn,
  newFolder,
  older,
  sha256,
  textsIn,
  tree,
  unpacked,
  YEAR,
  zipPath,
} from "../test/archives.ts";
import { addToArchive, checkArchive, openArchive } from "./index.ts";

const NONE = { conversations: 0, messages: 0, media: 0, memories: 0 };
const talk = (...texts) =>
  chats({ sample_b: texts.map((text) => message("sample_b", text.length, text)) });
const at = (second, bytes) => ({ bytes, time: YEAR + second * 1000 });
const withId = (second, id, type = "MEDIA") =>
  message("sample_b", second, null, { "Media Type": type, "Media IDs": id });
const pagesOf = (folder) =>
  Object.keys(tree(folder))
    .filter((file) => file.endsWith(".html"))
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join();

test("keeps what a later download lacks, and says what it added", async () => {
  const folder = newFolder();
  await addToArchive(folder, [
    unpacked(1, { ...account(), ...friends("sample_b", "sample_c"), ...talk("a", "bb") }),
  ]);
  const result = await addToArchive(folder, [
    unpacked(2, { ...account(), ...friends("sample_c"), ...talk("bb", "ccc") }),
  ]);
  expect(result).toMatchObject({
    total: { ...NONE, conversations: 1, messages: 3 },
    added: { ...NONE, messages: 1 },
    page: join(folder, "index.html"),
    unread: [],
    warnings: [],
  });
  const archive = await openArchive(folder);
  expect(await textsIn(folder)).toEqual(["a", "bb", "ccc"]);
  expect((await archive.friends()).friends.map(({ username }) => username)).toEqual(["sample_c"]);
  expect((await archive.friendSnapshots()).map(({ lists }) => lists.friends.length)).toEqual([
    2, 1,
  ]);
  // sample_b is in no list today.
  expect(readFileSync(result.page, "utf8")).toContain("Sample b");
});

test("adds every download in a folder of several", async () => {
  const under = (day, files) =>
    Object.entries(files).map(([name, value]) => [`${nameOn(day)}/${name}`, value]);
  const downloads = folderOf(
    Object.fromEntries([...under(1, talk("a")), ...under(2, talk("bb")), ["notes.txt", ""]]),
  );
  expect((await addToArchive(newFolder(), downloads)).total.messages).toBe(2);
});

test.each([
  ["sample_b", "sample_c"],
  ["sample_c", "sample_b"],
])("tells the newer of two renamed downloads by its messages: %s, then %s", async (was, is) => {
  const folder = newFolder();
  await addToArchive(folder, folderOf({ ...friends(is), ...talk("a", "bb") }));
  await addToArchive(folder, folderOf({ ...friends(was), ...talk("a") }));
  expect((await (await openArchive(folder)).friends()).friends).toMatchObject([{ username: is }]);
});

test("reads as its one download does, in the order of equal times too", async () => {
  const download = unpacked(1, {
    ...account(),
    ...friends("sample_b"),
    ...chats({
      sample_b: [
        message("sample_b", 9, "last"),
        message("sample_a", 1, "z"),
        message("sample_b", 1, "a"),
        message("sample_b", 0, null),
      ],
      [GROUP]: [
        message("", 5, "who", { "Conversation Title": "New" }),
        message("sample_c", 3, "hi", { "Conversation Title": "Old" }),
      ],
      "": [message("", 7, "gone", { "Media Type": "STATUSERASEDMESSAGE" })],
    }),
  });
  const folder = newFolder();
  await addToArchive(folder, download);
  const read = async (data) => [
    data.account,
    data.madeAt,
    await data.conversations(),
    await all(data.find()),
    await data.friendSnapshots(),
  ];
  expect(await read(await openArchive(folder))).toEqual(await read(await openMyData(download)));
});

test("sorts a download that is too large to hold, with its chats mixed", async () => {
  const long = "x".repeat(100_000);
  const rows = Array.from({ length: 400 }, (_, n) =>
    older({ From: `sample_${n % 2}` }, (n / 100) | 0, `${n} ${long}`),
  );
  const folder = newFolder();
  await addToArchive(
    folder,
    unpacked(1, chats({ "Received Saved Chat History": rows.toReversed() })),
  );
  const messages = await all((await openArchive(folder)).messages("sample_1"));
  expect(messages.map(({ text }) => Number.parseInt(text, 10))).toEqual(
    Array.from({ length: 200 }, (_, n) => 2 * n + 1),
  );
});

test("keeps a group of the older form apart where two groups have had its title", async () => {
  const titled = { "Conversation Title": "Trip" };
  const folder = newFolder();
  await addToArchive(folder, [
    unpacked(
      1,
      chats({ "Received Chat History": [older({ From: "sample_b" }, 1, "old", titled)] }),
    ),
    unpacked(2, chats({ [GROUP]: [message("sample_b", 2, "one", titled)] })),
  ]);
  expect(await (await openArchive(folder)).conversations()).toMatchObject([
    { conversationId: GROUP, messageCount: 2 },
  ]);
  const { total } = await addToArchive(
    folder,
    unpacked(3, chats({ [uuid(1)]: [message("sample_b", 3, "two", titled)] })),
  );
  expect(total).toMatchObject({ conversations: 3, messages: 3 });
});

describe("is the holder's alone", () => {
  test.skipIf(process.platform === "win32")(
    "by its mode, in a folder that was there too",
    async () => {
      const folder = newFolder();
      mkdirSync(folder, 0o755);
      writeFileSync(join(folder, ".DS_Store"), "");
      await addToArchive(folder, unpacked(1, talk("a")));
      expect(statSync(folder).mode & 0o777).toBe(0o700);
    },
  );

  test("and takes another username only when told that it is the same account", async () => {
    const as = (name) => ({
      ...account(name),
      ...chats({ sample_b: [message(name, 1, "hi", { IsSender: true })] }),
    });
    const [first, renamed, folder] = [
      unpacked(1, as("sample_a")),
      unpacked(2, as("sample_z")),
      newFolder(),
    ];
    const other = refused("config", /"sample_z", not "sample_a"/);
    await expect(addToArchive(folder, [first, renamed])).rejects.toMatchObject(other);
    expect(existsSync(folder)).toBe(false);
    await addToArchive(folder, first);
    const before = tree(folder);
    await expect(addToArchive(folder, renamed)).rejects.toMatchObject(other);
    // With no account.json, the holder's own messages tell.
    await expect(
      addToArchive(folder, join(renamed, "json/chat_history.json")),
    ).rejects.toMatchObject(other);
    expect(tree(folder)).toEqual(before);
    await addToArchive(folder, renamed, { sameAccount: true });
    await addToArchive(folder, [first, unpacked(3, as("SAMPLE_Z"))]);
    expect(await messagesIn(folder)).toMatchObject([{ sender: "SAMPLE_Z", own: true, text: "hi" }]);
  });

  test.each([
    ["other files", { "notes.txt": "mine" }, "", /holds other things, such as "notes.txt"/],
    [
      "another program's archive.json",
      { "archive.json": { version: 7 } },
      "",
      /holds other things/,
    ],
    ["a file", { file: "" }, "file", /is not a folder/],
  ])("and refuses %s as its folder", async (_name, files, inside, pattern) => {
    const folder = folderOf(files);
    const before = tree(folder);
    await expect(addToArchive(join(folder, inside), unpacked(1, talk("a")))).rejects.toMatchObject(
      refused("config", pattern),
    );
    expect(tree(folder)).toEqual(before);
  });
});

test.each([[[]], [[""]], [[7]], [undefined]])("refuses %j as its downloads", async (downloads) => {
  await expect(addToArchive(newFolder(), downloads)).rejects.toMatchObject(
    refused("config", /downloads/),
  );
});

test("leaves out a JSON file that is cut short, whole, and adds the rest", async () => {
  const cut = JSON.stringify({ sample_b: [message("sample_b", 1, "a")], sample_c: [] }).slice(
    0,
    -3,
  );
  const folder = newFolder();
  await expect(addToArchive(folder, unpacked(1, chats(cut)))).rejects.toMatchObject(
    refused("config", /cut short/),
  );
  expect(existsSync(folder)).toBe(false);
  const result = await addToArchive(folder, unpacked(1, { ...friends("sample_b"), ...chats(cut) }));
  expect(result).toMatchObject({
    total: NONE,
    unread: [expect.stringMatching(/chat_history.json.* cut short/)],
  });
  expect((await (await openArchive(folder)).friends()).friends).toHaveLength(1);
});

test("stops when its signal aborts, and the next run finishes", async () => {
  const [folder, download, stop] = [newFolder(), unpacked(1, talk("a")), new AbortController()];
  const onProgress = ({ step }) => step === "pages" && stop.abort(new Error("stopped"));
  await expect(addToArchive(folder, download, { signal: stop.signal, onProgress })).rejects.toThrow(
    "stopped",
  );
  expect((await addToArchive(folder, download)).added.messages).toBe(1);
  expect(existsSync(join(folder, "index.html"))).toBe(true);
});

describe.skipIf(!hasMediaTools)("with media", () => {
  const firstPart = (snapId = 1) => ({
    ...account(),
    ...friends("sample_b"),
    ...chats({
      sample_b: [
        withId(300, "b~note", "NOTE"),
        withId(200, "b~again | b~absent"),
        withId(100, "b~one"),
      ],
    }),
    "json/snap_history.json": {
      sample_b: [message("sample_b", 5000, null, { "Media Type": "VIDEO" })],
    },
    "json/memories_history.json": {
      "Saved Media": [
        memoryRow(YEAR + 9000_000, { place: [48.85, 2.35], id: uuid(9) }),
        memoryRow(YEAR + 9500_000),
      ],
    },
    "chat_media/2025-01-01_b~one.png": at(100, photo(1)),
    "chat_media/2025-01-01_b~again.jpg": at(200, photo(1)),
    "chat_media/2025-01-01_b~note.mp4": at(300, voiceNote(1)),
    [`chat_media/2025-01-01_media~zip-${uuid(snapId)}.mp4`]: at(5000, video(1)),
    [`chat_media/2025-01-01_overlay~zip-${uuid(snapId + 1)}.png`]: at(5000, overlay(1)),
    [`chat_media/2025-01-01_media~zip-${uuid(snapId + 2)}.jpg`]: at(70_000, photo(2)),
  });
  const secondPart = () => ({ [`memories/2025-01-01_${uuid(9)}-main.jpg`]: at(9000, photo(3)) });
  const TOTAL = { conversations: 1, messages: 3, media: 5, memories: 1 };
  function inParts(day = 1) {
    const folder = folderOf();
    return [
      timedZip(firstPart(), zipPath(day, "", folder)),
      timedZip(secondPart(), zipPath(day, "-2", folder)),
    ];
  }

  test("keeps each file once and byte for byte, under its hash and its true type", async () => {
    const [folder, [first]] = [newFolder(), inParts()];
    const [before, steps] = [tree(join(first, "..")), []];
    const result = await addToArchive(folder, first, {
      onProgress: (progress) => steps.push(progress),
    });
    expect(result).toMatchObject({
      total: TOTAL,
      added: TOTAL,
      unpairedMedia: 1,
      memoriesWithoutFile: 1,
      warnings: [],
    });
    const pathOf = (bytes, ending) =>
      `media/${sha256(bytes).slice(0, 2)}/${sha256(bytes)}.${ending}`;
    expect((await messagesIn(folder)).map(({ media }) => media)).toEqual([
      [{ kind: "photo", name: "2025-01-01_b~one.png", file: pathOf(photo(1), "jpg") }],
      [{ kind: "photo", name: "2025-01-01_b~again.jpg", file: pathOf(photo(1), "jpg") }],
      [{ kind: "audio", name: "2025-01-01_b~note.mp4", file: pathOf(voiceNote(1), "m4a") }],
    ]);
    const media = Object.entries(tree(folder)).filter(([file]) => file.startsWith("media/"));
    expect(media.filter(([file, hash]) => file.includes(hash))).toHaveLength(6);
    for (const [file] of media) expect(pagesOf(folder)).toContain(file);
    const [memory] = (await (await openArchive(folder)).memories()).memories;
    expect(memory).toMatchObject({
      takenAt: new Date(YEAR + 9000_000),
      place: { latitude: 48.85, longitude: 2.35 },
    });
    expect(Buffer.concat(await all(memory.file.chunks()))).toEqual(photo(3));
    for (const file of Object.keys(tree(folder)))
      expect(readFileSync(join(folder, file), "latin1")).not.toContain(LINK_SECRET);
    expect(tree(join(first, ".."))).toEqual(before);
    const { done, total } = steps.findLast(({ step }) => step === "media");
    expect([done > photo(1).length, done]).toEqual([true, total]);
  });

  test("reads no file of a download that it has, and changes nothing", async () => {
    const [folder, parts, steps] = [newFolder(), inParts(), []];
    await addToArchive(folder, parts);
    const before = tree(folder);
    const again = await addToArchive(folder, parts.toReversed(), {
      onProgress: (progress) => steps.push(progress),
    });
    expect(again).toMatchObject({ total: TOTAL, added: NONE, unpairedMedia: 1 });
    expect(steps.filter(({ step, total }) => step === "pages" || total > 0)).toEqual([]);
    expect(tree(folder)).toEqual(before);
  });

  test("gives the same archive when its parts come one at a time", async () => {
    const [whole, inTurn] = [newFolder(), newFolder()];
    await addToArchive(whole, inParts()[0]);
    const [first, second] = inParts();
    const moved = zipPath(1, "-2");
    renameSync(second, moved);
    expect((await addToArchive(inTurn, first)).memoriesWithoutFile).toBe(2);
    expect(await addToArchive(inTurn, moved)).toMatchObject({
      added: { ...NONE, memories: 1 },
      warnings: [],
    });
    expect(tree(inTurn)).toEqual(tree(whole));
    const stray = timedZip(secondPart(), zipPath(2, "-2"));
    await expect(addToArchive(inTurn, stray)).rejects.toMatchObject(
      refused("config", /Add its first part/),
    );
  });

  test("warns of a part that is missing from the row", async () => {
    const [first, second] = inParts();
    renameSync(second, second.replace("-2.zip", "-3.zip"));
    expect(await addToArchive(newFolder(), first)).toMatchObject({
      total: TOTAL,
      warnings: [expect.stringMatching(/2/)],
    });
  });

  test("shows a snap once, although a later download names its files anew", async () => {
    const folder = newFolder();
    await addToArchive(folder, inParts());
    const later = await addToArchive(folder, timedZip(firstPart(20), zipPath(2)));
    expect(later).toMatchObject({ added: NONE, unpairedMedia: 1, memoriesWithoutFile: 1 });
  });

  test("keeps both files where a later download gives a name other bytes", async () => {
    const folder = newFolder();
    const bytes = (last) => Buffer.concat([photo(1), Buffer.from([last])]);
    for (const day of [1, 2])
      await addToArchive(
        folder,
        unpacked(day, { ...talk("a"), "chat_media/2025-01-01_b~x.jpg": bytes(day) }),
      );
    expect(Object.values(tree(folder))).toEqual(
      expect.arrayContaining([sha256(bytes(1)), sha256(bytes(2))]),
    );
  });

  test("takes a zip's times in place of those that unpacking lost", async () => {
    const name = `memories/2025-01-01_${uuid(9)}-main.jpg`;
    const [folder, loose] = [
      newFolder(),
      unpacked(1, { ...account(), ...talk("a"), [name]: photo(3) }),
    ];
    expect((await addToArchive(folder, loose)).warnings).toEqual([
      expect.stringMatching(/Add the zips too/),
    ]);
    await addToArchive(folder, [inParts(2)[0]]);
    await addToArchive(folder, loose);
    expect((await (await openArchive(folder)).memories()).memories).toMatchObject([
      { place: { latitude: 48.85 } },
    ]);
  });

  test.each([
    ["is cut short", (bytes) => bytes.subarray(0, -200)],
    ["fails its checksum", (bytes) => bytes.fill(7, 300, 304)],
  ])(
    "names a part that %s, adds the rest, and takes it when it comes whole",
    async (_name, spoil) => {
      const [folder, [first, second]] = [newFolder(), inParts()];
      const whole = readFileSync(second);
      writeFileSync(second, spoil(Buffer.from(whole)));
      expect(await addToArchive(folder, first)).toMatchObject({
        total: { ...TOTAL, memories: 0 },
        unread: [expect.stringContaining(`${nameOn(1)}-2.zip`)],
      });
      expect(Object.keys(tree(folder)).filter((file) => file.startsWith("media/"))).toHaveLength(5);
      writeFileSync(second, whole);
      expect(await addToArchive(folder, first)).toMatchObject({ total: TOTAL, unread: [] });
    },
  );

  test("takes another archive as a download", async () => {
    const [one, other] = [newFolder(), newFolder()];
    await addToArchive(one, inParts());
    await addToArchive(other, unpacked(2, { ...account(), ...friends("sample_c"), ...talk("a") }));
    expect((await addToArchive(other, one)).total).toEqual({ ...TOTAL, messages: 4 });
    expect(await (await openArchive(other)).friendSnapshots()).toHaveLength(2);
    expect((await addToArchive(other, inParts())).added).toEqual(NONE);
  });

  test("makes no path from a download's names, and only such as any disk takes", async () => {
    const script = Buffer.from("<html><script>alert(1)</script>");
    const names = ["CON", "con", "../../up", "a:b*?", "x".repeat(400), "__proto__", "trailing. "];
    const folder = newFolder();
    const { total } = await addToArchive(
      folder,
      timedZip({
        "json/friends.json": { Friends: [person("CON")] },
        ...chats(
          Object.fromEntries(names.map((name, n) => [name, [message(name, n, "</script>")]])),
        ),
        "chat_media/2025-01-01_b~a.html": at(1, script),
        "chat_media/2025-01-01_b~NUL.svg": at(1, Buffer.from('<svg onload="alert(1)"/>')),
        "chat_media/../../../2025-01-01_b~up.jpg": at(1, photo(1)),
      }),
    );
    expect(total).toMatchObject({ conversations: 6, messages: 7 });
    const files = Object.keys(tree(join(folder, "..")));
    expect(files.filter((file) => !/^archive\/[a-z0-9./-]{1,100}$/.test(file))).toEqual([]);
    expect(files.filter((file) => /\/(con|nul|aux|prn|com\d|lpt\d)(\.|\/|$)/.test(file))).toEqual(
      [],
    );
    expect(files).toContain(`archive/media/${sha256(script).slice(0, 2)}/${sha256(script)}.bin`);
    const copy = newFolder();
    cpSync(folder, copy, { recursive: true });
    expect((await checkArchive(copy)).problems).toEqual([]);
  });
});
