import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { SnapcapError } from "@snapcap/native";
import { HOST_FLAGS, HOST_USAGE, readHostFlags, runProgram } from "@snapcap/tenants/runner";
import { type WebhookFormat, webhookFromEnv } from "@snapcap/webhook";
import { demo } from "./demo.ts";
import { run } from "./run.ts";

const USAGE = `npm run multi-tenant
    A demo on the emulator, with sample accounts.
npm run multi-tenant "--" <tenants.json> [options]
npm run multi-tenant "--" --registry <file> [options]
    Polls each tenant, and prints its events on stdout as JSON lines.

  --registry <file>    A store's file, to which another program adds tenants with host.add()
  --stores <folder>    A store for each tenant (default: .snapcap beside the tenants or registry)
  --once               One round, then exit
${HOST_USAGE}

SNAPCAP_STORE_KEY encrypts the stores. Exit status: 1 if a tenant failed, 2 if the run did.`;

runProgram(async (stop) => {
  if (process.argv.length === 2) return demo(stop);
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...HOST_FLAGS,
      registry: { type: "string" },
      stores: { type: "string" },
      once: { type: "boolean", default: false },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const [file, ...more] = values.registry ? [values.registry, ...positionals] : positionals;
  if (!file || more.length > 0) {
    throw new SnapcapError("config", "Name one tenants file or --registry, or see --help.");
  }
  const format = values["webhook-format"] as WebhookFormat | undefined;
  const settings = {
    ...(await readHostFlags(values)),
    file,
    isRegistry: Boolean(values.registry),
    storeFolder: values.stores || join(dirname(file), ".snapcap"),
    once: values.once,
    webhook: webhookFromEnv({ url: values.webhook, format }),
  };
  return run(settings, stop);
});
