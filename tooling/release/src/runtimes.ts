import { homedir } from "node:os";
import { join } from "node:path";

/** A path in the folder that .ci/install-programs fills. */
export const installed = (path: string): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "snapcap/runtimes", path);

/** Each supported runtime's program, by what its `--version` starts with. */
export const RUNTIMES: [version: string, program: string][] = [
  ...[20, 22, 24, 26].map((n): [string, string] => [`v${n}.`, installed(`nodejs-${n}/bin/node`)]),
  ["1.3.", installed("bun-1.3/bin/bun")],
];

/** The supported versions of npm, each with the Node that it is checked on. */
const NODE_FOR = { 10: 20, 11: 22, 12: 24 } as const;

/** What a PATH starts with, for `npm` to be that version. */
export function pathFor(npm: keyof typeof NODE_FOR): string[] {
  return [installed(`npm-${npm}/node_modules/.bin`), installed(`nodejs-${NODE_FOR[npm]}/bin`)];
}
