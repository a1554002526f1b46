import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Cost } from "./row.ts";

/** The built command, as seen from dist/. */
export const COMMAND: string = fileURLToPath(
  new URL("../../../apps/cli/dist/main.js", import.meta.url),
);

/** Where a program runs. */
export interface Place {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** What a program cost from its start to its exit, and what it printed. */
export interface ProgramRun extends Cost {
  stdout: string;
}

// Node cannot ask for a child's peak, and on Linux a child of ours would begin with our own.
const GAUGE = `
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdin=subprocess.DEVNULL)
ms = 1000 * (time.perf_counter() - start)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print("\\n", ms, peak * (1 if sys.platform == "darwin" else 1024), file=sys.stderr, end="")
sys.exit(status)`;

/** Runs any program, and rejects if it fails. The peak is that of its largest process. */
export async function program(argv: string[], place: Place = {}): Promise<ProgramRun> {
  const options = { ...place, maxBuffer: 2 ** 28 };
  const { stdout, stderr } = await promisify(execFile)("python3", ["-c", GAUGE, ...argv], options);
  const [ms = Number.NaN, bytes = Number.NaN] = stderr.split(" ").slice(-2).map(Number);
  return { ms, bytes, stdout };
}

/** Runs the command. */
export function snapcap(args: string[], place?: Place): Promise<ProgramRun> {
  return program([process.execPath, COMMAND, ...args], place);
}
