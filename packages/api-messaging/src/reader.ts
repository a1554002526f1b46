import type { ErrorHandler, Rpc, UserId } from "@snapcap/core";
import type { NamesOf } from "./events.ts";

/** What every read needs: the session, the account's id and the caller's abort signal. */
export interface Reader {
  readonly rpc: Pick<Rpc, "call">;
  readonly holder: UserId;
  readonly signal: AbortSignal | undefined;
  /** Is told when a result may be incomplete. */
  readonly report: ErrorHandler;
  readonly namesOf?: NamesOf | undefined;
}
