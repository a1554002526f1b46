import { signInWithBrowser } from "@snapcap/auth-browser";
import { inspectSession, isSnapcapError } from "@snapcap/native";
import { adoptSession } from "../adopt-session.ts";
import { snapcap } from "../advice.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import { note } from "../output/streams.ts";
import { nameOf } from "../people.ts";
import { withStore } from "../store/open.ts";
import { knownUserAgent } from "../user-agent.ts";

/** `snapcap login` */
export function login(flags: GlobalFlags & { browser?: string }): Promise<void> {
  return withStore(flags, async (store) => {
    // A store that cannot be used must fail now, and not after the holder has signed in.
    const { userId, ...names } = (await inspectSession(store)) ?? {};
    await knownUserAgent(flags, store);
    if (userId) {
      note(`This profile belongs to ${nameOf({ userId, ...names })}: sign in to that account.`);
    }
    if (flags.userAgent) note("login keeps the window's own user agent, and not --user-agent.");

    note("Opening a browser window. Sign in there, and it closes by itself.");
    const options = { executablePath: flags.browser || undefined, signal };
    const { session, userAgent } = await signInWithBrowser(options).catch(explainFailure);
    await adoptSession(flags, store, session, userAgent);
  });
}

function explainFailure(error: unknown): never {
  if (isSnapcapError(error, "sign_in_required")) throw new Stop(Exit.signIn, error.message);
  if (!isSnapcapError(error) || !error.reason) throw error;
  // With no browser or no display, nothing was wrong with the command line.
  throw new Stop(Exit.failure, `${error.message} ${snapcap("session import")} says what to copy.`);
}
