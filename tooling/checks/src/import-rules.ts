import { posix } from "node:path";
import ts from "typescript";

/** For each package, the others that its source may import. */
export type ImportRules = Map<string, string[]>;

/** Reads the "May import" column of the architecture page, so that the page is the one rule. */
export function parseRules(markdown: string): ImportRules {
  const rows = markdown.matchAll(/^\| \[([\w-]+)\]\(\.\.\/packages\/\1\) +\|[^|]*\|([^|]*)\|/gm);
  return new Map(Array.from(rows, ([, name = "", cell = ""]) => [name, cell.trim().split(", ")]));
}

/** What one source file under `packages/` imports against the rules, types and `import()` too. */
export function violations(rules: ImportRules, path: string, source: string): string[] {
  const [, owner = ""] = path.split("/");
  const allowed = rules.get(owner);
  if (!allowed) return [`${path}: docs/architecture.md has no row for ${owner}`];

  return ts.preProcessFile(source, true, true).importedFiles.flatMap(({ fileName }) => {
    const target = fileName.startsWith(".")
      ? posix.join(posix.dirname(path), fileName)
      : /^@snapcap\/([\w-]+)/.exec(fileName)?.[1];
    const isFine =
      !target || target.startsWith(`packages/${owner}/src/`) || allowed.includes(target);
    return isFine ? [] : [`${path}: ${owner} may not import ${fileName}`];
  });
}
