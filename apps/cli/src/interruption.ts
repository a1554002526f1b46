import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const GRACE_MS = 5000;
const controller = new AbortController();

/** Aborts on Ctrl-C, or when the system asks the process to end. */
export const interruption: AbortSignal = controller.signal;

/** From now on a signal aborts the work, which gets a moment to store what it has done. */
export function listenForSignals(): void {
  for (const name of SIGNALS) process.on(name, () => interrupt(name));
}

/** Aborts the work. A second call ends the process at once. */
export function interrupt(name: (typeof SIGNALS)[number]): void {
  // Dying of the signal, unlike exiting with its code, also stops a shell's loop around us.
  const die = (): void => {
    process.removeAllListeners(name);
    if (process.platform !== "win32") process.once("exit", () => process.kill(process.pid, name));
    process.exit(128 + constants.signals[name]);
  };
  if (interruption.aborted) die();
  process.once("beforeExit", die);
  setTimeout(die, GRACE_MS).unref();
  controller.abort();
}
