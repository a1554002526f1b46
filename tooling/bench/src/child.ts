// The far end of `Child`. Each function is loaded only when called, so that a case's process
// holds nothing of the others.
import { CASES } from "./cases.ts";
import type { Row } from "./harness/row.ts";
import { Run } from "./harness/run.ts";

let run: Run | undefined;

async function runCase(name: string, smoke: boolean): Promise<Row[] | undefined> {
  run = new Run(smoke);
  return (await CASES[name]?.())?.measure(run);
}

const FUNCTIONS: Record<string, () => Promise<(...args: never[]) => unknown>> = {
  runCase: async () => runCase,
  loadInTenRealms: async () => (await import("./cases/big-script.ts")).loadInTenRealms,
  serveCanned: async () => (await import("./servers/canned.ts")).serveCanned,
  cannedTraffic: async () => (await import("./servers/canned.ts")).cannedTraffic,
  emulator: async () => (await import("./servers/emulator.ts")).askEmulator,
};

async function end(code: number): Promise<void> {
  await run?.close();
  process.exit(code);
}

process.on("message", async ({ name, args }: { name: string; args: never[] }) => {
  const result = await (await FUNCTIONS[name]?.())?.(...args);
  process.send?.({ result });
});
process.once("disconnect", () => end(0));
process.once("SIGINT", () => end(130));
process.once("uncaughtException", (error) => {
  console.error(error);
  void end(1);
});
