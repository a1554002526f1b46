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
  let stored = await inspectSession(store);
  /** An outage of the store says nothing of its session. */
  const look = async (): Promise<SessionInfo | undefined> => {
    stored = await inspectSession(store).catch(() => stored);
    return stored;
  };
  const startOver = new Stop(Exit.signIn, "The session has changed. Run this again.");

  /** Says that a session has ended, unless another has taken its place, and resolves to the next. */
  async function after(session: SessionInfo, error: unknown): Promise<SessionInfo> {
    // One that the service refused is not sent again, but one that left the store may come back.
    const dead = (await look()) && session.revision;
    const next = (now: SessionInfo | undefined) =>
      now?.ended || now?.revision === dead ? undefined : now;
    let successor = next(stored);
    if (successor) return goOn(session, successor);

    if (!flags.once) warn(`${explain(error)} Waiting for a new session.`);
    const check = async (): Promise<void> => {
      if (next(await look())) throw startOver;
    };
    await work.onEnd(stored ?? session, stored !== undefined, check).catch((failure) => {
      if (flags.once) warn(failure);
      else if (failure !== startOver) throw failure;
    });
    if (flags.once) throw error;
    for (; !successor; successor = next(await look())) await sleep(POLL_MS, signal);
    if (successor.userId === session.userId) note("snapcap: going on with the new session.");
    return goOn(session, successor);
  }

  function goOn(old: SessionInfo, session: SessionInfo): SessionInfo {
    const account = session.username ?? session.userId;
    if (session.userId !== old.userId)
      note(`snapcap: going on as ${account ?? "the account that signed in"}.`);
    setCurrentProfile(flags, location, account);
    return session;
  }

  for (let session = stored; ; ) {
    try {
      return await work.watch(async () => {
        if ((await look())?.revision !== session?.revision) throw startOver;
      });
    } catch (error) {
      // With no session at the start, a wrong profile is likelier than an import that is on its way.
      if (!session || !needsSession(error)) throw error;
      session = await after(session, error);
    }
  }
}

function needsSession(error: unknown): boolean {
  const isOtherAccount = isSnapcapError(error) && error.reason === "account_changed";
  return isOtherAccount || exitCodeFor(error) === Exit.signIn;
}
