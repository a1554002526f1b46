import { SnapcapError } from "@snapcap/core";
import { quote, readRecord } from "@snapcap/core/internal";
import type { Redis } from "ioredis";
import * as z from "zod";
import { type Pause, pauseSchema } from "../pacing.ts";
import type { PauseStore } from "../syncer.ts";
import { withDeadline } from "./deadline.ts";

const VERSION = 1;
const schema = z
  .object({ version: z.literal(VERSION) })
  .and(pauseSchema)
  .transform(({ version, ...pause }) => pause);
/** How long the key stays after the pause has ended, so that its count of failures is kept. */
const KEEP_AFTER_MS = 7 * 24 * 60 * 60_000;

export function pauseKey(prefix: string, id: string): string {
  return `${prefix}:pause:${id}`;
}

/** A tenant's pause under one Redis key, where every worker sees it whatever its registry is. */
export function pausesAt(redis: Redis, key: string): PauseStore {
  return {
    read: async () => parsePause(await withDeadline(redis.get(key)), key),
    async write(pause) {
      if (!pause) return void (await withDeadline(redis.del(key)));
      const keepMs = Math.ceil(pause.until - Date.now()) + KEEP_AFTER_MS;
      await withDeadline(
        redis.set(key, JSON.stringify({ version: VERSION, ...pause }), "PX", keepMs),
      );
    },
  };
}

/** Reads a stored pause. One that this release cannot read is a `store` error. */
export function parsePause(text: string | null, key: string): Pause | undefined {
  if (text === null) return undefined;
  const { record } = readRecord(text, { version: VERSION, schema });
  if (record) return record;
  const message = `The Redis key ${quote(key)} is damaged or of a newer version. Upgrade this worker, or delete the key.`;
  throw new SnapcapError("store", message);
}
