import {
  appendFileSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { all, folderOf, message, refused } from "../../my-data/test/downloads.ts";
import { hasMediaTools, memoryRow, photo, timedZip } from "../../my-data/test/media.ts";
import {
  account,
  chats,
  friends,
  headOf,
  newFolder,
  textsIn,
  tree,
  unpacked,
  YEAR,
  zipPath,
} from "../test/archives.ts";
import { addToArchive, checkArchive, openArchive } from "./index.ts";

const talk = (...texts) =>
  chats({ sample_b: texts.map((text) => message("sample_b", text.length, text)) });
const withoutAsides = (folder) =>
  Object.entries(tree(folder)).filter(([file]) => !file.endsWith(".damaged"));

function flip(path) {
  const bytes = readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(path, bytes);
}

describe.skipIf(!hasMediaTools).each([
  ["missing", "deleted", (path) => rmSync(path)],
  ["changed", "changed in one bit", flip],
  ["changed", "cut short", (path) => truncateSync(path, 30)],
  ["changed", "lengthened", (path) => appendFileSync(path, "more")],
])("calls a file %s that was %s", (problem, _how, spoil) => {
  test("whichever it is, and adding the download again mends it", async () => {
    const zip = timedZip(
      {
        ...account(),
        ...friends("sample_b"),
        ...talk("a", "bb", "ccc"),
        "json/memories_history.json": { "Saved Media": [memoryRow(YEAR)] },
        "memories/2025-01-01_x-main.jpg": { bytes: photo(1), time: YEAR },
      },
      zipPath(1),
    );
    const folder = newFolder();
    await addToArchive(folder, zip);
    const before = withoutAsides(folder);
    const files = before.map(([file]) => file).filter((file) => !/^(pages\/|index)/.test(file));
    expect(await checkArchive(folder)).toEqual({
      files: 7,
      problems: [],
      page: join(folder, "index.html"),
    });
    expect(files).toHaveLength(7);
    for (const file of files) {
      spoil(join(folder, file));
      expect((await checkArchive(folder)).problems).toMatchObject([{ file, problem }]);
      expect(await addToArchive(folder, zip)).toMatchObject({
        warnings: [],
        added: { messages: 0, memories: 0 },
      });
      expect(withoutAsides(folder)).toEqual(before);
    }
  });
});

describe("a chat from two downloads", () => {
  async function setUp() {
    const [folder, downloads] = [
      newFolder(),
      [unpacked(1, talk("a", "bb")), unpacked(2, talk("bb", "ccc"))],
    ];
    await addToArchive(folder, downloads);
    return {
      folder,
      downloads,
      before: withoutAsides(folder),
      path: join(folder, headOf(folder).chats[0].file),
    };
  }

  test("is reported until both have been added again", async () => {
    const { folder, downloads, before, path } = await setUp();
    rmSync(path);
    await expect(all((await openArchive(folder)).find())).rejects.toMatchObject(
      refused("store", /lost or changed record\//),
    );
    expect((await addToArchive(folder, downloads[1])).warnings).toEqual([
      expect.stringMatching(/other downloads/),
    ]);
    expect((await checkArchive(folder)).problems).toMatchObject([
      { problem: "incomplete", name: "sample_b" },
    ]);
    await addToArchive(folder, downloads[0]);
    expect(withoutAsides(folder)).toEqual(before);
  });

  test("keeps its sound lines when only the later download is at hand", async () => {
    const { folder, downloads, before, path } = await setUp();
    const spoiled = readFileSync(path, "utf8").replace('"bb"', '"bc"');
    writeFileSync(path, spoiled);
    await addToArchive(folder, downloads[1]);
    expect(await textsIn(folder)).toEqual(["a", "bb", "ccc"]);
    expect(withoutAsides(folder)).toEqual(before);
  });

  test("keeps its old pages and its damaged file where lines are lost for good", async () => {
    const { folder, downloads, before, path } = await setUp();
    const spoiled = readFileSync(path, "utf8").replace('"a"}', '"a"');
    writeFileSync(path, spoiled);
    expect((await checkArchive(folder)).page).toBeUndefined();
    const pages = (files) => files.filter(([file]) => file.endsWith(".html"));
    expect(pages(withoutAsides(folder))).toEqual(pages(before));
    await addToArchive(folder, downloads[1]);
    expect(await textsIn(folder)).toEqual(["bb", "ccc"]);
    expect(readFileSync(`${path}.damaged`, "utf8")).toBe(spoiled);
  });
});

test("deletes nothing through a link that stands in the place of its pages", async () => {
  const [folder, other] = [newFolder(), folderOf({ "mine.txt": "" })];
  await addToArchive(folder, unpacked(1, talk("a")));
  rmSync(join(folder, "pages"), { recursive: true });
  symlinkSync(other, join(folder, "pages"), "junction");
  await checkArchive(folder);
  expect(Object.keys(tree(other))).toEqual(["mine.txt"]);
  expect(Object.keys(tree(folder))).toContain("pages/memories.html");
});

test("writes the pages anew, and removes those that are stale", async () => {
  const folder = newFolder();
  await addToArchive(folder, unpacked(1, talk("a")));
  const before = tree(folder);
  for (const file of Object.keys(before).filter((file) => file.endsWith(".html")))
    writeFileSync(join(folder, file), "");
  writeFileSync(join(folder, "pages/stale.html"), "");
  expect((await checkArchive(folder)).problems).toEqual([]);
  expect(tree(folder)).toEqual(before);
});

test.each([
  [
    "of a newer release",
    (text) => text.replace('"version": 1', '"version": 2'),
    /newer release. Upgrade/,
  ],
  [
    "whose head is damaged twice",
    (text) => text.replace("record/", "../../"),
    /archive.json and its spare copy/,
  ],
])("leaves an archive %s as it is", async (_name, edit, pattern) => {
  const [folder, download] = [newFolder(), unpacked(1, talk("a"))];
  await addToArchive(folder, download);
  for (const path of ["archive.json", "record/archive.json"].map((file) => join(folder, file))) {
    writeFileSync(path, edit(readFileSync(path, "utf8")));
  }
  const before = tree(folder);
  for (const use of [openArchive, checkArchive, (path) => addToArchive(path, download)]) {
    await expect(use(folder)).rejects.toMatchObject(refused("store", pattern));
  }
  expect(tree(folder)).toEqual(before);
});

test.each([openArchive, checkArchive])(
  "says that a folder is no archive, and writes nothing: %o",
  async (use) => {
    const folder = folderOf({ "notes.txt": "" });
    await expect(use(folder)).rejects.toMatchObject(refused("config", /There is no archive at/));
    await expect(use(join(folder, "absent"))).rejects.toMatchObject({ reason: "no_archive" });
    expect(Object.keys(tree(folder))).toEqual(["notes.txt"]);
  },
);
