import KeyvPostgres from "@keyv/postgres";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { startPostgres } from "@snapcap/tooling/services";
import Keyv from "keyv";
import pg from "pg";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { compareStores } from "./server-store.ts";

const TABLE = "CREATE TABLE bare (tenant text, key text, value bytea, PRIMARY KEY (tenant, key))";
const SELECT = "SELECT value FROM bare WHERE tenant = $1 AND key = $2";
const UPSERT = `INSERT INTO bare VALUES ($1, $2, $3)
  ON CONFLICT (tenant, key) DO UPDATE SET value = excluded.value`;

export async function measure(run: Run): Promise<Row[]> {
  const server = await startPostgres();
  run.defer(() => server.stop());
  const pool = new pg.Pool({ connectionString: server.url });
  const keyv = new Keyv<Buffer>(new KeyvPostgres({ uri: server.url }));
  run.defer(() => Promise.all([pool.end(), keyv.disconnect()]));
  await pool.query(TABLE);

  return compareStores(run, {
    server: "Postgres",
    driverName: "pg",
    calls: (verb, width) => (verb === "get" ? 1000 : width === 1 ? 200 : 600),
    stores: {
      ours: new PostgresDataStore(pool, "sample_a"),
      driver: {
        get: async (key) => (await pool.query(SELECT, ["sample_a", key])).rows[0]?.value,
        set: (key, value) => pool.query(UPSERT, ["sample_a", key, value]),
      },
      keyv,
    },
  });
}
