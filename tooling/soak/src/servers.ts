import { type Service, startPostgres, startRedis } from "@snapcap/tooling/services";

/** Gives the run's own Redis and Postgres, which start when a part first asks for them. */
export type Servers = () => Promise<{ redis: Service; postgres: Service }>;

export function lazyServers(): { servers: Servers; stop(): Promise<void> } {
  let started: ReturnType<Servers> | undefined;
  return {
    servers() {
      started ??= start();
      return started;
    },
    async stop() {
      await Promise.all(Object.values((await started) ?? {}).map((server) => server.stop()));
    },
  };
}

async function start(): ReturnType<Servers> {
  const [redis, postgres] = await Promise.all([startRedis({ durable: true }), startPostgres()]);
  return { redis, postgres };
}
