import { isSnapcapError } from "@snapcap/core";
import { sleep } from "@snapcap/core/internal";
import { inspectSession, type SessionInfo } from "@snapcap/native";
import { setCurrentProfile } from "../advice.ts";
import { Exit, Stop } from "../failure.ts";
import { interruption as signal } from "../interruption.ts";
import { note, warn } from "../output/streams.ts";
import type { OpenStore } from "../store/open.ts";
import { exitCodeFor, explain } from "../wording.ts";
import type { WatchFlags } from "./flags.ts";

const POLL_MS = 1000;

/** Throws once the work must start over with another session. A hook's retries call it. */
export type Check = () => Promise<void>;

/** What a watch does with a session, and when that has ended. */
export interface SessionWork {
  watch(check: Check): Promise<void>;
  /** `isStored` is false after a logout. */
  onEnd(session: SessionInfo, isStored: boolean, check: Check): Promise<void>;
}

/** Watches with the store's session and then, unless `--once`, with each that signs in after it. */
export async function acrossSessions(
  { store, location }: OpenStore,
  flags: WatchFlags,
  work: SessionWork,
): Promise<void> {
  let session = await inspectSession(store);
  /** What the store holds now. An outage of the store says nothing about that. */
  const stored = () => inspectSession(store).catch(() => session);
  const isNew = (now: SessionInfo | undefined): now is SessionInfo =>
    now !== undefined && !now.ended && now.revision !== session?.revision;
  const startOver = new Stop(Exit.signIn, "The session has changed. Run this again.");

  for (;;) {
    try {
      return await work.watch(async () => {
        if ((await stored())?.revision !== session?.revision) throw startOver;
      });
    } catch (error) {
      // With no session at the start, a wrong profile is likelier than an import that is on its way.
      if (!session || !needsSession(error)) throw error;
      let now = await stored();
      const mustWait = !isNew(now);
      if (!isNew(now)) {
        if (!flags.once) warn(`${explain(error)} Waiting for a new session.`);
        const check = async (): Promise<void> => {
          if (isNew(await stored())) throw startOver;
        };
        await work.onEnd(now ?? session, now !== undefined, check).catch((failure) => {
          if (flags.once) warn(failure);
          else if (failure !== startOver) throw failure;
        });
        if (flags.once) throw error;
      }
      // Polls only the store: a session that the service refused is not sent again.
      for (; !isNew(now); now = await stored()) await sleep(POLL_MS, signal);

      const account = now.username ?? now.userId;
      if (now.userId && now.userId !== session.userId) note(`snapcap: going on as ${account}.`);
      else if (mustWait) note("snapcap: going on with the new session.");
      setCurrentProfile(flags, location, account);
      session = now;
    }
  }
}

function needsSession(error: unknown): boolean {
  const isOtherAccount = isSnapcapError(error) && error.reason === "account_changed";
  return isOtherAccount || exitCodeFor(error) === Exit.signIn;
}
