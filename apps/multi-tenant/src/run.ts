import { join } from "node:path";
import {
  createLineWriter,
  type DataStore,
  EncryptedDataStore,
  encryptionFromEnv,
  FileDataStore,
  SnapcapError,
  toJson,
} from "@snapcap/native";
import { createHost, openTenantsFile } from "@snapcap/tenants";
import { describeError, type HostFlags } from "@snapcap/tenants/runner";
import type { SendEvent } from "@snapcap/webhook";
import { Progress } from "./progress.ts";
import { Tally } from "./tally.ts";

/** What the command line decides. */
export interface Settings extends HostFlags {
  /** A tenants file or, with `isRegistry`, a store's file. */
  file: string;
  isRegistry?: boolean;
  storeFolder: string;
  once: boolean;
  webhook?: SendEvent | undefined;
  emulator?: string;
}

/** Polls the tenants, with events on stdout and all else on stderr. Gives the exit status. */
export async function run(settings: Settings, stop: AbortController): Promise<number> {
  const { file, isRegistry, storeFolder, once, webhook } = settings;
  const encryption = encryptionFromEnv();
  const open = (path: string): DataStore => {
    const store = new FileDataStore(path);
    return encryption ? new EncryptedDataStore(store, encryption) : store;
  };
  const print = createLineWriter();
  const [tally, progress] = [new Tally(), new Progress()];
  let outputFailure: NodeJS.ErrnoException | undefined;
  /** For a failure after which no tenant's event can get out. */
  const stopFor = (error: Error): Error => {
    outputFailure ??= error;
    stop.abort();
    return error;
  };

  const host = createHost({
    ...settings,
    store: (id) => open(join(storeFolder, `${id}.json`)),
    registry: isRegistry ? open(file) : await openTenantsFile(file, { signIn: true }),
    async onEvent(event, { signal }) {
      const record = { version: 1, ...event };
      await webhook?.(record, { signal }).catch((error) => {
        throw error.reason === "webhook_gone" ? stopFor(error) : error;
      });
      progress.clearLine();
      await print(`${toJson(record)}\n`).catch((error) => {
        throw stopFor(error);
      });
      tally.countEvent(event.tenant);
    },
    onError(error, { tenant }) {
      progress.clearLine();
      console.error(`${tenant ? `${tenant}: ` : ""}${describeError(error)}`);
    },
    async onSync(status) {
      tally.countSync(status);
      progress.tried(status.id);
      if (isRegistry || tally.needSignIn.size < ids.length) return;
      // Nothing is left to poll, unless the file has gained tenants since the start.
      if ((await host.status()).every(({ state }) => state === "needs_sign_in")) stop.abort();
    },
  });

  const { ids, intervalMs } = await host.plan();
  if (ids.length === 0 && (once || !isRegistry)) {
    throw new SnapcapError("config", `${toJson(file)} lists no tenants. Add one.`);
  }
  if (!once) console.error(`Each tenant syncs every ${intervalMs / 1000} s. Ctrl-C stops.`);
  progress.start(ids.length);
  await host.run({ once, signal: stop.signal }).finally(() => progress.stop());

  const { table, failed, notReached } = await tally.summarize(host);
  console.error(table);
  // A reader that closes the pipe, such as `head`, is no failure. A full disk is.
  if (outputFailure && outputFailure.code !== "EPIPE") throw outputFailure;
  return failed > 0 || (once && notReached > 0) ? 1 : 0;
}
