// Syncs and takes events on three backends until it is killed. It is plain JavaScript because it
// starts hundreds of times.
import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { FileDataStore, SnapcapClient } from "@snapcap/native";
import { Redis } from "ioredis";
import pg from "pg";

const { emulator, path, redis, postgres, name, dieOn, dieAfter, stalls } = JSON.parse(
  process.argv[2],
);
const tell = (report) => writeSync(3, `${JSON.stringify(report)}\n`);
const stores = {
  file: new FileDataStore(path),
  redis: new RedisDataStore(new Redis(redis), name, { timeoutMs: 60_000 }),
  postgres: new PostgresDataStore(new pg.Pool({ connectionString: postgres }), name, {
    timeoutMs: 60_000,
  }),
};

// On one backend it dies between two writes. That falls anywhere in the work on the other two.
let writesLeft = dieAfter;
for (const method of ["set", "update", "delete"]) {
  const write = stores[dieOn][method].bind(stores[dieOn]);
  stores[dieOn][method] = async (...args) => {
    await write(...args);
    if (--writesLeft === 0) process.kill(process.pid, "SIGKILL");
  };
}

async function keepWatching([backend, dataStore]) {
  const onError = (error) => console.error(error);
  const client = new SnapcapClient({ dataStore, browser: { userAgent: name }, emulator, onError });
  if (stalls) return stall(client).catch(({ code }) => tell({ backend, failure: code }));
  for (;;) {
    for await (const { id, type } of client.watch({ once: true })) {
      if (type !== "change") tell({ backend, id });
    }
    tell({ backend });
  }
}

/** Takes no event for as long as the client has its session. */
async function stall(client) {
  for await (const _ of client.watch({ intervalMs: 5 })) {
    while (client.isAuthenticated()) await sleep(20);
  }
}

await Promise.all(Object.entries(stores).map(keepWatching));
process.exit(0);
