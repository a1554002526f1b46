import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { keyOf, nameOf } from "./key-names.ts";

test("names keys as every release has", () => {
  const path = new URL("../test/fixtures/names-1.json", import.meta.url);
  const { prefix, names } = JSON.parse(readFileSync(path, "utf8"));
  for (const [key, name] of Object.entries(names)) {
    expect([nameOf(prefix, key), keyOf(prefix, name)]).toEqual([name, key]);
  }
});

test.each(["a:b:key", "ab:key", "a", "a:100%"])("finds no key of the prefix a in %s", (name) => {
  expect(keyOf("a", name)).toBeUndefined();
});
