import { SnapcapError } from "@snapcap/core";
import { expect, test } from "vitest";
import { build } from "./giants.ts";
import { feed } from "./run.ts";
import { attempt, trialsOf } from "./trial.ts";

const trial = { label: "", isValid: false, input: () => Buffer.alloc(1) };
const throwing = (error) => () => Promise.reject(error);
const refusing = throwing(new SnapcapError("config", "No."));
function clock(ms) {
  const readings = [0, ms];
  return () => readings.shift();
}

test("passes a result, and an error of ours", async () => {
  expect(await attempt(trial, async () => 1, clock(5))).toEqual({ isRead: true, ms: 5 });
  expect(await attempt(trial, refusing, clock(5))).toEqual({ isRead: false, ms: 5 });
});

test.each([
  ["another error", trial, throwing(new RangeError("stack")), 0, /threw RangeError/],
  ["a refusal of valid input", { ...trial, isValid: true }, refusing, 0, /threw/],
  ["a slow answer", trial, refusing, 11_000, /took 11000 ms/],
  [
    "a secret in a cause",
    trial,
    throwing(new SnapcapError("config", "No.", { cause: new Error("sample-session-1") })),
    0,
    /secret/,
  ],
])("fails %s", async (_, trial, read, ms, fault) => {
  expect((await attempt(trial, read, clock(ms))).fault).toMatch(fault);
});

test("names the input that broke the memory cap, and goes on after it", async () => {
  const scores = await feed(
    ["greedy"],
    32,
    {},
    new URL("../../test/greedy-feeder.js", import.meta.url),
  );
  expect(scores.get("greedy")).toMatchObject({
    done: 3,
    faults: [expect.stringMatching(/^input 1 ended .* out of memory/)],
  });
});

test("makes the same inputs from the same seed, and others from another", () => {
  const target = { name: "a", limit: 1, valid: [Buffer.from('{"a":[1,"b"]}')], giants: [] };
  const inputs = (seed) =>
    trialsOf(target, { seed, inputs: 20, maxBytes: 1 }).map(({ input }) => input().toString("hex"));
  expect(inputs(1)).toEqual(inputs(1));
  expect(inputs(1)).not.toEqual(inputs(2));
});

test("fills a giant up to its size", () => {
  expect(`${build(["[", "{},", "0]"], 13)}`).toBe("[{},{},{},0]");
  expect(`${build(["[", "№,", "]"], 8)}`).toBe("[0,1,2,]");
});
