import { fileURLToPath } from "node:url";

/** The built program of one of the apps. */
export function programOf(app: "cli" | "worker"): string {
  // From dist/, where the build puts every module of ours.
  return fileURLToPath(new URL(`../../../apps/${app}/dist/main.js`, import.meta.url));
}
