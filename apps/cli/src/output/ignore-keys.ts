import { setTimeout as sleep } from "node:timers/promises";
import { interrupt } from "../interruption.ts";
import { note } from "./streams.ts";

const CTRL_C = "\u0003";
/** Longer than the pause between the repeats of a key that is held down. */
const QUIET_MS = 100;

/**
 * Throws away what is typed during `work`, and waits until the keys are still. A terminal would
 * keep them for the next question, which nobody has seen yet.
 */
export async function ignoringKeys<T>(work: () => Promise<T>): Promise<T> {
  const { stdin } = process;
  let keys = 0;
  const drop = (typed: Buffer | string): void => {
    if (typed.includes(CTRL_C)) interrupt("SIGINT");
    else keys++;
  };
  stdin.setRawMode(true).on("data", drop).resume();
  try {
    const result = await work();
    for (let seen = 0; seen < keys; await sleep(QUIET_MS)) seen = keys;
    if (keys > 0) note("Keys that you pressed meanwhile were ignored.");
    return result;
  } finally {
    stdin.off("data", drop).setRawMode(false).pause();
  }
}
