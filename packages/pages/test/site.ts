// A sample site on disk, with media from ffmpeg.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sitePages } from "../src/site/site.ts";
import { AS_OF, CHANGES } from "./samples.ts";

/** In CI a missing ffmpeg fails the run. */
export const hasFfmpeg = Boolean(process.env.CI) || spawnSync("ffmpeg", ["-version"]).status === 0;

const HOUR = 3_600_000;
const NAMES = { sample_a: "Sample A", sample_b: "Sample B", sample_c: "Sam", sample_d: "Sam" };
const LINES = [
  "Are you up?",
  "Yes, just about.",
  "The bus is late again, so start without me and keep me a seat by the window.",
  "😂",
];

export const PHOTO = { kind: "photo", file: "media/aa/photo.jpg", overlay: "media/aa/overlay.png" };
const WIDE = { kind: "photo", file: "media/aa/wide.jpg" };
const VIDEO = { kind: "video", file: "media/aa/video.mp4", overlay: "media/aa/overlay.png" };
const VOICE = { kind: "audio", file: "media/aa/voice.m4a" };
const HEIC = { kind: "photo", file: "media/aa/photo.heic" };
/** MPEG-4 part 2, which Chromium does not decode, with sound that it does. */
const OLD_VIDEO = { kind: "video", file: "media/aa/old.mp4" };

export function said(sender, time, text, more = {}) {
  const own = sender === "sample_a";
  return {
    sender,
    senderName: NAMES[sender],
    own,
    sentAt: new Date(time),
    kind: "chat",
    text,
    ...more,
  };
}

/** A message every four hours, from 2023 on. */
export function longChat(count, from = Date.UTC(2023, 0, 1, 12)) {
  return Array.from({ length: count }, (_, n) =>
    said(
      n % 3 ? "sample_b" : "sample_a",
      from + n * 4 * HOUR,
      n % 5 ? LINES[n % 4] : `Note number ${n}`,
    ),
  );
}

const at = (minute) => Date.UTC(2025, 5, 6, 12, minute);
const GROUP = [
  said("sample_b", at(0), "Picnic at the Café Zürich? See https://example.com/map_(old)?a=1&b=2."),
  said("sample_c", at(1), "Count me in"),
  said("sample_d", at(2), "שלום, מה נשמע?"),
  said("sample_a", at(3), "Look at this", { kind: "media", media: [PHOTO] }),
  said("sample_b", at(4), undefined, { kind: "status", detail: "statuscallmissedaudio" }),
  said("sample_a", at(5), undefined, { kind: "snap", detail: "image" }),
  said("sample_b", at(6), undefined, { kind: "note", media: [VOICE] }),
  said("sample_b", at(7), undefined, { kind: "media", media: [VIDEO] }),
  said("sample_b", at(8), undefined, { kind: "media", media: [WIDE] }),
  said("sample_c", at(9), undefined, { kind: "media", media: [HEIC] }),
  said("sample_c", at(10), undefined, { kind: "media", media: [OLD_VIDEO] }),
  said("", at(11), undefined, { kind: "media" }),
  said("sample_a", at(12), "Home now: http://example.com/thanks"),
];

const person = (username) => ({ username, displayName: NAMES[username] });

export const EMPTY = { downloads: [], chats: [], memories: [], unpairedMedia: [] };

export const SITE = {
  account: "sample_a",
  downloads: [AS_OF, new Date(Date.UTC(2024, 0, 5))],
  chats: [
    { id: "group", title: "Sample picnic", messages: GROUP },
    { id: "sample_b", title: "Sample B", username: "sample_b", messages: longChat(3500) },
    {
      id: "sample_e",
      title: "Émile Sample",
      username: "sample_e",
      messages: [said("sample_e", 1e12, "Zurich has a cafe")],
    },
  ],
  memories: Array.from({ length: 300 }, (_, n) => ({
    ...[PHOTO, WIDE, VIDEO, PHOTO, PHOTO, WIDE, HEIC][n % 7],
    takenAt: new Date(Date.UTC(2023, 0, 15, 12) + n * 60 * HOUR),
    place: n % 2 ? undefined : { latitude: 48.85, longitude: 2.35 },
  })),
  memoriesWithoutFile: 2,
  unpairedMedia: [VOICE, { ...WIDE, day: "2024-03-01" }, { ...PHOTO, day: "2024-03-02" }],
  friends: {
    asOf: AS_OF,
    changes: CHANGES,
    counts: [3, 9, 2].map((count, n) => ({ at: new Date(Date.UTC(2024 + n, 1)), count })),
    lists: {
      friends: ["sample_b", "sample_c"].map(person),
      deleted: [person("sample_d")],
      blocked: [person("sample_x")],
      sentRequests: [],
      receivedRequests: [],
    },
  },
};

export async function filesOf(site) {
  const files = new Map();
  for await (const { path, content } of sitePages(site)) files.set(path, content);
  return files;
}

export async function writeSite(folder, site) {
  for (const [path, content] of await filesOf(site)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function writeMedia(folder) {
  const cwd = join(folder, "media/aa");
  mkdirSync(cwd, { recursive: true });
  const tone = "-f lavfi -i sine=d=2";
  for (const line of [
    "-i gradients=s=360x640:seed=3 -frames:v 1 photo.jpg",
    "-i testsrc2=s=640x360 -frames:v 1 wide.jpg",
    "-i color=black@0.6:s=180x24,format=rgba,pad=180:320:0:200:black@0 -frames:v 1 overlay.png",
    `-i testsrc2=s=180x320:d=2 ${tone} -pix_fmt yuv420p video.mp4`,
    `-i testsrc2=s=180x320:d=2 ${tone} -c:v mpeg4 old.mp4`,
    "-i sine=d=2 voice.m4a",
  ]) {
    execFileSync("ffmpeg", `-v error -y -f lavfi ${line}`.split(" "), { cwd });
  }
  writeFileSync(join(cwd, "photo.heic"), "A sample, and no picture.");
}
