import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const HOOK = `export function resolve(name, context, next) {
  if (!/^(\\.|node:|file:|@snapcap)/.test(name) && !context.parentURL.includes("node_modules")) writeSync(1, name + "\\n");
  return next(name, context);
}
import { writeSync } from "node:fs";`;

test("importing the facade leaves the slow libraries for their first use", () => {
  const program = `(await import("node:module")).register(process.argv[1]); await import(process.argv[2]);`;
  const hook = `data:text/javascript,${encodeURIComponent(HOOK)}`;
  const facade = new URL("../dist/index.js", import.meta.url).href;
  const loaded = `${execFileSync(process.execPath, ["--input-type=module", "-e", program, hook, facade])}`;
  expect(loaded).toMatch(/^zod$/m);
  expect(loaded).not.toMatch(/^(undici|tough-cookie|ws$|@exodus)/m);
});
