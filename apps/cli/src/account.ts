import { isSnapcapError } from "@snapcap/core";
import {
  type DataStore,
  defaultTextLogger,
  inspectSession,
  SnapcapClient,
  type SnapcapClientOpts,
  setLogger,
} from "@snapcap/native";
import { howToSignIn } from "./advice.ts";
import { Exit, Stop } from "./failure.ts";
import type { GlobalFlags } from "./grammar/invocation.ts";
import { warn } from "./output/streams.ts";
import { pacing, throttleRules } from "./pacing.ts";
import { type OpenStore, withStore } from "./store/open.ts";
import { rememberedUserAgent, rememberUserAgent } from "./store/settings.ts";
import { requireUserAgent } from "./user-agent.ts";

/** A placeholder for a client that only uses the store, and sends nothing. */
export const OFFLINE_USER_AGENT = "snapcap";

/** The flags that shape a client. */
type ClientFlags = GlobalFlags & { consumer?: string; live?: boolean; interval?: number };

/** A client that keeps to the profile's throttle. */
export function createClient(
  flags: ClientFlags,
  dataStore: DataStore,
  userAgent: string,
  more: Partial<SnapcapClientOpts> = {},
): SnapcapClient {
  if (flags.verbose) setLogger(defaultTextLogger);
  return new SnapcapClient({
    dataStore,
    browser: { userAgent },
    ...pacing(flags, dataStore),
    timeoutMs: flags.timeout && flags.timeout * 1000,
    consumer: flags.consumer,
    live: flags.live && { intervalMs: (flags.interval ?? 30) * 1000 },
    // The watch reports a dead session itself, so a live client's own syncs need not.
    onError: (error) => (flags.live && isSnapcapError(error, "sign_in_required")) || warn(error),
    ...more,
  });
}

/** Throws unless the store holds a session. It sends nothing. */
export async function requireSession({ store, location }: OpenStore): Promise<void> {
  const session = await inspectSession(store);
  // One that looks expired passes: this machine's clock may be wrong, so the service decides.
  if (session && !session.ended) return;
  const state = session ? "The session has ended" : "There is no session";
  const file = location.kind === "file" && location.profile ? ` in ${location.shown}` : "";
  throw new Stop(Exit.signIn, `${state}${file}. ${howToSignIn()}`);
}

type Work<T = void> = (
  client: SnapcapClient,
  facts: OpenStore & { userAgent: string },
) => Promise<T>;

/** Runs `work` with a client on the stored session. Nothing is sent before its first call. */
export function withClient(flags: ClientFlags, work: Work): Promise<void> {
  return withStore(flags, (_store, opened) => withClientOn(opened, flags, work));
}

/** `withClient`, on a store that is open already. */
export async function withClientOn<T>(
  opened: OpenStore,
  flags: ClientFlags,
  work: Work<T>,
): Promise<T> {
  const { store } = opened;
  await requireSession(opened);
  // Read now, or a watch would take a bad rules file for an outage and keep retrying.
  await throttleRules(flags);
  const userAgent = await requireUserAgent(flags, store);
  const result = await work(createClient(flags, store, userAgent), { ...opened, userAgent });
  // Remembered apart from the session, so that a later --user-agent counts for its own run only.
  if (flags.userAgent && !(await rememberedUserAgent(store))) {
    await rememberUserAgent(store, userAgent).catch(warn);
  }
  return result;
}
