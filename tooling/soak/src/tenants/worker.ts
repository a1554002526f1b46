// A process that serves some of the tenants, as the soak orders.
import { setMaxListeners } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { inspect } from "node:util";
import { defaultTextLogger, isSnapcapError, jsonLogger, setLogger } from "@snapcap/native";
import { readSettings, tellParent } from "../parent.ts";
import { Random } from "../random.ts";
import { Backends } from "./backends.ts";
import { type Program, startProgram } from "./program.ts";
import type { Order, Report, Sample, Tenant, WorkerSettings } from "./protocol.ts";

const settings = readSettings<WorkerSettings>();
const tell: (report: Report) => void = tellParent;
const onFault = (text: string): void => tell({ type: "fault", text });
const backends = new Backends(settings, onError);
const programs = new Map<string, Program>();
const leaving = new AbortController();
let diesInListener = false;

setMaxListeners(0, leaving.signal);
setLogger((event) => (event.kind.endsWith("open") ? defaultTextLogger : jsonLogger)(event));
process.on("warning", (warning) => onFault(`a process warning: ${warning.message}`));

/** Prints all that a careless program could print of an error, for the search for secrets. */
function onError(error: unknown): string {
  const whole = { depth: 8, showHidden: true, breakLength: Infinity, compact: true };
  console.error(inspect(error, whole), JSON.stringify(error));
  const code = isSnapcapError(error) ? error.code : "foreign";
  if (code === "foreign") onFault(`an error that is no SnapcapError: ${error}`);
  tell({ type: "error", code });
  return code;
}

function programOf(tenant: Tenant): Program {
  const program =
    programs.get(tenant.name) ??
    startProgram(tenant, backends.open(tenant), {
      emulator: settings.emulator,
      random: new Random(settings.seed, `listeners of ${tenant.name}`),
      signal: leaving.signal,
      onError,
      onFault,
      onHeard(heard) {
        if (diesInListener) process.kill(process.pid, "SIGKILL");
        tell({ type: "heard", tenant: tenant.name, heard });
      },
    });
  programs.set(tenant.name, program);
  return program;
}

function measure(): Sample {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === "Timeout");
  return { bytes: heapUsed + external, handles: readdirSync("/dev/fd").length + timers.length };
}

async function obey(order: Order): Promise<void> {
  if (order.type === "job") {
    const { id, tenant, job, args } = order;
    const run = programOf(tenant)[job] as (...args: unknown[]) => Promise<unknown>;
    await run(...args).then(
      (result) => tell({ type: "done", id, result }),
      (error) => tell({ type: "done", id, failure: onError(error) }),
    );
  } else if (order.type === "sample") {
    tell({ type: "done", id: order.id, result: measure() });
  } else if (order.type === "die-in-listener") {
    diesInListener = true;
  } else {
    // No process.exit(): with its subscriptions aborted, nothing may keep the process alive.
    leaving.abort();
    process.stdin.unref();
    await backends.close();
  }
}

createInterface({ input: process.stdin })
  .on("line", (line) => obey(JSON.parse(line)))
  .on("close", () => process.exit(1));
