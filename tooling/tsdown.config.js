import { readFileSync } from "node:fs";
import { defineConfig } from "tsdown";
import { wholeBundle } from "./built-in.js";

// One build for every package: its `exports` and `bin` say what the entry points are.
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const sources = Object.values(manifest.exports ?? {}).flatMap((to) => to["@snapcap/source"] ?? []);
const isApp = manifest.bin !== undefined || sources.length === 0;

/**
 * Lets a user compile without one of our optional peers: its types are then `any`, not an error.
 * The directive ends the line before, so that no line moves and the declaration map stays true.
 */
export function tolerateAbsentPeers({ peerDependenciesMeta = {} }) {
  const peers = Object.keys(peerDependenciesMeta).filter((name) => name.startsWith("@snapcap/"));
  return {
    name: "tolerate-absent-peers",
    renderChunk(code, { fileName }) {
      if (!fileName.endsWith(".d.ts")) return null;
      const marked = code.replace(/\n(?=import .* from "(.+)";)/g, (lineEnd, name) =>
        peers.includes(name) ? ` // @ts-ignore: ${name} may not be installed\n` : lineEnd,
      );
      return { code: marked, map: null };
    },
  };
}

export default defineConfig({
  cwd: process.cwd(),
  entry: isApp ? [...sources, "./src/main.ts"] : sources,
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: sources.length > 0 && { sourcemap: true },
  sourcemap: true,
  outputOptions: { plugins: [tolerateAbsentPeers(manifest)] },
  logLevel: "warn",
  ...(manifest.inline && wholeBundle(manifest)),
});
