// What is written is read back by exifr and ffmpeg, which did not write it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { openMyData } from "@snapcap/my-data";
import { needsUnix } from "@snapcap/tooling/unix";
import exifr from "exifr";
import { describe, expect, test } from "vitest";
import { folderOf, refused } from "../../my-data/test/downloads.ts";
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
} from "../../my-data/test/media.ts";
import { exportMemories } from "./index.ts";

const TIME = "2025-03-04T10:20:30Z";
const PARIS = [48.85, 2.35];
const NONE = { written: 0, kept: 0, dayOnly: 0, noPlace: 0, missing: 0, failed: 0 };

const listOf = (rows) => ({ "json/memories_history.json": { "Saved Media": rows } });
const download = (rows, ...files) => timedZip(Object.assign(listOf(rows), ...files));
const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name !== "overlays")
    .sort()
    .map((name) => join(folder, name));
const namesIn = (folder) =>
  readdirSync(folder)
    .map((name) => name.replace(/[\da-f]{12}/, "ID"))
    .sort();

async function exported(from, options = {}, to = join(folderOf(), "out")) {
  const result = await exportMemories(await openMyData(from), to, options);
  return { result, to, files: filesIn(to) };
}

const ffmpeg = (file, ...flags) =>
  execFileSync("ffmpeg", ["-v", "error", "-i", file, ...flags, "-"]);
const streamsOf = (file) => `${ffmpeg(file, "-map", "0", "-c", "copy", "-f", "streamhash")}`;
const pixelsOf = (file) => ffmpeg(file, "-f", "rawvideo", "-pix_fmt", "rgb24");
const probe = (file) =>
  JSON.parse(
    `${execFileSync("ffprobe", ["-v", "error", "-of", "json", "-show_format", "-show_streams", file])}`,
  );
const onDisk = (bytes, name) => join(folderOf({ [name]: bytes }), name);

async function exifOf(file) {
  const tags = (await exifr.parse(readFileSync(file), { reviveValues: false })) ?? {};
  const place =
    tags.latitude === undefined
      ? undefined
      : [tags.latitude, tags.longitude].map((n) => +n.toFixed(6));
  return [`${tags.DateTimeOriginal}${tags.OffsetTimeOriginal}`, place];
}

/** Whether the pixel at these shares of the width and height has the colour of the overlay's bar. */
function isRedAt(file, across, down) {
  const { width, height } = probe(file).streams[0];
  const at = 3 * (Math.floor(height * down) * width + Math.floor(width * across));
  const [red, green, blue] = pixelsOf(file).subarray(at);
  return red > 220 && green < 40 && blue < 40;
}

