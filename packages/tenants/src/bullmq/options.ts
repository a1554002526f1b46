import type { CallOptions } from "@snapcap/core";
import { callQuietly, MAX_TIMER_MS, parseOptions } from "@snapcap/core/internal";
import type { Redis } from "ioredis";
import * as z from "zod";
import type { Plan } from "../host.ts";

/** Where the queues are. */
export interface QueueOptions {
  /** Stays yours to close. */
  redis: Redis;
  /** Starts every key. Default `snapcap`. */
  prefix?: string | undefined;
}

/** The options of `runWorker`. */
export interface WorkerOptions extends QueueOptions, CallOptions {
  /** How long a dead or stalled worker keeps a tenant. Default 15,000. */
  leaseMs?: number | undefined;
  /** How long jobs may go on once the signal has aborted. Default 10,000. */
  graceMs?: number | undefined;
  /** How often the registry is listed for new and removed tenants. Default 30,000. */
  reloadMs?: number | undefined;
  /** Called when this worker has brought the schedulers in line with the registry. */
  onPlan?(plan: Plan): unknown;
}

/** The options as checked, with their defaults. */
export type WorkerSettings = {
  [Name in Exclude<keyof WorkerOptions, "signal">]-?: NonNullable<WorkerOptions[Name]>;
};

const PREFIX = "must be 1 to 100 letters, digits, dots, _ and -";
const ms = (least: number) => z.int().min(least).max(MAX_TIMER_MS);
const schema = z.object(
  {
    redis: z
      .custom<Redis>(
        (value) => typeof Object(value).duplicate === "function" && !Object(value).isCluster,
        "must be an ioredis client, such as new Redis(url)",
      )
      .refine(
        (redis) => !redis.options.keyPrefix,
        "has a keyPrefix, which BullMQ refuses. Use the option prefix",
      ),
    prefix: z
      .string(PREFIX)
      .regex(/^[\w.-]{1,100}$/, PREFIX)
      .default("snapcap"),
    leaseMs: ms(500).default(15_000),
    graceMs: ms(0).default(10_000),
    reloadMs: ms(100).default(30_000),
  },
  "must be {redis}",
);

/** Checks a caller's options. A bad one is a `config` error that names it. */
export function readWorkerOptions(options: WorkerOptions): WorkerSettings {
  const checked = parseOptions(schema, options, "options");
  const { onPlan = () => {} } = options;
  return { ...checked, onPlan: (plan) => callQuietly(onPlan, plan) };
}
