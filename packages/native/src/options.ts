import type { HistoryRetention } from "@snapcap/api-friends";
import type { SessionOptions, SignIn } from "@snapcap/auth";
import type { CallOptions, ThrottleGate } from "@snapcap/core";
import type { ThrottleConfig } from "@snapcap/throttle";
import type { LiveOptions } from "./live.ts";

/** What a client is made from. Unknown keys are ignored. */
export interface SnapcapClientOpts extends Omit<SessionOptions, "gate"> {
  /** Rules for this client alone, or a gate that it shares. Default: none. */
  throttle?: ThrottleConfig | ThrottleGate | undefined;
  /** Names this program, so that two programs on one store each hear every event. */
  consumer?: string | undefined;
  /** How much of the friend history is kept. Default: the latest 100,000 changes. */
  history?: HistoryRetention | undefined;
  /**
   * While there is a subscription, keeps the push socket open and syncs by itself, so that events
   * come at once. Off by default, since the socket may displace the holder's own browser tab.
   */
  live?: boolean | LiveOptions | undefined;
  /**
   * What `authenticate()` calls when there is no live session. Default: the window of
   * `@snapcap/auth-browser`, if that is installed, `credentials` were given and stdin is a terminal.
   */
  signIn?: SignIn | undefined;
}

/** The options of `authenticate`. */
export interface AuthenticateOptions extends CallOptions {
  /** `false` leaves out the first sync of friends. */
  sync?: boolean | undefined;
}
