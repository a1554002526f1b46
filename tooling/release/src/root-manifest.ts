import { type Manifest, type Published, withDependencies } from "./published.ts";

/**
 * A git install is the facade and the command in one package, so the root depends on their
 * libraries, except Playwright, which only `snapcap login` needs. The ranges are written out, since
 * npm reads them before any script runs and does not know `catalog:`.
 */
export function rootFields(all: Published[], catalog: Record<string, string>): Partial<Manifest> {
  const bundled = withDependencies(["native", "cli"], all);
  const libraries = bundled
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@snapcap/") && name !== "playwright-core")
    .map(([name, range]) => [name, range === "catalog:" ? catalog[name] : range])
    .sort();
  const version = bundled.find(({ name }) => name === "@snapcap/native")?.version ?? "";
  return { version, dependencies: Object.fromEntries(libraries) };
}
