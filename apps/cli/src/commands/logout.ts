import { readKey } from "@snapcap/core/internal";
import { type DataStore, inspectSession, isSnapcapError } from "@snapcap/native";
import { SESSION_KEY } from "@snapcap/native/internal";
import { createClient, OFFLINE_USER_AGENT } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import { withProgress } from "../output/progress.ts";
import { canAsk, confirmOrStop } from "../output/prompt.ts";
import { printResult } from "../output/result.ts";
import { hint, note } from "../output/streams.ts";
import { hasRecords } from "../store/contents.ts";
import { withStore } from "../store/open.ts";
import { eraseThrottleFile } from "../store/throttle-file.ts";
import { requireUserAgent } from "../user-agent.ts";
import { explain } from "../wording.ts";

type LogoutFlags = GlobalFlags & { yes?: boolean; force?: boolean; erase?: boolean };

const WARNING = "Logging out also signs out the browser that this session came from.";
const ERASE_WARNING = "Erasing deletes this profile's friend history for good.";
const SENTENCES = {
  no_session: "There is no session to end.",
  ended: "Logged out.",
  deleted:
    "Deleted the session here. The service could not be told, so end it in the Snapchat app.",
};

/** `snapcap logout` */
export function logout(flags: LogoutFlags): Promise<void> {
  return withStore(flags, async (store, { location }) => {
    const session = await readKey(store, SESSION_KEY);
    // A damaged session is never sent, so clearing it needs nobody's user agent.
    const isSendable = await inspectSession(store).catch(
      (error) => error.reason !== "session_damaged",
    );
    const userAgent = isSendable ? await requireUserAgent(flags, store) : OFFLINE_USER_AGENT;
    const warning = [session && WARNING, flags.erase && ERASE_WARNING].filter(Boolean).join(" ");
    if (warning && canAsk() && !flags.yes) await confirmOrStop(`${warning} Go on?`);
    else if (warning) note(warning);

    const outcome = session ? await endSession(flags, store, userAgent) : "no_session";
    if (!flags.erase) return printResult(flags, { outcome }, SENTENCES[outcome]);
    const hadData = session !== undefined || (await hasRecords(store));
    // The command's own records have the SDK's prefix, so this deletes them too.
    await withProgress("Erasing", () => createClient(flags, store, userAgent).erase({ signal }));
    await eraseThrottleFile(location);
    const erased = hadData
      ? "Erased all that snapcap kept for this profile."
      : "This profile has nothing to erase.";
    await printResult(flags, { outcome, erased: true }, `${SENTENCES[outcome]} ${erased}`);
    // Deleting the file here, outside the store's lock, could lose another process's write.
    if (hadData && location.kind === "file" && (await store.keys?.())?.length === 0) {
      hint(`${location.shown} is now an empty store. You can delete the file.`);
    }
  });
}

async function endSession(
  flags: LogoutFlags,
  store: DataStore,
  userAgent: string,
): Promise<"ended" | "deleted"> {
  let wasTold = true;
  const client = createClient(flags, store, userAgent, { onError: () => (wasTold = false) });
  try {
    await withProgress("Logging out", () => client.logout(flags.force, { signal }));
  } catch (error) {
    if (flags.force || !isSnapcapError(error)) throw error;
    const next = "The session is kept; --force deletes it here in any case.";
    throw new Stop(Exit.failure, `${explain(error)} ${next}`);
  }
  return wasTold ? "ended" : "deleted";
}
