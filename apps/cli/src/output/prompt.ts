import { Exit, Stop } from "../failure.ts";
import { interrupt, interruption as signal } from "../interruption.ts";

/** Whether a person is there to see a question and answer it. */
export function canAsk(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY) && !process.stdin.readableEnded;
}

/** Asks for a line until `problem` finds none with it. */
export async function askText(
  message: string,
  problem: (text: string) => string | undefined,
): Promise<string> {
  const { text } = await import("@clack/prompts");
  const validate = (value = ""): string | undefined => problem(value);
  return answered<string>(await text({ message, validate, signal, output: process.stderr }));
}

/** Goes on only after a yes. Enter alone is a no. */
export async function confirmOrStop(message: string): Promise<void> {
  const { confirm } = await import("@clack/prompts");
  const answer = await confirm({ message, initialValue: false, signal, output: process.stderr });
  if (!answered(answer)) throw new Stop(Exit.failure, "Nothing was changed.");
}

/** A prompt reads Ctrl-C as a key, so no signal comes by itself. */
function answered<T>(answer: T | symbol): T {
  if (typeof answer !== "symbol") return answer;
  if (!signal.aborted) interrupt("SIGINT");
  throw signal.reason;
}
