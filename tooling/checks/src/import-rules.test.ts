import { expect, test } from "vitest";
import { parseRules, violations } from "./import-rules.ts";

const rules = parseRules("| [feed](../packages/feed) | Events | core, proto | |");
const check = (source, path = "packages/feed/src/a.ts") => violations(rules, path, source);

test("lets a package import its row, its own files and outside libraries", () => {
  expect(
    check('import "@snapcap/proto"; import "./b.ts"; import "zod"; // import "@snapcap/auth"'),
  ).toEqual([]);
});

test.each([
  'import { a } from "@snapcap/auth"',
  'import type { A } from "@snapcap/datastore/testing"',
  'export * from "@snapcap/auth"',
  'await import("@snapcap/auth")',
  'import "../../core/src/error.ts"',
])("finds %s", (source) => {
  expect(check(source)).toEqual([expect.stringContaining("feed may not import")]);
});

test("finds a package that has no row", () => {
  expect(check("", "packages/new/src/a.ts")).toEqual([expect.stringContaining("no row for new")]);
});
