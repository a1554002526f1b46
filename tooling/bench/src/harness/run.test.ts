import { expect, test } from "vitest";
import { Run } from "./run.ts";

function sides(calls) {
  return Object.fromEntries([..."abc"].map((name) => [name, async () => calls.push(name)]));
}

test("lets each side go first in turn, and drops the warm-up's samples", async () => {
  const calls = [];
  const samples = await new Run(false).interleave(2, sides(calls));
  expect(calls.join("")).toBe("abcbcacab");
  expect(samples).toEqual({ a: [6, 8], b: [4, 9], c: [5, 7] });
});

test("lets three sides run in each of their six orders", async () => {
  const calls = [];
  await new Run(false).interleave(6, sides(calls), 0);
  expect(new Set(calls.join("").match(/.../g)).size).toBe(6);
});

test("runs each side once in a smoke run", async () => {
  expect(await new Run(true).interleave(9, sides([]))).toEqual({ a: [1], b: [2], c: [3] });
});
