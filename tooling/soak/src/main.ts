import { openWorkspace } from "@snapcap/tooling/services/workspace";
import { runFuzz } from "./fuzz/run.ts";
import { killFileWriters } from "./kills/file.ts";
import { killJournalWriters } from "./kills/journal.ts";
import { type Plan, parsePlan, USAGE } from "./plan.ts";
import { lazyServers } from "./servers.ts";
import { runTenants } from "./tenants/run.ts";
import { describeVerdict } from "./verdict.ts";

const PARTS: Record<Plan["only"][number], typeof runTenants> = {
  tenants: runTenants,
  kills: async (plan, folder, servers) => [
    await killFileWriters(plan, folder),
    await killJournalWriters(plan, folder, servers),
  ],
  fuzz: runFuzz,
};

function readPlan(): Plan {
  try {
    return parsePlan(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    return process.exit(2);
  }
}

const plan = readPlan();
// However this process ends, its children follow, and watchdogs remove the servers and folders.
const workspace = openWorkspace("soak", "SIGKILL");

const servers = lazyServers();
let broken = 0;
for (const part of plan.only) {
  const started = performance.now();
  console.log(`== ${part}, seed ${plan.seed}`);
  for (const verdict of await PARTS[part](plan, workspace.folder, servers)) {
    console.log(describeVerdict(verdict));
    if (verdict.faults.length > 0) broken++;
  }
  console.log(`     ${Math.round((performance.now() - started) / 1000)} s`);
}
console.log(broken === 0 ? "Every promise held." : `Promises broken: ${broken}.`);
process.exitCode = broken === 0 ? 0 : 1;
