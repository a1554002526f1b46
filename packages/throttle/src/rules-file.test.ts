import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { RECOMMENDED_THROTTLE_RULES } from "./recommended.ts";
import { readThrottleRules } from "./rules-file.ts";

const RULE = '{"match": "https://a//b", "minIntervalMs": 5, "burst": 2}';

function read(content) {
  const folder = mkdtempSync(join(tmpdir(), "snapcap-rules-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (content !== undefined) writeFileSync(join(folder, "rules.json"), content);
  return readThrottleRules(join(folder, "rules.json"));
}

test("gives the recommended rules for no path, and none for an empty list", async () => {
  expect(await readThrottleRules(undefined)).toBe(RECOMMENDED_THROTTLE_RULES);
  expect(await read("[]")).toEqual([]);
});

test.each([
  ["a list", `[${RULE}]`],
  ["an object", `{"rules": [${RULE}]}`],
  ["comments and a last comma", `// mine\r\n[\r\n${RULE}, /* more */\r\n]`],
  ["a BOM", `\uFEFF[${RULE}]`],
  ["UTF-16", Buffer.from(`\uFEFF[${RULE}]`, "utf16le")],
])("reads %s", async (_, content) => {
  expect(await read(content)).toEqual([JSON.parse(RULE)]);
});

test.each([
  [undefined, /Cannot read the rules file .*ENOENT/],
  ["", /must be a list of rules/],
  [`[\n${RULE}\n${RULE}]`, /line 3: not JSON/],
  ["session=hunter2", /not JSON/],
  [`\`\`\`json\n[${RULE}]`, /before its first bracket/],
  [RULE, /must be a list of rules/],
  ['[{"match": "", "minInterval": 5}]', /rules\[0\]\.minIntervalMs/],
  ['[{"match": "", "minIntervalMs": -1}]', /rules\[0\]\.minIntervalMs/],
  ['[{"match": "", "minIntervalMs": 5, "brust": 2}]', /rules\[0\]: must be such as/],
])("refuses %j, and names the file", async (content, message) => {
  const error = await read(content).catch((error) => error);
  expect(error).toMatchObject({ code: "config", message: expect.stringMatching(message) });
  expect(error.message).toContain("rules.json");
  expect(inspect(error)).not.toContain("hunter2");
});

test("refuses a file past 1 MiB", async () => {
  await expect(read(`[${" ".repeat(2 ** 20)}]`)).rejects.toHaveProperty("code", "limit");
});
