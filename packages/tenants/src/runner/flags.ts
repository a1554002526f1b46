import { SnapcapError } from "@snapcap/core";
import { MAX_TIMER_MS } from "@snapcap/core/internal";
import { readThrottleRules, type ThrottleRule } from "@snapcap/native";
import { WATCH_TYPES } from "@snapcap/native/internal";
import type { EventType } from "../options.ts";

/** The flags that both runners take, for `parseArgs`. */
export const HOST_FLAGS = {
  concurrency: { type: "string", default: "8" },
  "interval-ms": { type: "string", default: "30000" },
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

/** The options of `createHost` that those flags decide. */
export interface HostFlags {
  concurrency: number;
  intervalMs: number;
  rules: ThrottleRule[];
  types: EventType[];
}

/** Checks what `parseArgs` made of `HOST_FLAGS`, and reads the rules file. */
export async function readHostFlags(values: {
  concurrency: string;
  "interval-ms": string;
  rules?: string | undefined;
  type?: string[] | undefined;
}): Promise<HostFlags> {
  const names = (values.type ?? ["friends"]).flatMap((list) => list.split(","));
  return {
    concurrency: wholeNumber(values.concurrency, "concurrency"),
    intervalMs: wholeNumber(values["interval-ms"], "interval-ms"),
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

/** A flag's value as a whole number, or a `config` error that names the flag. */
export function wholeNumber(text: string, flag: string, least = 1): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= MAX_TIMER_MS) return value;
  const message = `--${flag} must be a whole number from ${least} to ${MAX_TIMER_MS}, with no unit.`;
  throw new SnapcapError("config", message);
}
