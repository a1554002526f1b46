import { realpath } from "node:fs/promises";
import { Exit, Stop } from "../failure.ts";
import type { Location } from "../store/location.ts";

const STDOUT = /^(-|\/dev\/stdout|\/(dev|proc\/self)\/fd\/1)$/;

/** The file that `--output` names, or `undefined` for stdout. It is never the store itself. */
export async function outputFile(
  output: string | undefined,
  store: Location,
): Promise<string | undefined> {
  if (output === undefined || STDOUT.test(output)) return undefined;
  if (output === "") throw new Stop(Exit.usage, "--output is empty. Give a file's name.");
  const existing = await realpath(output).catch(() => undefined);
  if (existing && store.kind === "file" && existing === (await realpath(store.target))) {
    throw new Stop(Exit.usage, "--output names the store, which would be lost. Give another file.");
  }
  return output;
}
