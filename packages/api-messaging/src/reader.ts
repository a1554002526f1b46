import type { Rpc, UserId } from "@snapcap/core";

/** Who reads, through which session, and until when. */
export interface Reader {
  readonly rpc: Pick<Rpc, "call">;
  readonly holder: UserId;
  readonly signal: AbortSignal | undefined;
}
