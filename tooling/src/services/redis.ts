import { missing } from "./availability.ts";
import { startLocalServer } from "./local-server.ts";
import { findRedis } from "./programs.ts";
import { givenService, type Service } from "./service.ts";

/** How a Redis of our own is set up. */
export interface RedisOptions {
  /** Runs with `appendfsync always`. Without it, a restart loses all data. */
  durable?: boolean | undefined;
}

/** Starts a Redis of our own, unless SNAPCAP_TEST_REDIS_URL gives one. */
export async function startRedis({ durable = false }: RedisOptions = {}): Promise<Service> {
  const given = givenService("redis");
  if (given) return given;
  const program = findRedis();
  if (!program) throw new Error(missing("redis"));

  return startLocalServer({
    name: "redis",
    program,
    crashSignal: "SIGKILL",
    ready: /ready to accept connections/i,
    args: (folder, port) => [
      ...["--bind", "127.0.0.1", "--port", String(port), "--dir", folder, "--save", ""],
      ...(durable ? ["--appendonly", "yes", "--appendfsync", "always"] : []),
    ],
    url: (port) => `redis://127.0.0.1:${port}`,
  });
}
