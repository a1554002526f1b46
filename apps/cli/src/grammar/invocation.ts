import type { Command } from "commander";

/** The flags that every command takes. */
export interface GlobalFlags {
  store?: string;
  profile?: string;
  userAgent?: string;
  json?: boolean;
  verbose?: boolean;
}

/** A command's work. */
export type Handler<Flags> = (flags: GlobalFlags & Flags, ...args: string[]) => Promise<void>;

/** An action that loads its work only when it runs, so that `--help` loads none of it. */
export function lazily<Flags>(
  load: () => Promise<Handler<Flags>>,
): (this: Command) => Promise<void> {
  return async function () {
    const handler = await load();
    await handler(this.optsWithGlobals<GlobalFlags & Flags>(), ...this.args);
  };
}

/** The closing part of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join("\n")}`;
}
