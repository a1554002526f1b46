import { join } from "node:path";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { RedisDataStore } from "@snapcap/datastore-redis";
import {
  createSharedThrottle,
  type DataStore,
  EncryptedDataStore,
  FileDataStore,
  type ThrottleGate,
} from "@snapcap/native";
import { createRedisThrottle } from "@snapcap/throttle-redis";
import { Redis } from "ioredis";
import pg from "pg";
import { STORE_KEY } from "../secrets.ts";
import type { Tenant, WorkerSettings } from "./protocol.ts";

/** A tenant's store, the backend under its encryption, and its gate. */
export interface Parts {
  store: Required<DataStore>;
  raw: Required<DataStore>;
  gate: ThrottleGate;
}

/** Shorter than some outages and longer than others, so that calls both fail and ride them out. */
const timeoutMs = 1000;
const rules = [{ match: "/AtlasGw/", minIntervalMs: 2, burst: 10 }];

/** One process's connections and gates, which its tenants share. */
export class Backends {
  readonly #folder: string;
  readonly #redis: Redis;
  readonly #pool: pg.Pool;
  readonly #localGate = createSharedThrottle({ rules });
  readonly #redisGate: ThrottleGate;

  constructor({ folder, redis, postgres }: WorkerSettings, onError: (error: unknown) => void) {
    this.#folder = folder;
    this.#redis = new Redis(redis, { retryStrategy: () => 100 }).on("error", () => {});
    this.#pool = new pg.Pool({ connectionString: postgres, max: 4, connectionTimeoutMillis: 5000 });
    this.#redisGate = createRedisThrottle(this.#redis, { rules, prefix: "soak", onError });
  }

  open({ name, backend, encrypted }: Tenant): Parts {
    const raw = {
      file: () => new FileDataStore(join(this.#folder, `${name}.json`)),
      redis: () => new RedisDataStore(this.#redis, name, { timeoutMs }),
      postgres: () => new PostgresDataStore(this.#pool, name, { timeoutMs }),
    }[backend]();
    const store = encrypted ? new EncryptedDataStore(raw, { key: Buffer.from(STORE_KEY) }) : raw;
    const gate = backend === "redis" ? this.#redisGate : this.#localGate;
    return { raw, store: store as Required<DataStore>, gate };
  }

  async close(): Promise<void> {
    this.#redis.disconnect();
    await this.#pool.end();
  }
}
