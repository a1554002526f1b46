import { type Service, startPostgres, startRedis } from "@snapcap/tooling/services";

/** Gives the run's own Redis and Postgres, which end with this process. */
export type Servers = () => Promise<{ redis: Service; postgres: Service }>;

/** They start when a part first asks for them. */
export function lazyServers(): Servers {
  let started: Promise<[Service, Service]> | undefined;
  return async () => {
    started ??= Promise.all([startRedis({ durable: true }), startPostgres()]);
    const [redis, postgres] = await started;
    return { redis, postgres };
  };
}
