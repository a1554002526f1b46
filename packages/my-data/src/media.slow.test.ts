import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { needsUnix } from "@snapcap/tooling/unix";
import { describe, expect, test } from "vitest";
import { all, folderOf, infoZip, message, NAME, pythonZip, refused } from "../test/downloads.ts";
import {
  hasMediaTools,
  LINK_SECRET,
  memoryFiles,
  memoryRow,
  overlay,
  photo,
  timedZip,
  uuid,
  video,
  voiceNote,
} from "../test/media.ts";
import { openMyData } from "./index.ts";
import { openDownload } from "./internal.ts";

const at = (second) => 1735689600000 + second * 1000;
const sent = (second, type, ids = "") =>
  message("sample_b", second, null, { "Media Type": type, "Media IDs": ids });
const bytesOf = async (file) => Buffer.concat(await all(file.chunks()));
const partOf = (first, number) => first.replace(".zip", `-${number}.zip`);
const mediaOf = async (path) => (await openDownload(path)).media();

describe.skipIf(!hasMediaTools)("a message", () => {
  function download() {
    const first = timedZip({
      "json/chat_history.json": {
        sample_b: [
          sent(10, "MEDIA", "b~one | b~two | b~gone"),
          sent(20, "NOTE", "b~note"),
          sent(30, "MEDIA"),
          sent(40, "MEDIA"),
          sent(50, "MEDIA"),
        ],
        sample_c: [sent(40, "MEDIA")],
      },
      "json/snap_history.json": { sample_d: [sent(50, "IMAGE")] },
      "chat_media/2025-01-01_b~one.unknown": photo(),
    });
    const timed = (second) => [
      `chat_media/2025-01-01_media~zip-${uuid(second)}.jpg`,
      { bytes: photo(), time: at(second) },
    ];
    const files = {
      "chat_media/2025-01-01_b~two.jpg": video(),
      "chat_media/2025-01-01_b~note.mp4": voiceNote(),
    };
    timedZip({ ...files, ...Object.fromEntries([30, 40, 50].map(timed)) }, partOf(first, 2));
    return openMyData(first);
  }

  test("gets its files from every part, by id or by a time that fits no other", async () => {
    const messages = await all((await download()).messages("sample_b"));
    expect(messages.map(({ media }) => media)).toStrictEqual([
      [
        { kind: "photo", name: "2025-01-01_b~one.unknown" },
        { kind: "video", name: "2025-01-01_b~two.jpg" },
      ],
      [{ kind: "audio", name: "2025-01-01_b~note.mp4" }],
      [{ kind: "photo", name: `2025-01-01_media~zip-${uuid(30)}.jpg` }],
      undefined,
      undefined,
    ]);
  });

  test("gets none when they are not wanted", async () => {
    const messages = await all((await download()).find({ media: false }));
    expect(messages.map(({ media }) => media)).toEqual(Array(6).fill(undefined));
  });
});

