import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { type BuildOptions, build } from "esbuild";
import webpack from "webpack";
import { sdkJob } from "./main-job.ts";
import type { Project } from "./project.ts";
import { run } from "./run.ts";
import { scratchFolder } from "./scratch.ts";

/** esbuild's ES modules have no `require`, with which undici loads Node's own modules. */
const REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** Each writes a program's bundle into a folder, and resolves to the file to run. */
const BUNDLERS: Record<string, (entry: string, folder: string) => Promise<string>> = {
  async webpack(entry, path) {
    const output = { path, filename: "[name].cjs" };
    const config = { entry, output, target: "node20", mode: "production" } as const;
    const compiler = webpack({ ...config, optimization: { minimize: false } });
    const stats = await promisify(compiler.run.bind(compiler))();
    assert.deepEqual(stats?.compilation.errors.map(String), []);
    return join(path, "main.cjs");
  },
  "esbuild, as CommonJS": (entry, folder) => esbuild(entry, join(folder, "main.cjs")),
  "esbuild, as an ES module": (entry, folder) =>
    esbuild(entry, join(folder, "main.mjs"), { format: "esm", banner: { js: REQUIRE } }),
};

async function esbuild(entry: string, outfile: string, more?: BuildOptions): Promise<string> {
  await build({ entryPoints: [entry], outfile, bundle: true, platform: "node", ...more });
  return outfile;
}

/** Defines tests that bundle a program on the facade, and run it with no `node_modules`. */
export function checkBundlers(project: Project): void {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    test(`is bundled by ${name}`, async () => {
      const cwd = scratchFolder();
      const program = await bundle(join(project.folder, "bundled.js"), cwd);
      await sdkJob(program);
      const said = await run(process.execPath, [program], { cwd });
      assert.match(said, /^config: .*@snapcap\/sandbox.*not installed/);
    });
  }
}
