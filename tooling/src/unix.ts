import { TestRunner } from "vitest";

/** On Windows, skips the rest of the running test. It lacks file modes, signals and a POSIX shell. */
export function needsUnix(): void {
  TestRunner.getCurrentTest()?.context.skip(process.platform === "win32", "needs Unix");
}
