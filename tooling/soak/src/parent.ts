import { writeSync } from "node:fs";

/** In a `Child`: the settings that it was started with. */
export function readSettings<Settings>(): Settings {
  return JSON.parse(process.argv[2] ?? "");
}

/** In a `Child`: once this returns, the parent gets the report, even if we are killed. */
export function tellParent(report: unknown): void {
  writeSync(3, `${JSON.stringify(report)}\n`);
}
