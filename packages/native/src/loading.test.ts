import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const FACADE = new URL("../dist/index.js", import.meta.url).href;
const HOOK = `export function resolve(name, context, next) {
  if (!/^(\\.|node:|file:|@snapcap)/.test(name) && !context.parentURL.includes("node_modules")) writeSync(1, name + "\\n");
  return next(name, context);
}
import { writeSync } from "node:fs";`;

test("importing the facade leaves the slow libraries for their first use", () => {
  const program = `(await import("node:module")).register(process.argv[1]); await import(process.argv[2]);`;
  const hook = `data:text/javascript,${encodeURIComponent(HOOK)}`;
  const loaded = `${execFileSync(process.execPath, ["--input-type=module", "-e", program, hook, FACADE])}`;
  expect(loaded).toMatch(/^zod$/m);
  expect(loaded).not.toMatch(/^(undici|tough-cookie|ws$|@exodus)/m);
});

test("a first use finds its libraries through pnpm's links, after a pipe was read", () => {
  const program = `import { readFileSync } from "node:fs";
    const { MemoryDataStore, SnapcapClient } = await import(process.argv[1]);
    const options = { browser: { userAgent: "Sample/1.0" }, emulator: "http://127.0.0.1:9" };
    const client = new SnapcapClient({ ...options, dataStore: new MemoryDataStore() });
    console.log((await client.importSession(readFileSync(0))).outcome);`;
  const input = "__Host-sc-a-auth-session=sample";
  const said = execFileSync(process.execPath, ["--input-type=module", "-e", program, FACADE], {
    input,
  });
  expect(`${said}`).toBe("stored\n");
});
