import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read } from "@snapcap/checks/repository";

/** The fields of a package.json that a release depends on. */
export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  license?: string;
  engines?: { node?: string };
  bin?: Record<string, string>;
  exports?: Record<string, { "@snapcap/source": string; types: string; default: string }>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** A package that users install. */
export interface Published extends Manifest {
  /** From the repository's root. */
  folder: string;
}

/** One thing to import. Its paths are from the repository's root. */
export interface EntryPoint {
  specifier: string;
  source: string;
  types: string;
  code: string;
}

/** Every package that is not private. It needs no git, so a downloaded archive installs too. */
export function publishedPackages(): Published[] {
  return ["packages", "apps"]
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(ROOT, folder, "package.json")))
    .map((folder): Published => ({ ...JSON.parse(read(`${folder}/package.json`)), folder }))
    .filter((pkg) => !pkg.private)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The main export of a package, and each sub-path. */
export function entryPoints({ name, folder, exports = {} }: Published): EntryPoint[] {
  return Object.entries(exports).map(([path, to]) => ({
    specifier: name + path.slice(1),
    source: folder + to["@snapcap/source"].slice(1),
    types: folder + to.types.slice(1),
    code: folder + to.default.slice(1),
  }));
}

/** The entry points that we promise to keep. */
export function publicEntryPoints(pkg: Published): EntryPoint[] {
  return entryPoints(pkg).filter(({ specifier }) => !specifier.includes("/internal"));
}

/** The named packages, with or without their scope, and all of ours that they depend on. */
export function withDependencies(names: string[], all: Published[]): Published[] {
  const wanted = new Set(
    names.map((name) => {
      const found = all.find((pkg) => pkg.name === name || pkg.name === `@snapcap/${name}`);
      if (found) return found;
      const known = all.map((pkg) => pkg.name.replace("@snapcap/", "")).join(", ");
      throw new Error(`There is no package ${JSON.stringify(name)}. Choose from: ${known}.`);
    }),
  );
  for (const { dependencies = {} } of wanted) {
    for (const pkg of all) if (pkg.name in dependencies) wanted.add(pkg);
  }
  return all.filter((pkg) => wanted.has(pkg));
}

/** The libraries that these packages leave to the user, as `npm install` takes them. */
export function peerLibraries(packages: Published[]): string[] {
  const peers = new Map(packages.flatMap((pkg) => Object.entries(pkg.peerDependencies ?? {})));
  return [...peers].flatMap(([name, range]) =>
    name.startsWith("@snapcap/") ? [] : `${name}@${range}`,
  );
}
