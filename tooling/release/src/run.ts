import { execFile } from "node:child_process";
import { basename, delimiter, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "@snapcap/checks/repository";

/** Where a program runs, and the variables that it gets beside this process's. */
export interface RunOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** Folders in which programs are looked for first. */
  path?: string[];
}

/** Settings that npm and pnpm hand to a script, which would change what a child npm does. */
const SETTINGS =
  "local_prefix|recursive|verify_deps_before_run|catalog.*|peer_dependency_rules|_jsr_registry|npm_globalconfig";

/** Variables that a child must not inherit, since they would let it see the checkout. */
const INHERITED = new RegExp(
  `^(PATH|NODE_(PATH|OPTIONS|TEST_CONTEXT)|SNAP(CAP)?_.*|pnpm_.*|npm_(?!config_).*|npm_config_(${SETTINGS}))$`,
  "i",
);

/** Runs a program as a user's shell would, and resolves to its output. A failure holds all of it. */
export async function run(
  program: string,
  args: string[],
  { cwd, env, path = [] }: RunOptions,
): Promise<string> {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter);
  const PATH = [...path, ...folders.filter((folder) => !folder.startsWith(ROOT))].join(delimiter);
  const options = {
    cwd,
    env: { ...Object.fromEntries(kept), PATH, ...env },
    timeout: 900_000,
    maxBuffer: Infinity,
  };

  const running = promisify(execFile)(program, args, options);
  running.child.stdin?.end();
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** Runs the repository's version of pnpm, which the machine need not have. */
export function pnpm(args: string[], options: RunOptions): Promise<string> {
  return run(process.execPath, [join(ROOT, "tooling/pnpm.js"), ...args], options);
}

/** Runs the npm that started this script, which needs no shell on Windows, or else the PATH's. */
export function npm(args: string[], options: RunOptions): Promise<string> {
  const script = process.env.npm_execpath ?? "";
  return basename(script) === "npm-cli.js"
    ? run(process.execPath, [script, ...args], options)
    : run("npm", args, options);
}
