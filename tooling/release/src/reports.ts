// Rewrites what is derived from the packages. Without --write, it fails if anything changed.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read } from "@snapcap/checks/repository";
import { parse } from "yaml";
import { apiReporter } from "./api-report.ts";
import { publishedPackages } from "./published.ts";
import { rootFields } from "./root-manifest.ts";

const all = publishedPackages();
const report = apiReporter(all);
const derived = new Map<string, string>();
for (const pkg of all.filter(({ exports }) => exports)) {
  const heading = `# Public API of ${pkg.name}\n\n\`npm run reports\` writes this file.`;
  const parts = [heading, ...(await report(pkg))];
  derived.set(`${pkg.folder}/api-report.md`, `${parts.join("\n\n")}\n`);
}
const { catalog } = parse(read("pnpm-workspace.yaml"));
const root = { ...JSON.parse(read("package.json")), ...rootFields(all, catalog) };
derived.set("package.json", `${JSON.stringify(root, null, 2)}\n`);

const stale = [...derived].filter(
  ([path, text]) => !existsSync(join(ROOT, path)) || read(path) !== text,
);

for (const [path, text] of stale) writeFileSync(join(ROOT, path), text);
const rewritten = stale.map(([path]) => path).join(", ");
console.log(
  rewritten ? `Rewrote ${rewritten}. Read the difference, and commit it.` : "The reports are true.",
);
if (rewritten && !process.argv.includes("--write")) process.exitCode = 1;
