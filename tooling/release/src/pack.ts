// npm run tarballs -- [--to <folder>] [package...]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "@snapcap/checks/repository";
import { publishedPackages, withDependencies } from "./published.ts";
import { script } from "./script.ts";
import { NO_REGISTRY, pack, tarballOf } from "./tarballs.ts";

const forShell = (word: string): string =>
  process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;

await script(async () => {
  const { values, positionals } = parseArgs({
    options: { to: { type: "string", default: "tarballs" } },
    allowPositionals: true,
  });
  const all = publishedPackages();
  const packages = positionals.length > 0 ? withDependencies(positionals, all) : all;
  const folder = resolve(ROOT, values.to);
  await pack(packages, folder);

  const files = packages.map((pkg) => forShell(tarballOf(pkg, folder)));
  console.log("Packed. Run these in your project; the first keeps npm to these files.\n");
  console.log(`npm config set --location=project "${NO_REGISTRY}"`);
  console.log(`npm install ${files.join(" ")}`);
});
