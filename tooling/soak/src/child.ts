import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";

/** What to run, and who hears from it. */
export interface ChildOptions<Report> {
  script: URL;
  nodeFlags?: string[];
  /** Its one argument, as JSON. */
  settings: unknown;
  onReport(report: Report): void;
  /** Gets each line of its stdout and stderr. */
  onLog(line: string): void;
}

/** A process of ours. Orders go down its stdin, and reports come up descriptor 3, as JSON lines. */
export class Child<Report, Order = never> {
  /** Its signal or `exit <code>`, once all that it wrote has been read. */
  readonly ended: Promise<string>;
  readonly #process: ChildProcess;

  constructor({ script, nodeFlags = [], settings, onReport, onLog }: ChildOptions<Report>) {
    const loader = script.pathname.endsWith(".ts") ? ["--import", "tsx"] : [];
    const args = [...nodeFlags, ...loader, fileURLToPath(script), JSON.stringify(settings)];
    const child = spawn(process.execPath, args, {
      cwd: new URL(".", import.meta.url),
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
    const lines = (fd: number) => createInterface({ input: child.stdio[fd] as Readable });
    lines(1).on("line", onLog);
    lines(2).on("line", onLog);
    lines(3).on("line", (line) => onReport(JSON.parse(line)));
    // An order to a process that has just been killed is lost, and `ended` says so.
    child.stdin?.on("error", () => {});
    this.#process = child;
    this.ended = new Promise((resolve) => {
      child.on("close", (code, signal) => resolve(signal ?? `exit ${code}`));
    });
  }

  send(order: Order): void {
    this.#process.stdin?.write(`${JSON.stringify(order)}\n`);
  }

  kill(): Promise<string> {
    this.#process.kill("SIGKILL");
    return this.ended;
  }

  /** Waits for it to end by itself, and kills it after `ms`. */
  async endWithin(ms: number): Promise<string> {
    const timer = setTimeout(() => this.kill(), ms);
    return this.ended.finally(() => clearTimeout(timer));
  }
}
