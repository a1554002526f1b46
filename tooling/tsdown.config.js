import { readFileSync } from "node:fs";
import { defineConfig } from "tsdown";

// One build for every package: its `exports` and `bin` say what the entry points are.
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const sources = Object.values(manifest.exports ?? {}).flatMap((to) => to["@snapcap/source"] ?? []);
const isApp = manifest.bin !== undefined || sources.length === 0;

export default defineConfig({
  cwd: process.cwd(),
  entry: isApp ? [...sources, "./src/main.ts"] : sources,
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: sources.length > 0,
  sourcemap: true,
  logLevel: "warn",
});
