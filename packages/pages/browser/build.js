// Bundles the site's script into a string, which no later bundler can rewrite.
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["browser/main.ts"],
  bundle: true,
  conditions: ["@snapcap/source"],
  // What the script does not use of core is dropped, and with it every part of Node.
  platform: "node",
  format: "iife",
  target: "es2022",
  minifyWhitespace: true,
  write: false,
});
const header = "// Made from ../../browser by `pnpm --filter @snapcap/pages generate`.";
writeFileSync(
  "src/gen/script.ts",
  `${header}\nexport const SCRIPT: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
