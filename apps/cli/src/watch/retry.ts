import { isSnapcapError } from "@snapcap/core";
import { backOffMs, sleep } from "@snapcap/core/internal";
import { Exit, Stop } from "../failure.ts";
import { interruption as signal } from "../interruption.ts";
import { note, warn } from "../output/streams.ts";
import { explain } from "../wording.ts";

const PAUSES = { firstMs: 500, maxMs: 60_000 };
/** A session may end or change during a long pause, and the history must go on with the next. */
const CHECK_MS = 1000;
/** Under `--once`, the next run is the better retry. */
const ONCE = { tries: 3, maxPauseMs: 10_000 };

/** Tries a delivery until it works or must stop. `check` runs during a pause, and may throw to give up. */
export async function withRetries(
  attempt: () => Promise<void>,
  { once, check }: { once: boolean | undefined; check(): Promise<void> },
): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await attempt();
      if (tries > 1 && !once) note(`snapcap: delivered at try ${tries}.`);
      return;
    } catch (error) {
      signal.throwIfAborted();
      const pauseMs = backOffMs(tries, PAUSES, error);
      const isGone = isSnapcapError(error) && error.reason === "webhook_gone";
      if (isGone || (once && (tries === ONCE.tries || pauseMs > ONCE.maxPauseMs))) {
        throw new Stop(Exit.failure, `${explain(error)} The event comes again in the next run.`);
      }
      // A hook that is down fails alike each time.
      if (tries === 1 && !once) warn(`${explain(error)} Trying again; later events wait.`);
      for (let leftMs = pauseMs; leftMs > 0; leftMs -= CHECK_MS) {
        await sleep(Math.min(leftMs, CHECK_MS), signal);
        await check();
      }
    }
  }
}
