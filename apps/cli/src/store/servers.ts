import type { DataStore } from "@snapcap/core";
import { Exit, Stop, systemCode } from "../failure.ts";
import { optional } from "../optional.ts";
import type { Location } from "./location.ts";

/** A store, and how to let go of its connection. */
export interface Connection {
  store: DataStore;
  close(): Promise<void>;
}

const CONNECT_TIMEOUT_MS = 10_000;

/** Connects to Redis. Only the first try must succeed: after it, a `watch` rides out outages. */
export async function connectRedis(location: Location, prefix: string): Promise<Connection> {
  const [{ RedisDataStore }, { Redis }] = await optional(
    Promise.all([import("@snapcap/datastore-redis"), import("ioredis")]),
    "A Redis store",
    "@snapcap/datastore-redis and ioredis",
  );
  const redis = new Redis(location.target, {
    lazyConnect: true,
    connectTimeout: CONNECT_TIMEOUT_MS,
    commandTimeout: CONNECT_TIMEOUT_MS,
    disconnectTimeout: 0,
  });
  // The reason comes as an event. So does a bad database number, after which ioredis uses number 0.
  let failure: unknown;
  redis.on("error", (error) => {
    failure ??= error;
  });
  await redis.connect().catch((error) => {
    failure ??= error;
  });
  const close = async (): Promise<void> => redis.disconnect();
  if (!failure) return { store: new RedisDataStore(redis, prefix), close };
  await close();
  const cause = systemCode(failure) ?? (failure as Error).message.replace(/\.$/, "");
  const advice = "Check the server, and the URL's address and password.";
  throw new Stop(Exit.failure, `Redis at ${location.shown} failed: ${cause}. ${advice}`);
}

/** Makes a Postgres pool, which connects when it is first used. */
export async function connectPostgres(location: Location, tenantId: string): Promise<Connection> {
  const [{ PostgresDataStore }, { default: pg }] = await optional(
    Promise.all([import("@snapcap/datastore-postgres"), import("pg")]),
    "A Postgres store",
    "@snapcap/datastore-postgres and pg",
  );
  const pool = new pg.Pool({
    connectionString: location.target,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    max: 2,
  });
  return { store: new PostgresDataStore(pool, tenantId), close: () => pool.end() };
}
