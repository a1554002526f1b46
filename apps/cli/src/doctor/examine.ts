import type { DataStore } from "@snapcap/core";
import { updateKey } from "@snapcap/core/internal";
import { inspectSession, type LogEvent, MemoryDataStore, type SessionInfo } from "@snapcap/native";
import { SESSION_KEY } from "@snapcap/native/internal";
import { createClient } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption } from "../interruption.ts";
import { pacing } from "../pacing.ts";
import { KeyMismatch } from "../store/encryption.ts";
import { locateStore } from "../store/location.ts";
import { type OpenStore, openStore } from "../store/open.ts";
import { knownUserAgent } from "../user-agent.ts";
import { type Finding, failed, skipped, type Verdict } from "./finding.ts";
import { checkLive } from "./live-check.ts";
import { checkCookies, checkPermissions, checkStore, checkUserAgent } from "./local-checks.ts";
import { checkSchema } from "./schema-check.ts";
import { serviceChecks } from "./service-checks.ts";

/** The flags of `snapcap doctor`. */
export type DoctorFlags = GlobalFlags & { bundle?: string; live?: boolean };

/** Runs one check, and keeps what it found. */
type Check = (name: string, run: () => Verdict | Promise<Verdict>) => Promise<Finding>;

/** Runs every check that the earlier ones leave possible. Only a usage error is thrown. */
export async function examine(
  flags: DoctorFlags,
  onCheck: (name: string) => void,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const check: Check = async (name, run) => {
    onCheck(name);
    const finding = { check: name, ...(await (async () => run())().catch(verdictOf)) };
    findings.push(finding);
    return finding;
  };

  // First, since the store's next write would put the mode right and hide that it was wrong.
  await check("permissions", () => checkPermissions(locateStore(flags, process.env)));
  let opened: OpenStore | undefined;
  let state: { store: DataStore; session?: SessionInfo; userAgent?: string } | undefined;
  try {
    await check("store", async () => {
      opened = await openStore(flags);
      const { store } = opened;
      state = {
        store,
        session: await inspectSession(store),
        userAgent: await knownUserAgent(flags, store),
      };
      return checkStore(opened, state.session !== undefined);
    });
    if (state) {
      const { store, session, userAgent } = state;
      const cookies = await check("cookies", () => checkCookies(session, Date.now()));
      await check("user agent", () => checkUserAgent(userAgent, flags.userAgent !== undefined));
      if (userAgent && cookies.status !== "failed")
        await callService(flags, store, userAgent, check);
      else await check("service", () => skipped("it needs a session and a user agent"));
    } else {
      await check("service", () => skipped("it needs the store"));
    }
  } finally {
    await opened?.close();
  }
  const { bundle } = flags;
  if (bundle !== undefined) await check("schema", () => checkSchema(bundle));
  return findings;
}

async function callService(
  flags: DoctorFlags,
  store: DataStore,
  userAgent: string,
  check: Check,
): Promise<void> {
  const calls: string[] = [];
  const errors: unknown[] = [];
  const logger = (event: LogEvent): void => void calls.push(...describeCall(event));
  const client = createClient(flags, sessionOnly(store), userAgent, {
    logger,
    // On the profile's own store, so that these requests count against its budget too.
    throttle: pacing(flags, store).throttle,
    live: flags.live,
    onError: (error) => errors.push(error),
  });
  const checks = serviceChecks(client);
  if (flags.live) checks.live = () => checkLive(client, errors);
  let skipReason: string | undefined;
  for (const [name, run] of Object.entries(checks)) {
    const finding = await check(name, skipReason ? () => skipped(skipReason ?? "") : run);
    if (calls.length > 0) finding.calls = [...new Set(calls.splice(0))];
    if (finding.code === "rate_limited") skipReason = "the service asked for a pause";
    else if (name === "mint" && finding.status === "failed") skipReason = "it needs a bearer";
  }
}

/** Writes only the session through, so renewed cookies are kept and no watcher's position moves. */
function sessionOnly(store: DataStore): DataStore {
  const scratch = new MemoryDataStore();
  const of = (key: string): DataStore => (key === SESSION_KEY ? store : scratch);
  return {
    get: (key) => of(key).get(key),
    set: (key, value) => of(key).set(key, value),
    delete: (key) => of(key).delete(key),
    update: (key, change) => updateKey(of(key), key, change),
  };
}

function describeCall(event: LogEvent): string[] {
  const name = event.rpc ?? new URL(event.url).pathname;
  if ("error" in event) return [`${name} ${event.code ?? "error"}`];
  if (!("status" in event)) return [];
  const grpc = event.grpcStatus ? `, gRPC ${Number(event.grpcStatus)}` : "";
  return [`${name} HTTP ${event.status}${grpc}, ${event.respBytes} B`];
}

function verdictOf(error: unknown): Verdict {
  interruption.throwIfAborted();
  if (error instanceof Stop && error.exitCode === Exit.usage) throw error;
  if (!(error instanceof KeyMismatch)) return failed(error);
  return { status: "failed", detail: "the key and the store do not fit", advice: error.message };
}
