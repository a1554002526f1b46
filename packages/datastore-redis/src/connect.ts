import { type ErrorHandler, SnapcapError } from "@snapcap/core";
import { callQuietly } from "@snapcap/core/internal";
import { parseServerUrl } from "@snapcap/datastore/backend";
import type { Redis, RedisOptions } from "ioredis";
import { isReadOnly, reasonOf } from "./failures.ts";

/** How `connectRedis` sets up its client. */
export interface ConnectRedisOptions {
  /** Gets a `store` error each time that the connection is lost or cannot be made again. */
  onError?: ErrorHandler | undefined;
  /** How long Redis may take to connect or to answer. Default 5,000. */
  timeoutMs?: number | undefined;
  /** Once connected, commands wait for as long as Redis is away. A BullMQ `Worker` needs that. */
  patient?: boolean | undefined;
}

const MAX_RETRY_DELAY_MS = 1000;

/**
 * Opens an ioredis client that gives up on a silent server, and reconnects after an outage or a
 * failover. Only the first try to connect must succeed. Close it with `disconnect()`.
 */
export async function connectRedis(url: string, options: ConnectRedisOptions = {}): Promise<Redis> {
  const { onError, timeoutMs = 5000, patient = false } = options;
  const address = parseRedisUrl(url);
  const deadlines = { commandTimeout: timeoutMs, socketTimeout: timeoutMs };
  const settings: RedisOptions = {
    lazyConnect: true,
    connectTimeout: timeoutMs,
    disconnectTimeout: 0,
    retryStrategy: (tries) => Math.min(tries * 50, MAX_RETRY_DELAY_MS),
    reconnectOnError: isReadOnly,
    // With retries, ioredis would send a command again after its caller was told that it failed.
    ...(patient ? { maxRetriesPerRequest: null } : { maxRetriesPerRequest: 0, ...deadlines }),
  };
  // ioredis 5.2 has only a default export, and that has no `Redis` of its own.
  const { default: Client } = (await import("ioredis")) as unknown as { default: typeof Redis };
  const redis = new Client(address.href, settings);
  // For each write that a replica refuses, ioredis adds a listener to the socket that it is closing.
  redis.on("connect", () => redis.stream.setMaxListeners(0));
  const failed = (cause: unknown, advice: string): SnapcapError =>
    new SnapcapError("store", `Cannot use Redis at ${address.host}: ${reasonOf(cause)}. ${advice}`);

  const failure = await firstFailure(redis, timeoutMs);
  if (failure) {
    redis.disconnect();
    throw failed(failure, "Check that it runs, and the URL's address, password and database.");
  }
  return redis.on("error", (error) => {
    if (onError) callQuietly(onError, failed(error, "The client goes on trying to connect."));
  });
}

/**
 * Connects, and resolves to the first error, if any. ioredis gives the cause only in an `error`
 * event, and after a bad database number it would carry on with database 0.
 */
function firstFailure(redis: Redis, timeoutMs: number): Promise<unknown> {
  let timer: NodeJS.Timeout | undefined;
  return new Promise((resolve) => {
    timer = setTimeout(resolve, timeoutMs, new Error(`no answer within ${timeoutMs} ms`));
    redis.on("error", resolve);
    redis.connect().then(() => resolve(undefined), resolve);
  }).finally(() => clearTimeout(timer));
}

function parseRedisUrl(text: string): URL {
  const url = parseServerUrl(text, "Redis", ["redis", "rediss"]);
  if (!/^\/?\d*$/.test(url.pathname) || url.hostname === "") {
    const message = "The Redis URL must be such as redis://127.0.0.1:6379/0, where 0 is optional.";
    throw new SnapcapError("config", message);
  }
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
    return url;
  } catch {
    const message = "The Redis URL's password has a % that starts no escape. Write it as %25.";
    throw new SnapcapError("config", message);
  }
}
