import { type DataStore, inspectSession } from "@snapcap/native";
import { cleanUserAgent } from "@snapcap/native/internal";
import { Exit, Stop } from "./failure.ts";
import type { GlobalFlags } from "./grammar/invocation.ts";
import { askText, canAsk } from "./output/prompt.ts";
import { note } from "./output/streams.ts";
import { rememberedUserAgent } from "./store/settings.ts";

const HOW_TO_FIND = 'To see it, search the web for "my user agent" in that browser.';
const RULE = "must be one line of up to 1,024 ASCII characters, such as Mozilla/5.0 (...) ...";

/** `--user-agent`, else that of the command's last import, else the one stored with the session. */
export async function knownUserAgent(
  flags: GlobalFlags,
  store: DataStore,
): Promise<string | undefined> {
  const remembered = await rememberedUserAgent(store);
  if (flags.userAgent === undefined) return remembered ?? (await inspectSession(store))?.userAgent;
  const given = cleanUserAgent(flags.userAgent);
  if (given) return given;
  throw new Stop(Exit.usage, `--user-agent ${RULE}`);
}

/** The known user agent, or else the one that the person at the terminal gives. */
export async function requireUserAgent(flags: GlobalFlags, store: DataStore): Promise<string> {
  return (await knownUserAgent(flags, store)) ?? askUserAgent();
}

/** Asks the person at the terminal. There is no default: it must be the holder's own. */
export async function askUserAgent(): Promise<string> {
  if (!canAsk()) {
    throw new Stop(
      Exit.usage,
      `Give --user-agent, once: that of the browser that the session came from. ${HOW_TO_FIND}`,
    );
  }
  note("snapcap needs the user agent of the browser that the session came from.");
  note(HOW_TO_FIND);
  const answer = await askText("Paste the user agent", (text) =>
    cleanUserAgent(text) ? undefined : `It ${RULE}`,
  );
  return cleanUserAgent(answer) ?? answer;
}
