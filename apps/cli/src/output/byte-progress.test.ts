import { expect, test } from "vitest";
import { bytesLine } from "./byte-progress.ts";

test.each([
  [0, 999, 0, "0 bytes of 999 bytes"],
  [999_999, 2e9, 0, "1 MB of 2 GB"],
  [1.25e9, 2e9, 25_000, "1.25 GB of 2 GB, 30 s left"],
  [2e9, 62e9, 100_000, "2 GB of 62 GB, 10 min left"],
  [2e9, 200e9, 10_000, "2 GB of 200 GB, 5.5 h left"],
])("shows %d of %d bytes at a pace of %d", (done, total, pace, words) => {
  expect(bytesLine(done, total, pace).replace(/^[█░]{24} /, "")).toBe(words);
});
