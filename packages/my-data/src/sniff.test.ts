import { describe, expect, test } from "vitest";
import { ffmpeg, hasMediaTools, overlay, photo, video, voiceNote } from "../test/media.ts";
import { Sniffer } from "./sniff.ts";

function typeOf(bytes, chunkSize = Infinity) {
  const sniffer = new Sniffer();
  for (let at = 0; at < bytes.length; at += chunkSize)
    sniffer.write(bytes.subarray(at, at + chunkSize));
  return `${sniffer.type.kind} ${sniffer.type.extension}`;
}

describe.skipIf(!hasMediaTools)("what ffmpeg makes", () => {
  test.each([
    ["photo jpg", () => photo()],
    ["photo png", () => overlay(0, { ending: "png" })],
    ["photo webp", () => overlay()],
    ["photo gif", () => photo(0, { ending: "gif" })],
    ["video mp4", () => video()],
    ["video mov", () => video(0, { ending: "mov" })],
    ["audio m4a", () => voiceNote()],
    ["audio m4a", () => ffmpeg("sine=duration=0.2", "mp4", "-movflags", "faststart")],
  ])("is %s, wherever its chunks end", (type, make) => {
    expect([Infinity, 1, 7, 1000].map((size) => typeOf(make(), size))).toEqual(Array(4).fill(type));
  });
});

test.each([
  ["photo heic", "\0\0\0\x18ftypheic\0\0\0\0"],
  ["other bin", "<svg onload=alert(1)></svg>"],
  ["other bin", "<!doctype html><script></script>"],
  ["other bin", ""],
  ["video mp4", `\0\0\0\0ftypisom${"\0".repeat(99)}`],
  ["video mp4", `\0\0\0\x0cftypisom\xff\xff\xff\xffmoov${"\0".repeat(99)}`],
])("is %s for %j", (type, text) => {
  expect(typeOf(Buffer.from(text, "latin1"))).toBe(type);
});