describe.skipIf(!hasMediaTools)("an export", { timeout: 120_000 }, () => {
  const WORLD = [
    ["2025-01-01T00:00:00Z", [40.7128, -74.006], "2024:12:31 19:00:00-05:00"],
    ["2025-01-01T23:59:59Z", [-33.8688, 151.2093], "2025:01:02 10:59:59+11:00"],
    ["2025-02-01T12:00:00Z", [-34.6037, -58.3816], "2025:02:01 09:00:00-03:00"],
    ["2025-03-30T00:59:59Z", PARIS, "2025:03:30 01:59:59+01:00"],
    ["2025-03-30T01:00:00Z", PARIS, "2025:03:30 03:00:00+02:00"],
    ["2025-12-01T08:00:00Z", [51.5007, -0.1246], "2025:12:01 08:00:00+00:00"],
  ];

  test("gives photos their time and place all over the world, and keeps their pixels", async () => {
    const rows = WORLD.map(([time, place]) => memoryRow(time, { place }));
    const { result, files } = await exported(
      download(rows, ...WORLD.map(([time], n) => memoryFiles(time, n, photo()))),
    );
    expect(result).toEqual({ ...NONE, written: 6, failures: [], warnings: [] });
    expect(await Promise.all(files.map(exifOf))).toEqual(
      WORLD.map(([, place, local]) => [local, place]),
    );
    expect(files.map((file) => statSync(file).mtime)).toEqual(
      WORLD.map(([time]) => new Date(time)),
    );
    expect(files[0]).toMatch(/2024-12-31_19-00-00_[\da-f]{12}\.jpg$/);
    expect(pixelsOf(files[0]).equals(pixelsOf(onDisk(photo(), "a.jpg")))).toBe(true);
  });

  test("gives videos theirs, keeps their streams, and puts an overlay beside", async () => {
    const some = WORLD.slice(0, 4);
    const rows = some.map(([time, place]) => memoryRow(time, { place, video: true }));
    const clips = some.map(([time], n) =>
      memoryFiles(time, n, video(), { ending: "mp4", overlay: n ? undefined : overlay() }),
    );
    const { files, to } = await exported(download(rows, ...clips));
    for (const [n, [time, place, local]] of some.entries()) {
      const { tags } = probe(files[n]).format;
      expect(new Date(tags.creation_time)).toEqual(new Date(time));
      expect(tags["com.apple.quicktime.creationdate"].replace(/\D/g, "")).toBe(
        local.replace(/\D/g, ""),
      );
      for (const text of [tags.location, tags["com.apple.quicktime.location.ISO6709"]]) {
        expect(text.match(/[+-][\d.]+/g).map(Number)).toEqual(place);
      }
    }
    expect(streamsOf(files[0])).toBe(streamsOf(onDisk(video(), "a.mp4")));
    const beside = files[0].replace(to, join(to, "overlays")).replace(".mp4", ".webp");
    expect(readFileSync(beside)).toEqual(overlay());
  });

  test("gives rows of one second no place, and counts a row with no file", async () => {
    const rows = [
      memoryRow(TIME, { place: PARIS }),
      memoryRow(TIME, { place: [1, 1] }),
      memoryRow("2020-01-01T01:01:01Z"),
    ];
    const zip = download(rows, memoryFiles(TIME, 1, photo()), memoryFiles(TIME, 2, photo()));
    const { result, files } = await exported(zip, { timeZone: "Asia/Tokyo" });
    expect(result).toMatchObject({ written: 2, noPlace: 2, missing: 1 });
    expect(await Promise.all(files.map(exifOf))).toEqual(
      Array(2).fill(["2025:03:04 19:20:30+09:00", undefined]),
    );
  });

  test("pairs an early download by its links, and lets none of them out", async () => {
    const rows = [
      memoryRow(TIME, { id: uuid(1), place: [1, 1] }),
      memoryRow(TIME, { id: uuid(2), place: PARIS }),
    ];
    const { result, files } = await exported(
      download(rows, { [`memories/${uuid(2)}-main.jpg`]: photo() }),
    );
    expect(await exifOf(files[0])).toEqual(["2025:03:04 11:20:30+01:00", PARIS]);
    expect(JSON.stringify(result) + readFileSync(files[0], "latin1")).not.toContain(LINK_SECRET);
  });

  test("tells a download with only links, or with no Memories, to ask again", async () => {
    await expect(exported(download([memoryRow(TIME, { id: uuid(1) })]))).rejects.toMatchObject(
      refused("config", /only links.*Ask for a new one/),
    );
    await expect(exported(download([]))).rejects.toMatchObject(refused("config", /no Memories/));
  });

  test("draws a WebP overlay of another size onto its photo, unless told not to", async () => {
    const zip = download(
      [memoryRow(TIME, { place: PARIS })],
      memoryFiles(TIME, 1, photo(3), { overlay: overlay() }),
    );
    const [drawn, plain] = [await exported(zip), await exported(zip, { captions: false })];
    expect([namesIn(drawn.to), await exifOf(drawn.files[0])]).toEqual([
      ["2025-03-04_11-20-30_ID.jpg"],
      ["2025:03:04 11:20:30+01:00", PARIS],
    ]);
    expect([0.7, 0.8, 0.98].map((down) => isRedAt(drawn.files[0], 0.9, down))).toEqual([
      false,
      true,
      true,
    ]);
    expect(pixelsOf(plain.files[0]).equals(pixelsOf(onDisk(photo(3), "a.jpg")))).toBe(true);
  });

  test("draws it the way up that the photo is shown", async () => {
    // An EXIF block with only Orientation 6: stored on its side, and shown turned to the right.
    const turned = Buffer.from(
      "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000",
      "hex",
    );
    const bytes = Buffer.concat([turned, photo(3, { size: "160x90" }).subarray(2)]);
    const zip = download(
      [],
      memoryFiles(TIME, 1, bytes, { overlay: overlay(0, { ending: "png" }) }),
    );
    const [file] = (await exported(zip)).files;
    expect([probe(file).streams[0], await exifr.orientation(readFileSync(file))]).toMatchObject([
      { width: 90, height: 160 },
      1,
    ]);
    expect([isRedAt(file, 0.1, 0.9), isRedAt(file, 0.9, 0.9), isRedAt(file, 0.9, 0.6)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("leaves out places when told to, even those that a file had", async () => {
    const rows = [
      memoryRow(TIME, { place: PARIS }),
      memoryRow(TIME, { place: PARIS, video: true }),
    ];
    const zipOf = (...files) =>
      download(rows, ...files.map((bytes, n) => memoryFiles(TIME, n, bytes)));
    const placed = (await exported(zipOf(photo(), video()))).files.map((file) =>
      readFileSync(file),
    );
    const { files } = await exported(zipOf(...placed), { location: false });
    const [jpg, mp4] = [".jpg", ".mp4"].map((ending) =>
      files.find((file) => file.endsWith(ending)),
    );
    expect(await exifOf(jpg)).toEqual(["2025:03:04 11:20:30+01:00", undefined]);
    expect(Object.keys(probe(mp4).format.tags).join()).not.toMatch(/location/);
  });

  test("keeps what is there, under another zone and a newer download's names too", async () => {
    const later = "2025-06-01T00:00:01Z";
    const { to, files } = await exported(download([], memoryFiles(TIME, 1, photo())), {
      timeZone: "UTC",
    });
    writeFileSync(files[0], "edited");
    writeFileSync(join(to, "mine.jpg"), "mine");
    const newer = download([], memoryFiles(TIME, 7, photo()), memoryFiles(later, 8, photo()));
    const again = await exported(newer, { timeZone: "Asia/Tokyo" }, to);
    expect(again.result).toMatchObject({
      written: 1,
      kept: 1,
      warnings: [expect.stringMatching(/no list of Memories/)],
    });
    expect(namesIn(to)).toEqual([
      "2025-03-04_10-20-30_ID.jpg",
      "2025-06-01_09-00-01_ID.jpg",
      "mine.jpg",
    ]);
    expect(readFileSync(files[0], "utf8")).toBe("edited");
  });

  test("dates an unpacked folder's files noon, and mends those that nobody edited from the zip", async () => {
    const times = [TIME, "2025-03-04T18:00:09Z"];
    const rows = times.map((time, n) => memoryRow(time, { place: [n + 1, 1], video: true }));
    const entries = Object.assign(
      {},
      ...times.map((time, n) => memoryFiles(time, n, video(n), { overlay: overlay() })),
    );
    const unpacked = Object.fromEntries(
      Object.entries(entries).map(([name, { bytes }]) => [name, bytes]),
    );
    const { result, to, files } = await exported(folderOf({ ...listOf(rows), ...unpacked }), {
      timeZone: "UTC",
    });
    expect(result).toMatchObject({ written: 2, dayOnly: 2, noPlace: 2 });
    expect(probe(files[0]).format.tags.creation_time).toMatch(/^2025-03-04T12:00:00/);
    writeFileSync(files[0], "edited");
    const again = await exported(download(rows, entries), { timeZone: "UTC" }, to);
    expect(again.result).toMatchObject({ written: 1, kept: 1, dayOnly: 0 });
    expect([
      again.files.length,
      filesIn(join(to, "overlays")).length,
      readFileSync(files[0], "utf8"),
    ]).toEqual([2, 2, "edited"]);
  });

  test("names what is broken, writes its bytes as they came, and goes on", async () => {
    const huge = Buffer.from(overlay(0, { ending: "png" }));
    for (const at of [16, 20]) huge.writeUInt32BE(60_000, at);
    huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const cut = photo().subarray(0, 30);
    const memories = [[photo()], ["no picture"], [cut], [photo(1), svg], [photo(2), huge]];
    const entries = memories.map(([bytes, overlay], n) =>
      memoryFiles(`2025-01-0${n + 1}T01:02:03Z`, n, bytes, { overlay }),
    );
    const { result, to, files } = await exported(download([], ...entries), { timeZone: "UTC" });
    expect(result).toMatchObject({ written: 1, failed: 4 });
    expect(result.failures.toSorted((a, b) => a.name.localeCompare(b.name))).toEqual(
      [/neither a photo/, /could not be written: [^/]*$/, /overlay is broken/, /pixel limit/].map(
        (cause, n) => ({
          name: `2025-01-0${n + 2}_${uuid(n + 1)}-main.jpg`,
          file: expect.stringContaining("_incomplete."),
          reason: expect.stringMatching(cause),
        }),
      ),
    );
    const bytes = [...files.slice(1, 3), ...filesIn(join(to, "overlays"))].map((file) =>
      readFileSync(file),
    );
    expect(bytes).toEqual(["no picture", cut, svg, huge].map((each) => Buffer.from(each)));
    expect(await exifOf(files[4])).toEqual(["2025:01:05 01:02:03+00:00", undefined]);
  });

  test("mends a file that failed its checksum, once the part is downloaded again", async () => {
    const zip = () =>
      download([], {
        "memories/2025-03-04_a-main.jpg": { bytes: photo(), time: TIME, stored: true },
      });
    const damaged = zip();
    const bytes = readFileSync(damaged);
    bytes[bytes.indexOf(photo()) + 900] ^= 1;
    writeFileSync(damaged, bytes);
    const { result, to } = await exported(damaged, { timeZone: "UTC" });
    expect(result.failures).toMatchObject([{ reason: expect.stringMatching(/damaged/) }]);
    await exported(zip(), { timeZone: "UTC" }, to);
    expect(namesIn(to)).toEqual(["2025-03-04_10-20-30_ID.jpg"]);
  });

  test("takes no name from the download, and writes only its owner's files", async () => {
    const names = ["memories/CON: a?*.jpg", "../memories/2025-03-04_-o\n..-main.html"];
    const { to, files } = await exported(
      download([], Object.fromEntries(names.map((name) => [name, photo()]))),
    );
    expect(namesIn(to)).toEqual(["2025-03-04_ID.jpg", "undated_ID.jpg"]);
    needsUnix();
    expect([to, ...files].map((path) => statSync(path).mode & 0o777)).toEqual([
      0o700, 0o600, 0o600,
    ]);
  });

  test("stops for a signal, and leaves nothing unfinished", async () => {
    const entries = Array.from({ length: 60 }, (_, n) => memoryFiles(TIME, n, photo()));
    const [stop, to] = [new AbortController(), folderOf()];
    const options = { signal: stop.signal, onProgress: () => stop.abort("stop") };
    await expect(exported(download([], ...entries), options, to)).rejects.toBe("stop");
    expect(new Set(namesIn(to).map((name) => /^2025.*ID\.jpg$/.test(name)))).toEqual(
      new Set([true]),
    );
  });

  test.each([
    [{ timeZone: "Paris" }, "out", /no time zone "Paris"/],
    [{ noLocation: true }, "out", /noLocation/],
    [{}, "memories", /are read from/],
    [{}, ".", /are read from/],
    [{}, "a\nb", /line break/],
  ])("refuses %j into %j", async (options, name, cause) => {
    const from = folderOf({ "memories/2025-03-04_a-main.jpg": photo() });
    await expect(exported(from, options, join(from, name))).rejects.toMatchObject(
      refused("config", cause),
    );
  });
});
