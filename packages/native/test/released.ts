import { cp, mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connectPostgres, PostgresDataStore } from "@snapcap/datastore-postgres";
import { connectRedis, RedisDataStore } from "@snapcap/datastore-redis";
import { hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
import { onTestFinished } from "vitest";
import { EncryptedDataStore, FileDataStore } from "../src/index.ts";

const KEY = Buffer.alloc(32, 7);
const PATIENT = { timeoutMs: 50_000 };

const restore = {
  async file(fixtures) {
    const folder = await mkdtemp(join(tmpdir(), "snapcap-released-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    await cp(fixtures, folder, { recursive: true });
    return (name) => new FileDataStore(join(folder, `${name}.json`));
  },
  async redis(fixtures) {
    const server = await startRedis();
    onTestFinished(() => server.stop());
    const redis = await connectRedis(server.url, PATIENT);
    onTestFinished(() => redis.disconnect());
    const dump = JSON.parse(await readFile(new URL("redis.json", fixtures)));
    for (const [key, value] of Object.entries(dump)) {
      await redis.set(key, Buffer.from(value, "base64"));
    }
    return (name) => new RedisDataStore(redis, name, PATIENT);
  },
  async postgres(fixtures) {
    const server = await startPostgres();
    onTestFinished(() => server.stop());
    const pool = await connectPostgres(server.url, PATIENT);
    onTestFinished(() => pool.end());
    await pool.query(await readFile(new URL("postgres.sql", fixtures), "utf8"));
    return (name) => new PostgresDataStore(pool, name, PATIENT);
  },
};

export const BACK_ENDS = Object.keys(restore).map((backEnd) => ({
  backEnd,
  isMissing: backEnd !== "file" && !hasService(backEnd),
}));

/** Restores a folder of fixtures on a back end, and gives a function that opens its stores by name. */
export async function openReleased(folder, backEnd) {
  const open = await restore[backEnd](new URL(`fixtures/${folder}/`, import.meta.url));
  return (name) =>
    name.startsWith("sealed") ? new EncryptedDataStore(open(name), { key: KEY }) : open(name);
}
