import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";

/** Calls the functions that `child.ts` offers, in a process of their own. */
export class Child {
  readonly #process: ChildProcess;
  readonly #exited: Promise<unknown[]>;

  constructor(execArgv: string[] = []) {
    // The build is flat, so every module of ours lies beside child.js.
    this.#process = fork(new URL("child.js", import.meta.url), { execArgv });
    this.#exited = once(this.#process, "exit");
  }

  /** One call at a time. If the function throws, the child prints why and ends. */
  async call<Result>(name: string, ...args: unknown[]): Promise<Result> {
    const ended = this.#exited.then(([code, signal]) => {
      throw new Error(`The process for "${name}" ended with ${signal ?? code}.`);
    });
    const answered = once(this.#process, "message");
    this.#process.send({ name, args });
    return (await Promise.race([answered, ended]))[0].result;
  }

  async close(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    await this.#exited;
  }
}

/** Makes one call in a fresh process. */
export async function inFreshProcess<Result>(
  execArgv: string[],
  name: string,
  ...args: unknown[]
): Promise<Result> {
  const child = new Child(execArgv);
  try {
    return await child.call<Result>(name, ...args);
  } finally {
    await child.close();
  }
}
