import { parseArgs } from "node:util";
import { type EncryptionOptions, encryptionFromEnv, SnapcapError } from "@snapcap/native";
import { HOST_FLAGS, HOST_USAGE, type HostFlags, readHostFlags } from "@snapcap/tenants/runner";
import { type SendEvent, type WebhookFormat, webhookFromEnv } from "@snapcap/webhook";

/** The text of `--help`. */
export const USAGE: string = `npm run worker
    A demo with two workers, its own Redis and the emulator.
npm run worker "--" <tenants.json> --redis <url> [options]
npm run worker "--" --registry --redis <url> [options]
    Serves the tenants with all workers on that Redis. Events go to the BullMQ queue "events",
    or else to the webhook.

  --redis <url>        Or SNAPCAP_REDIS_URL, which keeps a password out of the process list
  --postgres <url>     Or SNAPCAP_POSTGRES_URL: stores go there, and not to Redis
  --prefix <name>      Starts every Redis key (default: snapcap)
  --registry           Takes the tenants that host.add() has put in the store "<prefix>:registry"
${HOST_USAGE}
  --lease-ms <n>       How long a dead or stalled worker keeps a tenant (default: 15000)
  --grace-ms <n>       How long jobs may go on after SIGTERM (default: 10000)
  --reload-ms <n>      How often the tenants are listed again (default: 30000)
  --keep-clients <n>   Clients kept between jobs, each of which saves a mint (default: 1000)

SNAPCAP_STORE_KEY encrypts the stores.`;

/** What the command line and the environment decide; `USAGE` explains each. */
export interface Settings extends HostFlags {
  /** None with `--registry`. */
  tenantsFile: string | undefined;
  redisUrl: string;
  postgresUrl: string | undefined;
  prefix: string;
  webhook: SendEvent | undefined;
  encryption: EncryptionOptions | undefined;
  emulator: string | undefined;
}

/** Reads a worker's settings. A bad one is a `config` error that names it and shows no URL. */
export async function readSettings(args: string[], env: NodeJS.ProcessEnv): Promise<Settings> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...HOST_FLAGS,
      redis: { type: "string", default: env.SNAPCAP_REDIS_URL ?? "" },
      postgres: { type: "string", default: env.SNAPCAP_POSTGRES_URL ?? "" },
      prefix: { type: "string", default: "snapcap" },
      registry: { type: "boolean" },
      "lease-ms": { type: "string" },
      "grace-ms": { type: "string" },
      "reload-ms": { type: "string" },
      "keep-clients": { type: "string" },
    },
  });
  const [tenantsFile] = positionals;
  const [redisUrl, postgresUrl] = [values.redis.trim(), values.postgres.trim() || undefined];
  if (positionals.length !== (values.registry ? 0 : 1)) {
    throw bad("Name one tenants file or --registry, or see --help.");
  }
  if (!isUrl(redisUrl, /^rediss?:\/\/./)) {
    throw bad("--redis or SNAPCAP_REDIS_URL must be a URL such as redis://127.0.0.1:6379.");
  }
  if (postgresUrl && !isUrl(postgresUrl, /^postgres(ql)?:\/\//)) {
    throw bad("--postgres or SNAPCAP_POSTGRES_URL must be a URL such as postgres://127.0.0.1/app.");
  }
  if (!/^[\w.-]{1,100}$/.test(values.prefix)) {
    throw bad("--prefix must be 1 to 100 letters, digits, dots, _ and -.");
  }
  const format = values["webhook-format"] as WebhookFormat | undefined;
  return {
    ...(await readHostFlags(values)),
    tenantsFile,
    redisUrl,
    postgresUrl,
    prefix: values.prefix,
    webhook: webhookFromEnv({ url: values.webhook, format }, env),
    encryption: encryptionFromEnv(env),
    emulator: env.SNAPCAP_EMULATOR || undefined,
  };
}

function isUrl(text: string, form: RegExp): boolean {
  return form.test(text) && URL.canParse(text);
}

function bad(message: string): SnapcapError {
  return new SnapcapError("config", message);
}
