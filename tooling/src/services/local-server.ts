import { type ChildProcess, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { childrenOf, signalAll } from "./processes.ts";
import type { Service } from "./service.ts";
import { openWorkspace, type Workspace } from "./workspace.ts";

/** How to run one kind of server. */
export interface ServerConfig {
  name: string;
  program: string;
  /** The user to run it as. Default: this process's. */
  user?: { uid: number; gid: number } | undefined;
  /** Ends it at once, with nothing saved and no process left. */
  crashSignal: NodeJS.Signals;
  /** What it logs once it takes connections. Unlike an open port, this proves that it is ours. */
  ready: RegExp;
  prepare?(folder: string): Promise<void>;
  args(folder: string, port: number): string[];
  url(port: number): string;
}

/** A server of our own. How it fails over depends on its kind. */
export interface LocalServer extends Omit<Service, "failOver"> {
  readonly folder: string;
}

/** Below the ports that the kernel hands out, so that none is taken during a restart. */
const PORTS = [15_000, 32_000] as const;
const PORT_TRIES = 10;
const START_TIMEOUT_MS = 90_000;

/** Gives `use` a random loopback port, and another each time that it finds one taken. */
export async function onFreePort<T>(use: (port: number) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await use(randomInt(...PORTS));
    } catch (error) {
      const taken = /already in use|unable to listen/i.test(String(error));
      if (!taken || tries === PORT_TRIES) throw error;
    }
  }
}

/** Starts a server in a temporary folder, on that loopback port or a free one. */
export async function startLocalServer(
  config: ServerConfig,
  fixedPort?: number,
): Promise<LocalServer> {
  const workspace = openWorkspace(config.name, config.crashSignal);
  try {
    await config.prepare?.(workspace.folder);
    return await onFreePort(async (port) => {
      const server = control(config, workspace, fixedPort ?? port);
      await server.start();
      return server;
    });
  } catch (error) {
    await workspace.close();
    throw error;
  }
}

function control(config: ServerConfig, workspace: Workspace, port: number): LocalServer {
  const log = join(workspace.folder, "server.log");
  let child: ChildProcess | undefined;
  let stopped = false;
  let frozen: number[] = [];

  async function start(): Promise<void> {
    if (stopped) throw new Error("stop() is final. Use kill() on a server that is to start again.");
    if (isRunning(child)) return;
    const output = openSync(log, "w");
    child = spawn(config.program, config.args(workspace.folder, port), {
      ...config.user,
      cwd: workspace.folder,
      env: { ...process.env, LC_ALL: "C" },
      // Ctrl-C must reach its clients first, so that they can shut down in order.
      detached: true,
      stdio: ["ignore", output, output],
    });
    closeSync(output);
    workspace.guard(child.pid);
    child.once("exit", () => workspace.guard(undefined)).unref();
    await once(child, "spawn");

    const deadline = performance.now() + START_TIMEOUT_MS;
    while (!config.ready.test(readFileSync(log, "utf8"))) {
      if (!isRunning(child) || performance.now() > deadline) {
        await kill();
        throw new Error(`${config.name} did not start:\n${readFileSync(log, "utf8")}`);
      }
      await sleep(10);
    }
  }

  async function kill(): Promise<void> {
    if (!child || !isRunning(child)) return;
    child.ref();
    child.kill(config.crashSignal);
    await Promise.all([once(child, "exit"), thaw()]);
  }

  async function freeze(): Promise<void> {
    if (!child?.pid || !isRunning(child)) throw new Error(`${config.name} is not running.`);
    // The parent first, so that it starts no more children. Postgres has one for each connection.
    child.kill("SIGSTOP");
    frozen = [child.pid, ...childrenOf(child.pid)];
    workspace.guard(...frozen);
    signalAll(frozen, "SIGSTOP");
  }

  async function thaw(): Promise<void> {
    signalAll(frozen.splice(0), "SIGCONT");
  }

  async function restartEmpty(): Promise<void> {
    const { folder } = workspace;
    await kill();
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    await config.prepare?.(folder);
    await start();
  }

  return {
    url: config.url(port),
    folder: workspace.folder,
    start,
    kill,
    restart: () => kill().then(start),
    restartEmpty,
    freeze,
    thaw,
    async stop() {
      stopped = true;
      await kill();
      await workspace.close();
    },
  };
}

function isRunning(child: ChildProcess | undefined): boolean {
  return child?.exitCode === null && child.signalCode === null;
}
