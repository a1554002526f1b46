import { type Deadline, withDeadline } from "@snapcap/datastore/backend";
import type { Redis } from "ioredis";
import { toStoreError } from "./failures.ts";

/** The commands that wait for each client to connect. They share one pair of listeners. */
const waiting = new WeakMap<Redis, Set<() => void>>();

/**
 * Sends one command within `timeoutMs`, whatever the client's settings. We hold it back while Redis
 * is away: ioredis's own queue would send it long after its caller was told that it had failed.
 */
export function send<T>(redis: Redis, timeoutMs: number, command: () => Promise<T>): Promise<T> {
  const work = (deadline: Deadline): Promise<T> =>
    isSettled(redis) && !waiting.has(redis) ? command() : settled(redis, deadline).then(command);
  return withDeadline(timeoutMs, work, (error) => toStoreError(error, redis));
}

/** Whether the client is connected or closed for good: either way, a command is answered. */
function isSettled(redis: Redis): boolean {
  return redis.status === "ready" || redis.status === "end";
}

function settled(redis: Redis, deadline: Deadline): Promise<void> {
  const waiters = waiting.get(redis) ?? watch(redis);
  return new Promise((resolve) => {
    waiters.add(resolve);
    deadline.onExpiry = () => waiters.delete(resolve);
  });
}

function watch(redis: Redis): Set<() => void> {
  const waiters = new Set<() => void>();
  const wake = (): void => {
    // ioredis emits a tick late, so the event may be of a state that has passed.
    if (!isSettled(redis)) return;
    redis.off("ready", wake).off("end", wake);
    waiting.delete(redis);
    for (const waiter of waiters) waiter();
  };
  redis.on("ready", wake).on("end", wake);
  waiting.set(redis, waiters);
  if (redis.status === "wait") redis.connect().catch(() => {});
  return waiters;
}
