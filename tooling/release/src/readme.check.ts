// Runs the README's install commands as written, in a fresh clone, on each supported npm.
import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { ROOT, read } from "@snapcap/checks/repository";
import { sdkJob } from "./main-job.ts";
import { Project } from "./project.ts";
import { run } from "./run.ts";
import { pathFor } from "./runtimes.ts";
import { scratchFolder, scratchRepository } from "./scratch.ts";
import { wholeJob } from "./whole-job.ts";

const NPMS = [12, 11, 10] as const;
const inReadme = (line: RegExp): string =>
  line.exec(read("README.md"))?.[0] ?? assert.fail(`${line}`);
const clone = await scratchRepository();
// CI keeps the installs, for the tests of the whole product and the samples in the docs.
const installs = process.env.SNAPCAP_TEST_INSTALLS || scratchFolder();
const gitFolder = (await run("git", ["rev-parse", "--git-common-dir"], { cwd: ROOT })).trim();
// The clone builds the same source, so it may take what this checkout has built.
const TURBO_CACHE_DIR = resolve(ROOT, gitFolder, "../.turbo/cache");

for (const npm of NPMS) {
  test(`the README's commands run on npm ${npm}`, async () => {
    const prefix = join(installs, `npm-${npm}/prefix`);
    mkdirSync(join(prefix, "lib"), { recursive: true });
    const env = { npm_config_prefix: prefix, TURBO_CACHE_DIR };
    const place = { cwd: clone, env, path: [join(prefix, "bin"), ...pathFor(npm)] };
    const shell = async (line: string) => (await run("bash", ["-c", line], place)).trim();

    assert.match(await shell("npm --version"), new RegExp(`^${npm}\\.`));
    assert.equal(await shell("npm prefix --global"), prefix);
    assert.match(await shell(inReadme(/^npm run install-command.*/m)), /^Try: snapcap demo$/m);
    assert.match(await shell("snapcap --version"), /^\d+\.\d+\.\d+$/);
    await shell(inReadme(/^npm run install-sdk .*\.\.\/my-app.*/m));
    assert.equal(await shell("git status --porcelain"), "");
    renameSync(join(clone, "../my-app"), join(installs, `npm-${npm}/project`));
  });
}

for (const npm of NPMS) {
  test(`what npm ${npm} installed works without the clone`, async () => {
    rmSync(clone, { recursive: true, force: true });
    await wholeJob(join(installs, `npm-${npm}/prefix`), ["node"], { path: pathFor(npm) });
    const project = new Project(join(installs, `npm-${npm}/project`));
    project.assertOurs();
    await sdkJob(project.mainJob);
  });
}
