import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { filesMatching, ROOT } from "./repository.ts";

/** Makes a temporary project that sees the built packages, and the libraries that they use. */
export function makeUserProject(): string {
  const project = mkdtempSync(join(tmpdir(), "snapcap-samples-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  const link = (name: string, target: string): void => {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(target, path, "junction");
  };

  for (const manifest of filesMatching(/^((packages|apps)\/[^/]+\/)?package\.json$/)) {
    const folder = join(ROOT, dirname(manifest));
    if (manifest.startsWith("packages/")) link(`@snapcap/${manifest.split("/")[1]}`, folder);
    for (const name of installedIn(folder)) link(name, join(folder, "node_modules", name));
  }
  return project;
}

function installedIn(folder: string): string[] {
  const modules = join(folder, "node_modules");
  return (existsSync(modules) ? readdirSync(modules) : [])
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@")
        ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`)
        : name,
    );
}
