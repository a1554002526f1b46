// Runs the pnpm that the root package.json names, so that a clone needs only Node and npm.
// This is plain JavaScript with no dependency, because nothing is installed before it has run.
import "./node-version.js";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
const args = ["--yes", JSON.parse(manifest).packageManager, ...process.argv.slice(2)];

// On Windows, npx is a batch file, which only a shell can start.
const { status, error } =
  process.platform === "win32"
    ? spawnSync(`npx ${args.map((arg) => `"${arg}"`).join(" ")}`, { stdio: "inherit", shell: true })
    : spawnSync("npx", args, { stdio: "inherit" });
if (error) console.error(`npx, which comes with npm, could not be started: ${error.message}`);
process.exitCode = status ?? 1;
