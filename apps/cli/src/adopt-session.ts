import type { DataStore } from "@snapcap/core";
import { isSnapcapError, type SessionInput } from "@snapcap/native";
import { createClient } from "./account.ts";
import { Exit, Stop } from "./failure.ts";
import type { GlobalFlags } from "./grammar/invocation.ts";
import { interruption as signal } from "./interruption.ts";
import { withProgress } from "./output/progress.ts";
import { printResult } from "./output/result.ts";
import { nameOf } from "./people.ts";
import { rememberUserAgent } from "./store/settings.ts";

/** Stores a session and its user agent if the service takes them, and says whose it is. */
export async function adoptSession(
  flags: GlobalFlags,
  store: DataStore,
  session: SessionInput,
  userAgent: string,
): Promise<void> {
  const client = createClient(flags, store, userAgent);
  const verify = () => client.importSession(session, { verify: true, signal });
  await withProgress("Checking the session", verify).catch((error) => {
    if (!isSnapcapError(error, "wrong_account")) throw error;
    throw new Stop(Exit.failure, `${error.message} \`--profile <name>\` gives it its own store.`);
  });
  await rememberUserAgent(store, userAgent);
  const self = client.self ?? (await client.whoAmI({ signal }));
  await printResult(flags, self, `Signed in as ${nameOf(self)}.`);
}
