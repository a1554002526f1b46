import type { CallOptions } from "@snapcap/core";
import {
  A_FUNCTION,
  callQuietly,
  emulatorOrigin,
  escapeControls,
  MAX_TIMER_MS,
  parseOptions,
} from "@snapcap/core/internal";
import {
  type ClientEvent,
  createSharedThrottle,
  type DataStore,
  minSyncIntervalMs,
  RECOMMENDED_THROTTLE_RULES,
  type ThrottleConfig,
  type ThrottleGate,
  type ThrottleRule,
} from "@snapcap/native";
import { WATCH_TYPES } from "@snapcap/native/internal";
import * as z from "zod";
import { failureOf, type TenantStatus } from "./status.ts";
import type { TenantsFile } from "./tenants-file.ts";

/** An event, and the id of the tenant whose it is. */
export type TenantEvent = ClientEvent & { tenant: string };

/** The type of an event. */
export type EventType = ClientEvent["type"];

/** What a host is made from. */
export interface HostOptions {
  /** Gives a tenant's own store. It is called often, so it should open no connection. */
  store(id: string): DataStore;
  /** Lists the tenants: a DataStore with `keys` and `update`, or what `openTenantsFile` gives. */
  registry: DataStore | TenantsFile;
  /** Takes an event, which is delivered once this resolves. `signal` aborts when the host gives up on it. */
  onEvent(event: TenantEvent, options: Required<CallOptions>): unknown;
  /** The budget of all tenants together: rules, or a gate. Default: the recommended rules. */
  throttle?: ThrottleConfig | ThrottleGate | undefined;
  /** Where `throttle` is a gate, its rules, so that the interval can follow them. */
  rules?: readonly ThrottleRule[] | undefined;
  /** The events that `onEvent` gets. Default: all, messages too. */
  types?: readonly EventType[] | undefined;
  /** Between a tenant's syncs, or longer where the rules need it. Default 30,000. */
  intervalMs?: number | undefined;
  /** How many tenants sync at once in this process. Default 8. */
  concurrency?: number | undefined;
  /** How many clients are kept for polls, and as many for `client(id)`. Default 1,000. */
  keepClients?: number | undefined;
  /** How long `onEvent` may take before it counts as failed. Default 60,000. */
  eventTimeoutMs?: number | undefined;
  /** A loopback URL that gets every request. Default: the variable `SNAPCAP_EMULATOR`. */
  emulator?: string | undefined;
  /** Gets each failure that has no caller to throw to. Default: one process warning for each kind. */
  onError?(error: unknown, context: { tenant?: string | undefined }): unknown;
  /** Gets a tenant's status after each try to sync it, good or bad. */
  onSync?(status: TenantStatus): unknown;
}

/** The options as checked, with their defaults. */
export interface Settings extends Pick<HostOptions, "store" | "registry" | "onEvent" | "emulator"> {
  gate: ThrottleGate;
  rules: readonly ThrottleRule[];
  types: readonly EventType[];
  pollsFriends: boolean;
  intervalMs: number;
  concurrency: number;
  keepClients: number;
  eventTimeoutMs: number;
  /** Never throws. */
  report(error: unknown, tenant?: string): void;
  /** Never throws. */
  onSync(status: TenantStatus): void;
}

const REGISTRY =
  "must be a DataStore with keys and update, such as new PostgresDataStore(pool, name)";
const hasMethods = (value: unknown, names: string[]): boolean =>
  names.every((name) => typeof Object(value)[name] === "function");
const callback = z.custom(...A_FUNCTION);
const duration = z.number().positive().max(MAX_TIMER_MS);
const schema = z.object(
  {
    store: callback,
    registry: z.custom(
      (value) =>
        hasMethods(value, ["get", "keys", "update"]) || Array.isArray(Object(value).tenants),
      REGISTRY,
    ),
    onEvent: callback,
    types: z
      .array(z.enum(WATCH_TYPES))
      .min(1)
      .default([...WATCH_TYPES]),
    intervalMs: duration.default(30_000),
    concurrency: z.int().min(1).default(8),
    keepClients: z.int().min(0).default(1000),
    eventTimeoutMs: duration.default(60_000),
    onError: callback.optional(),
    onSync: callback.optional(),
  },
  "must be {store, registry, onEvent}",
);

/** Checks a caller's options. A bad one is a `config` error that names it. */
export function readOptions(options: HostOptions): Settings {
  const checked = parseOptions(schema, options, "options");
  const { store, registry, onEvent, emulator, onError = warnOnce(), onSync = () => {} } = options;
  const { throttle = { rules: options.rules ?? RECOMMENDED_THROTTLE_RULES } } = options;
  const isGate = typeof throttle === "function";
  const gate = isGate ? throttle : createSharedThrottle(throttle);
  const rules = (isGate ? options.rules : throttle.rules) ?? [];
  // Both throw for a bad value, which would otherwise fail each tenant in turn.
  minSyncIntervalMs(rules, 0);
  emulatorOrigin(emulator);
  return {
    ...checked,
    ...{ store, registry, onEvent, emulator, gate, rules },
    pollsFriends: checked.types.some((type) => type !== "message"),
    report: (error, tenant) => callQuietly(() => onError(error, { tenant }), undefined),
    onSync: (status) => callQuietly(onSync, status),
  };
}

function warnOnce(): NonNullable<HostOptions["onError"]> {
  const warned = new Set<string>();
  return (error, { tenant }) => {
    const { code } = failureOf(error);
    if (warned.has(code)) return;
    warned.add(code);
    const text = escapeControls(`${tenant ? `${tenant}: ` : ""}${Object(error).message ?? error}`);
    const detail = "Give createHost an onError to hear of every failure.";
    process.emitWarning(text, { type: "SnapcapWarning", code, detail });
  };
}
