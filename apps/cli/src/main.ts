#!/usr/bin/env node
import module from "node:module";
import { CommanderError } from "commander";
import { Exit } from "./failure.ts";
import { withEachPart } from "./grammar/download.ts";
import { createProgram } from "./grammar/program.ts";
import { interruption, listenForSignals } from "./interruption.ts";

// From Node 22 on, the modules that a command goes on to load are compiled only once.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

// A write's failure goes to its own caller. Without a listener it would also crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});
listenForSignals();

createProgram()
  .parseAsync(withEachPart(process.argv.slice(2)), { from: "user" })
  .catch(async (error: unknown) => {
    if (interruption.aborted) return;
    if (error instanceof CommanderError && /^commander\.(help|version)/.test(error.code)) {
      process.exitCode = error.exitCode === 0 ? Exit.ok : Exit.usage;
      return;
    }
    const { errorLine, exitCodeFor } = await import("./wording.ts");
    const line = errorLine(error);
    if (line) process.stderr.write(`snapcap: ${line}\n`);
    process.exitCode = exitCodeFor(error);
  });
