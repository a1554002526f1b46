import type { DataStore, ErrorHandler, Rpc, Schema } from "@snapcap/core";
import { A_FUNCTION } from "@snapcap/core/internal";
import * as z from "zod";

/** Whose changes a feed follows, and where it keeps its place. */
export interface FeedOptions {
  /** The session. When it ends, so do all subscriptions. */
  rpc: Pick<Rpc, "userId" | "onSessionEnd" | "checkSession">;
  /** Holds how far this consumer has heard. */
  dataStore: DataStore;
  /** Names this program, so that two programs on one store each hear everything. */
  consumer?: string | undefined;
  /** Gets each failure that has no caller to throw to. */
  onError?: ErrorHandler | undefined;
  /** Told of the first lasting subscription, and of the last one's end. A `once` is not lasting. */
  onSubscribed?: ((subscribed: boolean) => void) | undefined;
}

export const aFunction: z.ZodType = z.custom(...A_FUNCTION);

export const feedOptions: Schema<{ consumer: string }> = z.object({
  rpc: z.object({ userId: aFunction, onSessionEnd: aFunction }, "must be a session"),
  consumer: z
    .string()
    .min(1)
    .max(200)
    .refine((name) => !/\p{Cs}/u.test(name), "must not hold half of a surrogate pair")
    .default("default"),
  onError: aFunction.optional(),
  onSubscribed: aFunction.optional(),
});
