import { type Published, withDependencies } from "./published.ts";

/** The fields of the root package.json that follow from the packages. */
export interface RootFields {
  version: string;
  dependencies: Record<string, string>;
}

/**
 * A git install is the facade and the command in one package, which depends on the libraries that
 * they do, but for Playwright: only `snapcap login` needs that. npm reads these fields before any
 * script runs, and knows no `catalog:`.
 */
export function rootFields(all: Published[], catalog: Record<string, string>): RootFields {
  const bundled = withDependencies(["native", "cli"], all);
  const libraries = bundled
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@snapcap/") && name !== "playwright-core")
    .map(([name, range]) => [name, range === "catalog:" ? catalog[name] : range])
    .sort();
  const version = bundled.find(({ name }) => name === "@snapcap/native")?.version ?? "";
  return { version, dependencies: Object.fromEntries(libraries) };
}
