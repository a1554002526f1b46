import { statSync } from "node:fs";

/**
 * Runs an `import()` that was put off. If Node's last stat was of a pipe, as in `readFileSync(0)`,
 * it stops following links, and under pnpm a library would not find its own. So this stats a file.
 */
export function importLate<Module>(load: () => Promise<Module>): Promise<Module> {
  statSync(process.execPath, { throwIfNoEntry: false });
  return load();
}
