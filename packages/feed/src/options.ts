import type { DataStore, ErrorHandler, Rpc, Schema } from "@snapcap/core";
import * as z from "zod";

/** Whose changes a feed follows, and where it keeps its place. */
export interface FeedOptions {
  /** The session. When it ends, so do all subscriptions. */
  rpc: Pick<Rpc, "userId" | "onSessionEnd">;
  /** Holds the baseline. */
  dataStore: DataStore;
  /** Names the baseline, so that two programs on one store each hear everything. */
  consumer?: string | undefined;
  /** Gets each failure that has no caller to throw to. */
  onError?: ErrorHandler | undefined;
}

const aFunction = z.custom((value) => typeof value === "function", "must be a function");

export const feedOptions: Schema<{ consumer: string }> = z.object({
  rpc: z.object({ userId: aFunction, onSessionEnd: aFunction }, "must be a session"),
  consumer: z
    .string()
    .min(1)
    .max(200)
    .refine((name) => !/\p{Cs}/u.test(name), "must not hold half of a surrogate pair")
    .default("default"),
  onError: aFunction.optional(),
});

export const listenerArguments: Schema<unknown> = z.object({
  callback: aFunction,
  options: z.object({ signal: z.instanceof(AbortSignal).optional() }),
});