describe.skipIf(!hasMediaTools)("the files", () => {
  const NOON = "2025-01-01T12:00:07Z";
  const FILE = "memories/2025-01-01_a-main.jpg";

  test.each([true, false])("come whole, in many chunks; stored: %s", async (stored) => {
    const bytes = Buffer.concat(Array.from({ length: 300 }, () => photo()));
    const { files } = await mediaOf(timedZip({ [FILE]: { bytes, time: NOON, stored } }));
    expect(files).toMatchObject([
      { folder: "memories", size: bytes.length, time: Date.parse(NOON) },
    ]);
    expect((await bytesOf(files[0])).equals(bytes)).toBe(true);
  });

  test("have a time only if it has a zone and falls on their day", async () => {
    const folder = folderOf({ [FILE]: "a", "memories/2025-01-02_b-main.jpg": "b" });
    for (const name of [FILE, "memories/2025-01-02_b-main.jpg"])
      utimesSync(join(folder, name), new Date(NOON), new Date(NOON));
    const zipped = (...flags) => {
      const to = join(folderOf(), "again.zip");
      execFileSync("zip", ["-qr", ...flags, to, "."], { cwd: folder });
      return to;
    };
    const times = async (path) => (await mediaOf(path)).files.flatMap(({ time }) => time ?? []);
    expect([await times(folder), await times(zipped()), await times(zipped("-X"))]).toEqual([
      [Date.parse(NOON)],
      [Date.parse(NOON)],
      [],
    ]);
  });

  test("leave out what systems add, the page of links, and links on disk", async () => {
    needsUnix();
    const others = [
      "memories/memories.html",
      "memories/.DS_Store",
      "memories/Thumbs.db",
      "__MACOSX/memories/._a.jpg",
    ];
    const files = Object.fromEntries([FILE, ...others].map((name) => [name, "x"]));
    const folder = folderOf({ ...files, "private.txt": "x" });
    needsUnix();
    symlinkSync(join(folder, "private.txt"), join(folder, "memories/2025-01-01_b-main.jpg"));
    for (const path of [folder, infoZip(files)]) {
      expect((await mediaOf(path)).files).toMatchObject([{ name: "2025-01-01_a-main.jpg" }]);
    }
  });

  test("are listed past a damaged part, which is named, as each missing one is", async () => {
    const second = timedZip({ [FILE]: "a" }, join(folderOf(), `${NAME}-2.zip`));
    writeFileSync(second.replace("-2.zip", "-4.zip"), readFileSync(second).subarray(0, -30));
    expect(await mediaOf(second)).toMatchObject({
      files: [{ part: second }],
      missing: [
        expect.stringContaining(`"${NAME}.zip"`),
        expect.stringContaining(`"${NAME}-3.zip"`),
      ],
      damaged: [expect.stringMatching(/-4.zip" is cut short/)],
    });
  });

  test("are found in a folder of renamed parts, where a damaged one is named too", async () => {
    const folder = folderOf({ "cut.zip": "PK", "other/notes.txt": "x" });
    timedZip({ "json/friends.json": {} }, join(folder, "first.zip"));
    timedZip({ [FILE]: "a" }, join(folder, "second.zip"));
    expect(await mediaOf(folder)).toMatchObject({
      files: [{ size: 1 }],
      damaged: [expect.stringContaining("cut.zip")],
    });
    timedZip({ "json/friends.json": { Friends: [] } }, join(folder, "newer.zip"));
    await expect(mediaOf(folder)).rejects.toMatchObject(refused("config", /several downloads/));
  });

  test("come from a good copy of a damaged part, and once", async () => {
    const first = timedZip({ "json/friends.json": {}, [FILE]: "a" });
    writeFileSync(partOf(first, 2), "PK");
    timedZip({ [FILE]: "a", "memories/b.jpg": "b" }, first.replace(".zip", "-2 (1).zip"));
    expect(await mediaOf(dirname(first))).toMatchObject({
      files: [{}, { name: "b.jpg" }],
      missing: [],
      damaged: [],
    });
  });

  test("name the one that fails its checksum", async () => {
    const path = timedZip({ [FILE]: { bytes: "one sample", stored: true }, "memories/b.jpg": "b" });
    writeFileSync(path, readFileSync(path, "latin1").replace("one sample", "one simple"), "latin1");
    const [bad, good] = (await mediaOf(path)).files;
    await expect(bytesOf(bad)).rejects.toMatchObject(refused("config", /a-main.jpg" in .*damaged/));
    expect(`${await bytesOf(good)}`).toBe("b");
  });

  test.each([
    [
      "says that it unpacks past 1 TB",
      "z.infolist()[0].file_size = 10**12 + 1",
      refused("limit", /1 TB/),
    ],
    ["shares its bytes among entries", "z.filelist *= 50", refused("config", /damaged/)],
  ])("are refused in a zip that %s", async (_, lie, refusal) => {
    const script = `with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as z:\n  z.write(names[0])\n  ${lie}`;
    await expect(mediaOf(pythonZip({ [FILE]: photo() }, script))).rejects.toMatchObject(refusal);
  });
});

describe.skipIf(!hasMediaTools)("Memories", () => {
  const [EARLY, LATE] = ["2025-03-04T00:00:00Z", "2025-03-04T23:59:59Z"];
  const memoriesIn = async (rows, files) =>
    (
      await openMyData(
        timedZip({ "json/memories_history.json": { "Saved Media": rows }, ...files }),
      )
    ).memories();

  test("get their rows by type and second, oldest first, and rows with no file are counted", async () => {
    const rows = [
      memoryRow(LATE, { place: [-33.86, 151.2] }),
      memoryRow(LATE, { video: true, place: [48.85, -2.35] }),
      memoryRow(EARLY),
      memoryRow("2025-03-04T10:00:00Z", { place: [1, 1] }),
    ];
    const found = await memoriesIn(rows, {
      ...memoryFiles(LATE, 1, video()),
      ...memoryFiles(LATE, 2, photo(), { overlay: overlay() }),
      ...memoryFiles(EARLY, 3, photo()),
    });
    expect(found).toMatchObject({ missing: 1, warnings: [] });
    expect(
      found.memories.map(({ kind, day, takenAt, place, hasOverlay }) => [
        kind,
        day,
        takenAt,
        place,
        hasOverlay,
      ]),
    ).toEqual([
      ["photo", "2025-03-04", new Date(EARLY), undefined, false],
      ["video", "2025-03-04", new Date(LATE), { latitude: 48.85, longitude: -2.35 }, false],
      ["photo", "2025-03-04", new Date(LATE), { latitude: -33.86, longitude: 151.2 }, true],
    ]);
    expect(await bytesOf(found.memories[2].overlay)).toEqual(overlay());
  });

  test("get them by the id in a link, with no day or time of their own, and keep no link", async () => {
    const rows = [1, 2].map((n) => memoryRow(LATE, { id: uuid(n), place: [n, n] }));
    const files = { [`memories/${uuid(2)}-main.jpg`]: photo() };
    expect(await memoriesIn(rows, files)).toMatchObject({
      memories: [{ day: "2025-03-04", takenAt: new Date(LATE), place: { latitude: 2 } }],
      missing: 1,
    });
    const download = await openDownload(
      timedZip({ "json/memories_history.json": { "Saved Media": rows } }),
    );
    expect(inspect(await download.memoryRows(), { depth: 9 })).not.toMatch(
      new RegExp(`${LINK_SECRET}|0000-4000`),
    );
  });

  test.each([
    ["Latitude, Longitude: 0.0, 0.0", undefined],
    ["Latitude, Longitude: 0.0, -78.5", { latitude: 0, longitude: -78.5 }],
    ["Latitude, Longitude: 51.5, 5.0E-4", { latitude: 51.5, longitude: 0.0005 }],
    ["Latitude, Longitude: 91, 2", undefined],
    ["Latitude, Longitude: 48,85, 2,35", undefined],
    [null, undefined],
  ])("read the place %j", async (Location, place) => {
    const found = await memoriesIn(
      [{ ...memoryRow(LATE), Location }],
      memoryFiles(LATE, 1, photo()),
    );
    expect([found.memories[0].place, found.missing]).toEqual([place, 0]);
  });
});
