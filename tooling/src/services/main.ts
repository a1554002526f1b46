// Starts Redis and Postgres for a contributor, and keeps them until this process ends.
import { startPostgres, startRedis } from "../services.ts";

try {
  const [redis, postgres] = await Promise.all([startRedis({ durable: true }), startPostgres()]);
  console.log(`export SNAPCAP_TEST_REDIS_URL=${redis.url}`);
  console.log(`export SNAPCAP_TEST_POSTGRES_URL=${postgres.url}`);
  console.error("Press Ctrl-C to stop both and delete their data.");
  setInterval(() => {}, 2 ** 30);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
