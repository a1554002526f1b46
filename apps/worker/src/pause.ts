import { quote, SnapcapError } from "@snapcap/core";
import { backOffMs, needsPerson } from "@snapcap/multi-tenant";
import * as z from "zod";

/** Why a tenant's jobs do nothing for now. It is kept in Redis, so that every worker honours it. */
export interface Pause {
  version: 1;
  /** Failures in a row. */
  failures: number;
  /** In milliseconds since 1970. */
  until: number;
  /** Set where only a person can help: a digest of the inputs that failed. New ones end the pause. */
  inputs?: string | undefined;
}

/** How long a dead session is left alone if nobody replaces it. */
const PARKED_MS = 24 * 60 * 60_000;

const schema = z.object({
  version: z.literal(1),
  failures: z.int().min(1),
  until: z.number(),
  inputs: z.string().optional(),
});

/** The pause that follows a failure. */
export function pauseAfter(
  error: unknown,
  last: Pause | undefined,
  { now, intervalMs, inputs }: { now: number; intervalMs: number; inputs: string | undefined },
): Pause {
  const failures = (last?.failures ?? 0) + 1;
  const ms = needsPerson(error) ? PARKED_MS : backOffMs(intervalMs, failures, error);
  return { version: 1, failures, until: now + ms, inputs };
}

/** Reads a stored pause. One that this release cannot read is a `store` error. */
export function parsePause(text: string | null, key: string): Pause | undefined {
  if (text === null) return undefined;
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    const message = `The Redis key ${quote(key)} is damaged or of a newer version. Upgrade this worker, or delete the key.`;
    throw new SnapcapError("store", message);
  }
}
