import { SnapcapError } from "@snapcap/core";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { describeError } from "@snapcap/multi-tenant";
import type { DataStore } from "@snapcap/native";
import { Redis } from "ioredis";
import pg from "pg";
import type { Settings } from "./settings.ts";

/** A worker's connections. */
export interface Backends {
  /** For leases, queues, the gate and stores. While Redis is away its commands soon fail. */
  redis: Redis;
  /** For BullMQ's worker, which needs commands that wait. */
  patientRedis: Redis;
  storeOf(id: string): DataStore;
  close(): Promise<void>;
}

/** Connects, and fails at once if a server cannot be used. Later outages are ridden out. */
export async function openBackends(
  { redisUrl, postgresUrl, prefix, encrypt }: Settings,
  report: (error: unknown) => void,
): Promise<Backends> {
  const redis = new Redis(redisUrl, { lazyConnect: true, maxRetriesPerRequest: 1 });
  const patientRedis = redis.duplicate({ maxRetriesPerRequest: null });
  const pool = postgresUrl
    ? new pg.Pool({ connectionString: postgresUrl, connectionTimeoutMillis: 5000 })
    : undefined;
  const close = async (): Promise<void> => {
    redis.disconnect();
    patientRedis.disconnect();
    await pool?.end();
  };
  const unusable = async (server: string, cause: unknown): Promise<never> => {
    await close();
    const message = `Cannot use ${server} (${describeError(cause)}). Check that it runs, and its URL.`;
    throw new SnapcapError("store", message);
  };

  // The event has the reason; the rejection only says that the connection closed.
  let reason: unknown;
  redis.once("error", (error) => {
    reason = error;
  });
  await redis.connect().catch((error) => unusable("Redis", reason ?? error));
  for (const source of [redis, patientRedis]) source.on("error", report);
  pool?.on("error", report);
  await pool?.query("SELECT 1").catch((error) => unusable("Postgres", error));

  const storeOf = (id: string): DataStore =>
    encrypt(
      pool ? new PostgresDataStore(pool, id) : new RedisDataStore(redis, `${prefix}:store:${id}`),
    );
  return { redis, patientRedis, storeOf, close };
}
