// The root's `prepare` script. npm installs a git URL as one package, the root, so this bundles the
// facade and the command into it. It is plain JavaScript and needs only the root's dependencies,
// which npm has just installed: no pnpm and no workspace.
import "../node-version.js";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Each of our entry points, by the name under which it is imported. */
function sourcesBySpecifier() {
  const sources = new Map();
  for (const folder of readdirSync("packages").map((name) => resolve("packages", name))) {
    const { name, exports } = manifestIn(folder);
    for (const [path, to] of Object.entries(exports)) {
      sources.set(name + path.slice(1), join(folder, to["@snapcap/source"]));
    }
  }
  return sources;
}

async function bundle() {
  // With --global, npm runs this script without having installed the root's dependencies.
  if (process.env.npm_config_global === "true") {
    console.error("npm cannot build snapcap from git with --global. See docs/installing.md.");
    process.exit(1);
  }
  const { build } = await import("tsdown");
  const { default: shared, tolerateAbsentPeers } = await import("../tsdown.config.js");
  const { listLibraries } = await import("../built-in.js");
  const facade = manifestIn("packages/native");
  const command = manifestIn("apps/cli");
  const sources = sourcesBySpecifier();
  const libraries = {
    index: "packages/native/src/index.ts",
    testing: "packages/native/src/testing.ts",
  };

  // An optional peer stays an import, as it is in the tarballs.
  function resolveId(id, importer = "") {
    const { peerDependencies = {} } = importer.startsWith(resolve("apps")) ? command : facade;
    const isOptional = id in peerDependencies || id === "playwright-core";
    return isOptional ? { id, external: true } : sources.get(id);
  }

  await build({
    ...shared,
    config: false,
    entry: { ...libraries, main: "apps/cli/src/main.ts" },
    dts: { entry: Object.values(libraries) },
    plugins: [{ name: "our-sources", resolveId }],
    outputOptions: { plugins: [tolerateAbsentPeers(facade), listLibraries] },
  });
}

// pnpm runs this script too, in every clone. `npm_config_user_agent` cannot tell npm from pnpm,
// since the one that starts the other passes its own value on.
if (basename(process.env.npm_execpath ?? "") === "npm-cli.js") await bundle();
