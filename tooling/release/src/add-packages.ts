import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { type Manifest, type Published, withDependencies } from "./published.ts";
import { npm } from "./run.ts";
import { NO_REGISTRY, pack, tarballOf } from "./tarballs.ts";

const VENDOR = "vendor";

/**
 * Packs packages into a project's `vendor/` and installs them from there, with those of ours that
 * they need. What the project already has of ours is renewed too, so that it never mixes two builds.
 */
export async function addPackages(
  project: string,
  names: string[],
  all: Published[],
): Promise<Published[]> {
  const before = dependenciesOf(project);
  const present = all.filter(({ name }) => name in before).map(({ name }) => name);
  const packages = withDependencies([...names, ...present], all);

  mkdirSync(join(project, VENDOR), { recursive: true });
  await pack(packages, join(project, VENDOR));
  keepFromRegistry(project);
  const files = packages.map((pkg) => `${VENDOR}/${basename(tarballOf(pkg, VENDOR))}`);
  // npm ignores the .npmrc of a project that is part of a workspace, so the flag says it again.
  const args = ["install", `--${NO_REGISTRY}`, ...files.map((file) => `./${file}`)];
  await npm(args, { cwd: project });

  for (const name of present) {
    const old = /^file:(vendor\/snapcap-[\w.-]+\.tgz)$/.exec(before[name] ?? "")?.[1];
    if (old && !files.includes(old)) await rm(join(project, old), { force: true });
  }
  return packages;
}

/** What a project's package.json depends on, for development too. */
function dependenciesOf(project: string): Record<string, string> {
  const path = join(project, "package.json");
  try {
    const manifest: Manifest = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    return { ...manifest.devDependencies, ...manifest.dependencies };
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

function keepFromRegistry(project: string): void {
  const path = join(project, ".npmrc");
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (text.split(/\r?\n/).includes(NO_REGISTRY)) return;
  writeFileSync(path, `${/(^|\n)$/.test(text) ? "" : "\n"}${NO_REGISTRY}\n`, { flag: "a" });
}
