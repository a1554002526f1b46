import { expect, test } from "vitest";
import { applyBatch } from "./batch.ts";
import { decodeFile, encodeFile, MAX_KEYS } from "./format.ts";

const limit = expect.objectContaining({ code: "limit" });

test.each(["{},", "[", '"",'])("refuses a file of millions of %s before it parses them", (unit) => {
  expect(() => decodeFile(`{"a":[${unit.repeat(2_000_000)}0]}`, "x")).toThrow(limit);
});

test("opens an older file whose value is millions of bytes", () => {
  const entries = decodeFile(`{"a":[${"0,".repeat(2_999_999)}0]}`, "x");
  expect(entries.get("a")).toHaveLength(4_000_000);
});

test("opens the fullest file that it writes, and refuses only a new key in it", async () => {
  const full = new Map(Array.from({ length: MAX_KEYS }, (_, n) => [`k${n}`, ""]));
  const reopened = decodeFile(`${Buffer.from(encodeFile(full, "00"))}`, "x");
  const [added, changed] = ["new", "k1"].map((key) => ({ key, edit: () => "AA==" }));
  const outcome = await applyBatch(reopened, [added, changed], "x");
  expect(outcome.failed.get(added)).toEqual(limit);
  expect(outcome.applied).toEqual([changed]);
});
