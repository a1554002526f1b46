import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "@snapcap/checks/repository";
import { run } from "./run.ts";
import { scratchFolder } from "./scratch.ts";
import { NO_REGISTRY } from "./tarballs.ts";

/** What a program that lists friends must not have to install. */
export const HEAVY: string[] = ["happy-dom", "ioredis", "pg", "playwright-core", "sharp"];

/** A user's project outside the checkout, which starts with only the programs in `user/`. */
export class Project {
  readonly folder: string;
  readonly mainJob: string;
  readonly command: string;

  /** With no folder, it is a new project with nothing installed. */
  constructor(folder?: string) {
    this.folder = folder ?? scratchFolder();
    this.mainJob = join(this.folder, "main-job.js");
    this.command = join(this.folder, "node_modules/.bin/snapcap");
    cpSync(new URL("../user", import.meta.url), this.folder, { recursive: true });
    if (folder) return;
    writeFileSync(join(this.folder, "package.json"), '{ "private": true, "type": "module" }');
    writeFileSync(join(this.folder, ".npmrc"), `${NO_REGISTRY}\n`);
  }

  /** Runs `npm install`, with the first npm in `path` or else the machine's. */
  async install(args: string[], path: string[] = []): Promise<void> {
    const flags = ["--engine-strict", "--prefer-offline", "--no-audit", "--package-lock"];
    await run("npm", ["install", ...flags, ...args], { cwd: this.folder, path });
    this.assertOurs();
  }

  /** Asserts that each `@snapcap` package came from a file of ours. */
  assertOurs(): void {
    for (const [name, source] of this.#locked()) {
      if (name.startsWith("@snapcap/")) assert.match(source, /^(git\+)?file:/, name);
    }
  }

  /** Those of `names` that are installed, at any depth. */
  has(names: string[]): string[] {
    const installed = new Set(this.#locked().map(([name]) => name));
    return names.filter((name) => installed.has(name));
  }

  /** Runs one of the programs with this Node, and resolves to what it printed. */
  async node(...args: string[]): Promise<string> {
    return (await run(process.execPath, args, { cwd: this.folder })).trim();
  }

  /** Compiles a file strictly, the installed packages' declarations included. */
  async compile(file: string, ...flags: string[]): Promise<void> {
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    const types = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
    const strict = ["--strict", "--skipLibCheck", "false", "--lib", "es2023", "--noEmit"];
    await this.node(tsc, file, "--module", "nodenext", ...types, ...strict, ...flags);
  }

  #locked(): [name: string, source: string][] {
    const lock = JSON.parse(readFileSync(join(this.folder, "package-lock.json"), "utf8"));
    return Object.entries<{ resolved?: string }>(lock.packages).map(([path, { resolved }]) => [
      path.replace(/.*node_modules\//, ""),
      resolved ?? "the registry",
    ]);
  }
}
