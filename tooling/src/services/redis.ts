import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { missing } from "./availability.ts";
import {
  type LocalServer,
  onFreePort,
  type ServerConfig,
  startLocalServer,
} from "./local-server.ts";
import { findRedis } from "./programs.ts";
import type { Service } from "./service.ts";

const HOST = "127.0.0.1";

/** Starts a Redis of our own. Unless it is `durable`, a restart loses all data. */
export async function startRedis({ durable }: { durable?: boolean } = {}): Promise<Service> {
  const program = findRedis();
  if (!program) throw new Error(missing("redis"));

  const config: ServerConfig = {
    name: "redis",
    program,
    crashSignal: "SIGKILL",
    ready: /ready to accept connections/i,
    args: (folder, port) => [
      ...["--bind", HOST, "--port", String(port), "--dir", folder, "--save", ""],
      ...["--repl-diskless-sync-delay", "0", "--replica-serve-stale-data", "no"],
      ...(durable ? ["--appendonly", "yes", "--appendfsync", "always"] : []),
    ],
    url: (port) => `redis://${HOST}:${port}`,
  };
  let primary = await startLocalServer(config);
  let demoted: LocalServer | undefined;

  return {
    url: primary.url,
    kill: () => primary.kill(),
    start: () => primary.start(),
    restart: () => primary.restart(),
    restartEmpty: () => primary.restartEmpty(),
    freeze: () => primary.freeze(),
    thaw: () => primary.thaw(),
    async failOver(meanwhile) {
      await demoted?.stop();
      [demoted, primary] = [primary, await handOver(primary, config, meanwhile)];
    },
    stop: async () => void (await Promise.all([primary.stop(), demoted?.stop()])),
  };
}

/** Moves a primary to another port, where it keeps its connections, and puts a replica in its place. */
async function handOver(
  old: LocalServer,
  config: ServerConfig,
  meanwhile: (() => Promise<unknown>) | undefined,
): Promise<LocalServer> {
  const { Redis } = await import("ioredis");
  const port = Number(new URL(old.url).port);
  const [toOld, toNext] = [new Redis(old.url), new Redis(old.url, { lazyConnect: true })];
  try {
    const movedTo = await onFreePort((free) => toOld.config("SET", "port", free).then(() => free));
    // Only for its first start: after a crash it comes back as the primary.
    const following = ["--replicaof", HOST, String(movedTo)];
    const args: ServerConfig["args"] = (...place) => [
      ...config.args(...place),
      ...following.splice(0),
    ];
    const next = await startLocalServer({ ...config, args }, port);
    await untilInfo(toNext, (info) => /aof_rewrite_in_progress:0.*link_status:up/s.test(info));
    await meanwhile?.();

    // The old one takes no more writes, and the new one catches up, so that none is lost.
    await toOld.config("SET", "min-replicas-to-write", 9);
    const end = offsetIn(await toOld.info());
    await untilInfo(toNext, (info) => offsetIn(info) >= end);
    await toNext.replicaof("NO", "ONE");
    await toOld.replicaof(HOST, port);
    await toOld.config("SET", "min-replicas-to-write", 0);
    await untilInfo(toOld, (info) => info.includes("master_link_status:up"));
    return next;
  } finally {
    toOld.disconnect();
    toNext.disconnect();
  }
}

function offsetIn(info: string): number {
  return Number(/master_repl_offset:(\d+)/.exec(info)?.[1]);
}

async function untilInfo(redis: Redis, holds: (info: string) => boolean): Promise<void> {
  while (!holds(await redis.info())) await sleep(10);
}
