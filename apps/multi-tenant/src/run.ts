import { join } from "node:path";
import { escapeControls, quote, SnapcapError } from "@snapcap/core";
import { createSharedThrottle, FileDataStore, type ThrottleRule } from "@snapcap/native";
import { MultiBar } from "cli-progress";
import { encryptionFrom } from "./encryption.ts";
import { pollingIntervalMs } from "./pacing.ts";
import { pollTenants } from "./poll-tenants.ts";
import { describeError } from "./program.ts";
import { summarize } from "./summary.ts";
import type { TenantEvent } from "./sync-tenant.ts";
import { readTenants } from "./tenants-file.ts";

/** What the command line decides. */
export interface Settings {
  tenantsFile: string;
  storeFolder: string;
  rules: ThrottleRule[];
  concurrency: number;
  intervalMs: number;
  once: boolean;
  emulator?: string;
}

/** Polls a file's tenants, with events on stdout and all else on stderr. Gives the exit status. */
export async function run(settings: Settings, stop: AbortController): Promise<number> {
  const { tenantsFile, storeFolder, rules, once } = settings;
  const tenants = await readTenants(tenantsFile);
  if (tenants.length === 0) {
    throw new SnapcapError("config", `${quote(tenantsFile)} lists no tenants. Add one.`);
  }
  const encrypt = encryptionFrom(process.env);
  const gate = createSharedThrottle({ rules });
  const intervalMs = pollingIntervalMs(rules, tenants.length, settings.intervalMs);
  if (!once) console.error(`Each tenant syncs every ${intervalMs / 1000} s. Ctrl-C stops.`);

  let outputFailure: NodeJS.ErrnoException | undefined;
  process.stdout.on("error", (error) => {
    outputFailure ??= error;
    stop.abort();
  });
  const progress = showProgress(tenants.length);
  const outcomes = await pollTenants({
    ...settings,
    tenants,
    gate,
    intervalMs,
    signal: stop.signal,
    storeOf: (id) => encrypt(new FileDataStore(join(storeFolder, `${id}.json`))),
    deliver: (event) => progress.around(() => print(event)),
    onTry({ id, failures, error }) {
      if (failures > 0) progress.around(() => console.error(`${id}: ${describeError(error)}`));
      progress.tried(id);
    },
  });
  progress.stop();
  console.error(summarize(outcomes));

  // A reader that has had enough, such as `head`, is no failure. A full disk is.
  if (outputFailure && outputFailure.code !== "EPIPE") throw outputFailure;
  return outcomes.some(({ failures, syncs }) => failures > 0 || (once && syncs === 0)) ? 1 : 0;
}

/** Resolves once the line has left the process. The escapes are JSON's, so the value is unchanged. */
function print(event: TenantEvent): Promise<void> {
  const line = `${escapeControls(JSON.stringify(event))}\n`;
  return new Promise((resolve, reject) => {
    process.stdout.write(line, (error) => (error ? reject(error) : resolve()));
  });
}

/** A bar for the first round, where stderr is a terminal. */
function showProgress(total: number) {
  const format = "First round {bar} {value}/{total}, about {eta_formatted} left";
  // A SingleBar would restore the cursor at its end, onto the lines that were printed meanwhile.
  const bars = new MultiBar({ format, clearOnComplete: true, forceRedraw: true, linewrap: true });
  const seen = new Set<string>();
  const bar = bars.create(total, 0);
  const stop = (): void => void (bars.isActive && bars.stop());
  return {
    stop,
    tried(id: string): void {
      bar.update(seen.add(id).size);
      if (seen.size === total) stop();
    },
    /** Clears the bar's line for other output. The bar's timer draws it again. */
    around<T>(write: () => T): T {
      if (process.stderr.isTTY && bars.isActive) process.stderr.write("\r\x1b[K");
      return write();
    },
  };
}
