import { expect, test } from "vitest";
import { losses } from "./losses.ts";

const confirmed = { numbers: new Map([["a", 7]]), counter: 5 };
const check = (found) => losses(confirmed, new Map(Object.entries(found)));

test("passes a file with every resolved write, and perhaps the one under way", () => {
  expect(check({ a: "a 7;", counter: "5" })).toEqual([]);
  expect(check({ a: "a 8;".repeat(501), counter: "6" })).toEqual([]);
});

test.each([
  ["an older value", { a: "a 0;", counter: "5" }, /holds write 0/],
  ["a missing key", { counter: "5" }, /7 had resolved/],
  ["half a value", { a: "a 8;".repeat(250), counter: "5" }, /torn/],
  ["a lost update", { a: "a 7;", counter: "4" }, /off by -1/],
  ["an update applied twice", { a: "a 7;", counter: "7" }, /off by 2/],
])("fails a file with %s", (_, found, fault) => {
  expect(check(found)).toEqual([expect.stringMatching(fault)]);
});
