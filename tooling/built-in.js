// Node takes longer to find and load a library's many files than to run them, so the command is one
// bundle. `inline` in its package.json names the libraries that stay outside, beside its peers, and
// the imports that a smaller file of ours stands in for. No other package has a library built in.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const nameOf = (id) => /^(@[^/]+\/)?[^/]+/.exec(id)?.[0];

/** tsdown's options for the command. */
export function wholeBundle({ inline: { except, standIns }, peerDependencies }) {
  const kept = [...except, ...Object.keys(peerDependencies)];
  return {
    deps: { alwaysBundle: (id) => !kept.includes(nameOf(id)), onlyBundle: false },
    alias: Object.fromEntries(Object.entries(standIns).map(([id, file]) => [id, resolve(file)])),
    outputOptions: {
      // Names stay as they are, so that a profile can be read.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
      // One file for what `--help` needs, and one for what most subcommands share. A lower count
      // would add the readers of downloads to it.
      codeSplitting: {
        groups: [
          { name: "start", tags: ["$initial"] },
          { name: "shared", minShareCount: 12 },
        ],
      },
      plugins: [listLibraries],
    },
  };
}

const IN_LIBRARY = /^[^\0]*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const read = (...path) => readFileSync(join(...path), "utf8").trim();

/** Ships the version of each library in the bundle, for `snapcap doctor`, and its licence. */
export const listLibraries = {
  name: "list-libraries",
  generateBundle(_, files) {
    const ids = Object.values(files).flatMap(({ moduleIds = [] }) => moduleIds);
    const libraries = [...new Set(ids.flatMap((id) => IN_LIBRARY.exec(id)?.[0] ?? []))]
      .map((folder) => ({ ...JSON.parse(read(folder, "package.json")), folder }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    emit("built-in.json", JSON.stringify(libraries, ["name", "version"]));
    // With "license" in its name, pnpm would take it for ours, and pack no other.
    const notices = libraries.map((library) => noticeOf(library, ids));
    emit("THIRD-PARTY-NOTICES.txt", notices.join(`\n\n${"-".repeat(80)}\n\n`));
  },
};

/** A library with no licence file has its terms at the top of each module. */
function noticeOf({ name, version, license, folder }, ids) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const headers = () =>
    ids
      .filter((id) => id.startsWith(folder))
      .flatMap((id) => /^\/\/ Copyright.*(\n\/\/.*)*/.exec(read(id))?.[0] ?? []);
  const texts = files.length > 0 ? files.map((file) => read(folder, file)) : new Set(headers());
  return [`${name} ${version}, ${license}`, ...texts].join("\n\n");
}
