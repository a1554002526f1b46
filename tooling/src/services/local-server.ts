import { type ChildProcess, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Service } from "./service.ts";
import { openWorkspace, type Workspace } from "./workspace.ts";

/** How to run one kind of server. */
export interface Recipe {
  name: string;
  program: string;
  /** Who runs it, if not this process's user. */
  user?: { uid: number; gid: number } | undefined;
  /** Ends it at once, with nothing saved and no process left. */
  crashSignal: NodeJS.Signals;
  /** What it logs once it takes connections. Unlike an open port, this proves that it is ours. */
  ready: RegExp;
  prepare?(folder: string): Promise<void>;
  args(folder: string, port: number): string[];
  url(port: number): string;
}

/** Below the ports that the kernel hands out, so that none is taken during a restart. */
const PORTS = [15_000, 32_000] as const;
const PORT_TRIES = 10;
const START_TIMEOUT_MS = 90_000;

/** Starts a server on a free loopback port, in a temporary folder. */
export async function startLocalServer(recipe: Recipe): Promise<Service> {
  const workspace = openWorkspace(recipe.name, recipe.crashSignal);
  try {
    await recipe.prepare?.(workspace.folder);
    for (let tries = 1; ; tries++) {
      const server = control(recipe, workspace, randomInt(...PORTS));
      try {
        await server.start();
        return server;
      } catch (error) {
        if (tries === PORT_TRIES || !/already in use/i.test(String(error))) throw error;
      }
    }
  } catch (error) {
    await workspace.close();
    throw error;
  }
}

function control(recipe: Recipe, workspace: Workspace, port: number): Service {
  const log = join(workspace.folder, "server.log");
  let child: ChildProcess | undefined;
  let stopped = false;

  async function start(): Promise<void> {
    if (stopped) throw new Error("stop() is final. Use kill() on a server that is to start again.");
    if (isRunning(child)) return;
    const output = openSync(log, "w");
    child = spawn(recipe.program, recipe.args(workspace.folder, port), {
      ...recipe.user,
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
    while (!recipe.ready.test(readFileSync(log, "utf8"))) {
      if (!isRunning(child) || performance.now() > deadline) {
        await kill();
        throw new Error(`${recipe.name} did not start:\n${readFileSync(log, "utf8")}`);
      }
      await sleep(10);
    }
  }

  async function kill(): Promise<void> {
    if (!child || !isRunning(child)) return;
    child.ref();
    child.kill(recipe.crashSignal);
    await once(child, "exit");
  }

  return {
    url: recipe.url(port),
    owned: true,
    start,
    kill,
    restart: () => kill().then(start),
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
