import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { parsePause } from "./pause.ts";
import { createProcessor } from "./processor.ts";

const fixture = (name) =>
  readFileSync(new URL(`../test/fixtures/${name}`, import.meta.url), "utf8");

test("opens a pause of version 1, and refuses a newer one by its key", () => {
  const text = fixture("pause-v1.json");
  expect(parsePause(text, "k")).toEqual({
    version: 1,
    failures: 2,
    until: 1.8e12,
    inputs: "00ff/a/",
  });
  expect(() => parsePause(text.replace(":1,", ":2,"), "k")).toThrow(/"k" is damaged or of a newer/);
});

test("runs a job of version 1, and refuses a newer one or an unknown tenant's", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const roster = { tenants: new Map([["sample_a", { id: "sample_a" }]]), intervalMs: 1 };
  const run = createProcessor({ sync: async ({ id }) => id }, () => roster);
  const data = JSON.parse(fixture("job-v1.json"));
  expect(await run({ data })).toBe("sample_a");
  await expect(run({ data: { ...data, version: 2 } })).rejects.toThrow("upgrade this one");
  await expect(run({ data: { ...data, tenant: "x" } })).rejects.toThrow("not in this worker's");
});
