import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { demo } from "./demo.ts";
import { runProgram, wholeNumber } from "./program.ts";
import { readRules } from "./rules-file.ts";
import { run } from "./run.ts";

const USAGE = `npm run multi-tenant
    A demo on the emulator, with sample accounts.
npm run multi-tenant -- <tenants.json> [options]
    Polls each tenant, and prints its events on stdout as JSON lines.

  --once              One round, then exit
  --stores <folder>   A store for each tenant (default: .snapcap beside the tenants file)
  --concurrency <n>   Tenants that start or sync at once (default: 8)
  --interval-ms <n>   Between a tenant's syncs, or longer if the rules need it (default: 30000)
  --rules <file>      Throttle rules as JSON (default: the recommended rules)

SNAPCAP_STORE_KEY encrypts the stores. Exit status: 1 if a tenant failed, 2 if the run did.`;

runProgram(async (stop) => {
  if (process.argv.length === 2) return demo(stop);
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      once: { type: "boolean", default: false },
      stores: { type: "string" },
      concurrency: { type: "string", default: "8" },
      "interval-ms": { type: "string", default: "30000" },
      rules: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const [tenantsFile] = positionals;
  if (!tenantsFile || positionals.length > 1) {
    throw new SnapcapError("config", "Name one tenants file, or see --help.");
  }
  const settings = {
    tenantsFile,
    storeFolder: values.stores || join(dirname(tenantsFile), ".snapcap"),
    rules: await readRules(values.rules),
    concurrency: wholeNumber(values.concurrency, "concurrency"),
    intervalMs: wholeNumber(values["interval-ms"], "interval-ms"),
    once: values.once,
  };
  return run(settings, stop);
});
