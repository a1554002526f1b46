import { homedir } from "node:os";
import { join } from "node:path";

/** A program that runs JavaScript. */
export interface Runtime {
  name: string;
  program: string;
  /** What its `--version` starts with. */
  version: string;
}

// .ci/install-programs fills this folder.
const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "snapcap/runtimes");

/** The runtimes that snapcap supports. */
export const RUNTIMES: Runtime[] = [
  ...[20, 22, 24].map((major) => ({
    name: `Node ${major}`,
    program: join(folder, `nodejs-${major}/bin/node`),
    version: `v${major}.`,
  })),
  { name: "Bun 1.3", program: join(folder, "bun-1.3/bin/bun"), version: "1.3." },
];
