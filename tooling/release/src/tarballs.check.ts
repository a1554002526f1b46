import assert from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { before, describe, test } from "node:test";
import { addPackages } from "./add-packages.ts";
import { checkBundlers } from "./bundler-checks.ts";
import { checkFacade, checkSandbox } from "./facade-checks.ts";
import { commandJob, sdkJob } from "./main-job.ts";
import { HEAVY, Project } from "./project.ts";
import { entryPoints, peerLibraries, publishedPackages, withDependencies } from "./published.ts";
import { run } from "./run.ts";
import { RUNTIMES } from "./runtimes.ts";
import { scratchFolder } from "./scratch.ts";
import { packedFolder, tarballOf } from "./tarballs.ts";

const all = publishedPackages();
const folder = await packedFolder(all);

/** A project that installs these packages, as docs/installing.md says, before its suite runs. */
function projectWith(names: string[], libraries: string[] = []): Project {
  const project = new Project();
  const tarballs = withDependencies(names, all).map((pkg) => tarballOf(pkg, folder));
  before(() => project.install([...tarballs, ...libraries]));
  return project;
}

describe("the facade alone", () => {
  const project = projectWith(["native"]);
  checkFacade(project);
  checkBundlers(project);
});

for (const name of ["throttle", "datastore-file"]) {
  describe(`${name} alone`, () => {
    const project = projectWith([name]);
    test("loads, and brings nothing heavy", async () => {
      assert.equal(await project.node("require.cjs", `@snapcap/${name}`), "1");
      assert.deepEqual(project.has([...HEAVY, "undici"]), []);
    });
  });
}

test("a tarball without those that it needs is refused, and no registry is asked", async () => {
  const logging = all.filter(({ name }) => name === "@snapcap/logging");
  const tarballs = logging.map((pkg) => tarballOf(pkg, folder));
  // Had npm asked this registry, the error would be a refused connection.
  const registry = ["--registry=http://127.0.0.1:9", "--fetch-retries=0"];
  await assert.rejects(new Project().install([...tarballs, ...registry]), /Invalid URL/);
});

test("install-sdk renews what a project has, whether or not the version rose", async () => {
  const project = new Project();
  const vendor = join(project.folder, "vendor");
  mkdirSync(vendor);
  for (const { name, version } of withDependencies(["throttle"], all)) {
    const cwd = scratchFolder();
    const empty = { name, version: name === "@snapcap/core" ? version : "0.0.0-old" };
    writeFileSync(join(cwd, "package.json"), JSON.stringify(empty));
    await run("npm", ["pack", "--pack-destination", vendor], { cwd });
  }
  await project.install(readdirSync(vendor).map((name) => `./vendor/${name}`));

  const added = await addPackages(project.folder, ["datastore"], all);
  assert.equal(await project.node("require.cjs", "@snapcap/throttle"), "1");
  assert.deepEqual(
    readdirSync(vendor).map((name) => join(vendor, name)),
    added.map((pkg) => tarballOf(pkg, vendor)).sort(),
  );
});

describe("the command alone", () => {
  const project = projectWith(["cli"]);
  test("runs the main job", () => commandJob(project.command));
});

describe("every package together", () => {
  const names = all.map(({ name }) => name);
  const project = projectWith(names, peerLibraries(all));
  const specifiers = all.flatMap(entryPoints).map(({ specifier }) => specifier);
  checkSandbox(project);
  // Playwright and happy-dom cannot be bundled, so a bundler must not follow the facade into them.
  checkBundlers(project);

  test("loads each entry point with import and with require()", async () => {
    assert.equal(await project.node("require.cjs", ...specifiers), String(specifiers.length));
  });

  for (const [version, program] of RUNTIMES) {
    test(`runs the main job on ${basename(program)} ${version}x`, async () => {
      assert.ok((await run(program, ["--version"], { cwd: folder })).startsWith(version));
      await Promise.all([sdkJob(project.mainJob, program), commandJob(project.command, program)]);
    });
  }
});
