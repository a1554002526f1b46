import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { checkFacade, checkSandbox } from "./facade-checks.ts";
import { commandJob } from "./main-job.ts";
import { Project } from "./project.ts";
import { publishedPackages, withDependencies } from "./published.ts";
import { pnpm, run } from "./run.ts";
import { pathFor } from "./runtimes.ts";
import { scratchRepository } from "./scratch.ts";
import { packedFolder, tarballOf } from "./tarballs.ts";

const repository = await scratchRepository();
const project = new Project();

test("pnpm bundles nothing in a clone, even when npm started it", async () => {
  await pnpm(["--config.verify-deps-before-run=false", "run", "prepare"], { cwd: repository });
  assert.equal(existsSync(join(repository, "dist")), false);
});

// The newest npm is the strictest about git and scripts.
describe("an install from git", () => {
  const url = `@snapcap/native@git+${pathToFileURL(repository)}`;
  before(() => project.install(["--allow-git=all", url], pathFor(12)));
  checkFacade(project);
  test("runs the main job from the command", () => commandJob(project.command));

  test("says what to install for `snapcap login`", async () => {
    // With a browser and a display named, Playwright is the first thing that it lacks.
    const args = ["login", "--store", "login.json", "--browser", process.execPath];
    const env = { DISPLAY: "none", SNAPCAP_EMULATOR: "http://127.0.0.1:9" };
    const login = run(project.command, args, { cwd: project.folder, env });
    await assert.rejects(login, /npm install playwright-core/);
  });
});

describe("that install, with the sandbox added from tarballs", () => {
  before(async () => {
    const packages = withDependencies(["sandbox"], publishedPackages());
    const folder = await packedFolder(packages);
    const tarballs = packages.map((pkg) => tarballOf(pkg, folder));
    await project.install(tarballs, pathFor(12));
  });
  checkSandbox(project);
});
