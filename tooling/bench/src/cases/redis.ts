import KeyvRedis from "@keyv/redis";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { startRedis } from "@snapcap/tooling/services";
import { Redis } from "ioredis";
import Keyv from "keyv";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { compareStores } from "./server-store.ts";

export async function measure(run: Run): Promise<Row[]> {
  const server = await startRedis();
  run.defer(() => server.stop());
  const redis = new Redis(server.url);
  const keyv = new Keyv<Buffer>(new KeyvRedis(server.url));
  run.defer(() => Promise.all([redis.quit(), keyv.disconnect()]));

  return compareStores(run, {
    server: "Redis",
    driverName: "ioredis",
    calls: (_, width) => (width === 1 ? 800 : 8000),
    stores: {
      ours: new RedisDataStore(redis, "ours"),
      driver: {
        get: (key) => redis.getBuffer(`bare:${key}`),
        set: (key, value) => redis.set(`bare:${key}`, value),
      },
      keyv,
    },
  });
}
