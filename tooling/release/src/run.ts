import { type ExecFileException, execFile } from "node:child_process";
import { delimiter } from "node:path";
import { ROOT, read } from "@snapcap/checks/repository";

/** Where a program runs, and the variables that it gets beside this process's. */
export interface Place {
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

/** What the script runner and the shell add, through which a child could see the checkout. */
const INHERITED =
  /^(NODE_(PATH|OPTIONS|TEST_CONTEXT)|SNAP(CAP)?_.*|p?npm_(?!config_).*|npm_config_(local_prefix|verify_deps_before_run))$/i;

/** Runs a program as a user's shell would, and resolves to its output. A failure holds all of it. */
export function run(program: string, args: string[], { cwd, env }: Place): Promise<string> {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter);
  const PATH = folders.filter((folder) => !folder.startsWith(ROOT)).join(delimiter);
  const options = { cwd, env: { ...Object.fromEntries(kept), PATH, ...env }, timeout: 900_000 };

  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error: ExecFileException | null, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    }).stdin?.end();
  });
}

/** Runs the repository's version of pnpm, which the machine need not have. */
export function pnpm(args: string[], place: Place): Promise<string> {
  return run("npx", ["-y", JSON.parse(read("package.json")).packageManager, ...args], place);
}
