import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { onAbort } from "@snapcap/core/internal";
import { Exit, Stop, systemCode } from "../failure.ts";

/** The time between SIGTERM and SIGKILL. */
const GRACE_MS = 1000;
const IS_WINDOWS = process.platform === "win32";

/**
 * Runs a command through the shell with `input` on its stdin, and throws unless it exits with 0.
 * No error repeats the command, which may hold a secret.
 */
export async function runCommand(
  command: string,
  input: string,
  {
    timeoutMs,
    signal,
    json,
  }: { timeoutMs: number; signal: AbortSignal; json?: boolean | undefined },
): Promise<void> {
  signal.throwIfAborted();
  // In a process group of its own, so that whatever the shell started can be ended with it.
  const child = spawn(command, {
    shell: true,
    detached: !IS_WINDOWS,
    // With --json, our stdout holds nothing else.
    stdio: ["pipe", json ? process.stderr : "inherit", "inherit"],
  });
  // A command need not read its input.
  child.stdin?.on("error", () => {}).end(input);

  let wasEnded = false;
  let timer = setTimeout(end, timeoutMs);
  const stopListening = onAbort(signal, end);
  function end(): void {
    wasEnded = true;
    kill(child, "SIGTERM");
    clearTimeout(timer);
    timer = setTimeout(kill, GRACE_MS, child, "SIGKILL");
  }
  try {
    const [code, cause] = await once(child, "exit").catch((error) => {
      throw failure(`could not be started (${systemCode(error)}). Check the shell`);
    });
    if (wasEnded) {
      kill(child, "SIGKILL");
      signal.throwIfAborted();
      throw failure(`was ended after ${timeoutMs / 1000} s. Make it quicker, or raise --timeout`);
    }
    if (code !== 0) {
      const how = code === null ? `died of ${cause}` : `exited with ${code}`;
      throw failure(`${how}. Only 0 counts as delivered`);
    }
  } finally {
    clearTimeout(timer);
    stopListening();
    child.stdin?.destroy();
  }
}

function failure(what: string): Stop {
  return new Stop(Exit.failure, `The --exec command ${what}.`);
}

function kill({ pid }: ChildProcess, name: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, name);
    else
      spawn("taskkill", ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore" }).on("error", () => {});
  } catch {
    // Nothing of the group is left.
  }
}
