#!/usr/bin/env node
import { describeFailure } from "./failure.ts";
import { createProgram } from "./grammar/program.ts";
import { interruption, listenForSignals } from "./interruption.ts";

// A write's failure goes to its own caller. Without a listener it would also crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});
listenForSignals();

createProgram()
  .parseAsync(process.argv.slice(2), { from: "user" })
  .catch(async (error: unknown) => {
    if (interruption.aborted) return;
    const { exitCode, message } = await describeFailure(error);
    if (message) process.stderr.write(`snapcap: ${message}\n`);
    process.exitCode = exitCode;
  });
