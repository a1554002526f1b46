import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { ROOT, read } from "@snapcap/checks/repository";
import { publishedPackages } from "./published.ts";
import { run } from "./run.ts";
import { packedFolder, tarballOf } from "./tarballs.ts";

const TOOLS = [join(ROOT, "tooling/release/node_modules/.bin")];
const { engines, license } = JSON.parse(read("package.json"));
const all = publishedPackages();
const place = { cwd: await packedFolder(all), path: TOOLS };

describe("a whole tarball that passes publint and are-the-types-wrong", { concurrency: 2 }, () => {
  for (const pkg of all) {
    test(pkg.name, async () => {
      assert.deepEqual([pkg.engines, pkg.license], [engines, license]);
      const tarball = tarballOf(pkg, place.cwd);
      const files = await run("tar", ["-tzf", tarball], place);
      for (const needed of [/\/LICENSE$/m, /\/README\.md$/m, /\.js\.map$/m])
        assert.match(files, needed);
      assert.doesNotMatch(files, /\.test\.|\/(test|fixtures)\//);
      // A library that is built in cannot be updated. Source maps name all that a build holds.
      const maps = await run("tar", ["-xzOf", tarball, "--wildcards", "*.js.map"], place);
      if (!pkg.bin) assert.doesNotMatch(maps, /"\.\.\/[^"]*node_modules\/[^"]*"/);
      await run("publint", ["run", tarball, "--strict"], place);
      // Without the last flag, it would ask the registry for a package of types.
      await run("attw", [tarball, "--profile", "esm-only", "--no-definitely-typed"], place);
    });
  }
});
