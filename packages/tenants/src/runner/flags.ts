import { SnapcapError } from "@snapcap/core";
import { MAX_TIMER_MS } from "@snapcap/core/internal";
import { readThrottleRules, type ThrottleRule } from "@snapcap/native";
import { WATCH_TYPES } from "@snapcap/native/internal";
import type { EventType } from "../options.ts";

/** The flags that both runners take, for `parseArgs`. */
export const HOST_FLAGS = {
  concurrency: { type: "string" },
  "interval-ms": { type: "string" },
  rules: { type: "string" },
  type: { type: "string", multiple: true },
  webhook: { type: "string" },
  "webhook-format": { type: "string" },
} as const;

/** What `--help` says of them. */
export const HOST_USAGE = `  --type <type>        An event type, "friends" or "all"; may be repeated (default: friends)
  --webhook <url>      Or SNAPCAP_WEBHOOK_URL: posts each event, signed with SNAPCAP_WEBHOOK_SECRET
  --webhook-format <f> json, discord, slack or ntfy (default: by the URL's host, or else json)
  --concurrency <n>    Tenants that this process syncs at once (default: 8)
  --interval-ms <n>    Between a tenant's syncs, or longer if the rules need it (default: 30000)
  --rules <file>       Throttle rules as JSON, for all tenants together (default: recommended)`;

/** The options of `createHost` and `runWorker` that flags decide. A number left out has its default. */
export interface HostFlags extends Partial<Record<keyof typeof LEAST, number>> {
  rules: ThrottleRule[];
  types: EventType[];
}

/** The least value of each option that is a number. The flag of `leaseMs` is `--lease-ms`. */
const LEAST = {
  concurrency: 1,
  intervalMs: 1,
  keepClients: 0,
  leaseMs: 500,
  graceMs: 0,
  reloadMs: 100,
} as const;

/** Checks what `parseArgs` made of the flags, and reads the rules file. */
export async function readHostFlags(values: {
  rules?: string | undefined;
  type?: string[] | undefined;
  [flag: string]: unknown;
}): Promise<HostFlags> {
  const names = (values.type ?? ["friends"]).flatMap((list) => list.split(","));
  const numbers = Object.entries(LEAST).flatMap(([option, least]) => {
    const flag = option.replace(/[A-Z]/, "-$&").toLowerCase();
    return flag in values ? [[option, wholeNumber(String(values[flag]), flag, least)]] : [];
  });
  return {
    ...Object.fromEntries(numbers),
    rules: await readThrottleRules(values.rules),
    types: [...new Set(names.flatMap((name) => typesNamed(name.trim())))],
  };
}

function typesNamed(name: string): readonly EventType[] {
  if (name === "all") return WATCH_TYPES;
  if (name === "friends") return WATCH_TYPES.filter((type) => type !== "message");
  const type = WATCH_TYPES.find((known) => known === name);
  if (type) return [type];
  throw new SnapcapError("config", `--type must be all, friends, ${WATCH_TYPES.join(", ")}.`);
}

function wholeNumber(text: string, flag: string, least: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= MAX_TIMER_MS) return value;
  const message = `--${flag} must be a whole number from ${least} to ${MAX_TIMER_MS}, with no unit.`;
  throw new SnapcapError("config", message);
}
