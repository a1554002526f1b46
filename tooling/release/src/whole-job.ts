import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type RunOptions, run } from "./run.ts";

const USER = join(import.meta.dirname, "../user");

/** Runs `user/whole-job.js` with this Node, on the command that is installed under a prefix. */
export async function wholeJob(
  prefix: string,
  [program = "", ...args]: string[],
  options: Omit<RunOptions, "cwd">,
): Promise<void> {
  // Beside the command's own node_modules, from which it imports the emulator.
  const cwd = join(prefix, "lib/node_modules/@snapcap/cli/app/whole job");
  cpSync(USER, cwd, { recursive: true });
  for (const name of readdirSync(join(USER, "downloads"))) {
    const inside = readdirSync(join(USER, "downloads", name));
    const zip = ["-m", "zipfile", "--create", join(cwd, `${name}.zip`), ...inside];
    await run("python3", zip, { cwd: join(USER, "downloads", name) });
  }
  // Wine cannot write to a Unix pipe, so the report goes to a file.
  const report = ["--test-reporter=spec", "--test-reporter-destination=report.txt"];
  const failure = await run(program, [...args, ...report, "whole-job.js"], {
    cwd,
    ...options,
  }).then(() => "", String);
  const text = readFileSync(join(cwd, "report.txt"), "utf8");
  assert.ok(!failure && /pass [1-9]/.test(text), `${failure}\n${text}`);
}
