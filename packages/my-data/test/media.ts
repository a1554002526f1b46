// Sample media from ffmpeg, and downloads with exact entry times from Python.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { folderOf, hasZipTools, NAME } from "./downloads.ts";

export const hasMediaTools = hasZipTools && spawnSync("ffmpeg", ["-version"]).status === 0;
if (!hasMediaTools && process.env.CI) throw new Error("CI needs ffmpeg, Info-ZIP and Python 3.");

const made = new Map();

/** What ffmpeg makes of a filter graph, in the format of that ending. */
export function ffmpeg(graph, ending, ...flags) {
  const key = [graph, ending, ...flags].join(" ");
  if (!made.has(key)) {
    const folder = mkdtempSync(join(tmpdir(), "snapcap-ffmpeg-"));
    const out = join(folder, `out.${ending}`);
    execFileSync("ffmpeg", ["-nostdin", "-v", "error", "-f", "lavfi", "-i", graph, ...flags, out], {
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
    made.set(key, readFileSync(out));
    rmSync(folder, { recursive: true });
  }
  return made.get(key);
}

const picture = (seed, size) => `testsrc2=size=${size}:rate=10:duration=0.5,hue=h=${seed * 37}`;
const tone = (seed) => `sine=frequency=${300 + seed * 20}:duration=0.5`;

/** A JPEG, or with another ending a PNG, WebP or GIF. Each seed gives other bytes. */
export const photo = (seed = 0, { size = "90x160", ending = "jpg" } = {}) =>
  ffmpeg(picture(seed, size), ending, "-frames:v", "1");

/** Clear, but for a bar across its bottom quarter, which is pure red for seed 0. WebP by default. */
export function overlay(seed = 0, { size = "180x320", ending = "webp" } = {}) {
  const bar = `drawbox=y=ih*3/4:h=ih/4:color=0xff00${(seed * 40 + 256).toString(16).slice(-2)}:t=fill:replace=1`;
  const lossless = ending === "webp" ? ["-lossless", "1"] : [];
  const graph = `color=black@0:size=${size},format=yuva444p,${bar},format=rgba`;
  return ffmpeg(graph, ending, "-frames:v", "1", ...lossless);
}

/** Half a second of H.264 with sound, with its `moov` last. */
export const video = (seed = 0, { ending = "mp4" } = {}) =>
  ffmpeg(`${picture(seed, "90x160")}[out0];${tone(seed)}[out1]`, ending, "-pix_fmt", "yuv420p");

/** An mp4 with sound and no picture. */
export const voiceNote = (seed = 0) => ffmpeg(tone(seed), "mp4");

/** A sample UUID. */
export const uuid = (n) => `00000000-0000-4000-8000-${`${n}`.padStart(12, "0")}`;

/** The secret in each sample link, which must reach no file, log or error. */
export const LINK_SECRET = "sample-signature";

/** A row of `memories_history.json`. With an `id`, it has links, as before 2026. */
export function memoryRow(time, { video = false, place = [0, 0], id = "" } = {}) {
  const link =
    id && `https://memories.invalid/dmd?uid=u&sid=${uuid(0)}x&mid=${id}&sig=${LINK_SECRET}`;
  return {
    Date: `${new Date(time).toJSON().slice(0, 19).replace("T", " ")} UTC`,
    "Media Type": video ? "Video" : "Image",
    Location: `Latitude, Longitude: ${place.join(", ")}`,
    "Download Link": link,
    "Media Download Url": link,
  };
}

/** The entries of a Memory, for `timedZip`: its file, and its overlay if it has one. */
export function memoryFiles(time, n, bytes, { ending = "jpg", overlay = undefined } = {}) {
  const stem = `memories/${new Date(time).toJSON().slice(0, 10)}_${uuid(n)}`;
  return {
    [`${stem}-main.${ending}`]: { bytes, time },
    ...(overlay && { [`${stem}-overlay.png`]: { bytes: overlay, time } }),
  };
}

const WRITE_ZIP = `
import base64, json, struct, sys, time, zipfile
with zipfile.ZipFile(sys.argv[1], "w") as z:
  for name, data, seconds, stored in json.load(sys.stdin):
    info = zipfile.ZipInfo(name, time.gmtime(seconds or 1767225600)[:6])
    if seconds: info.extra = struct.pack("<HHBl", 0x5455, 5, 1, seconds)
    z.writestr(info, base64.b64decode(data), zipfile.ZIP_STORED if stored else zipfile.ZIP_DEFLATED)`;

/**
 * Packs files with Python. A value is bytes, text, an object for JSON, or `{bytes, time, stored?}`,
 * whose time goes into the extra field 0x5455.
 */
export function timedZip(files, to = join(folderOf(), `${NAME}.zip`)) {
  const entries = Object.entries(files).map(([name, value]) => {
    const { bytes, time, stored } = value.bytes === undefined ? { bytes: value } : value;
    const isRaw = typeof bytes === "string" || Buffer.isBuffer(bytes);
    const data = Buffer.from(isRaw ? bytes : JSON.stringify(bytes, null, 4)).toString("base64");
    return [name, data, time ? Math.floor(new Date(time) / 1000) : 0, stored === true];
  });
  execFileSync("python3", ["-c", WRITE_ZIP, to], { input: JSON.stringify(entries) });
  return to;
}
