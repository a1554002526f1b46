import { randomBytes } from "node:crypto";
import pg from "pg";
import { onTestFinished } from "vitest";

/** Makes an empty schema for this test, and gives a function that opens pools on it. */
export async function freshSchema(url) {
  const schema = `test_${randomBytes(8).toString("hex")}`;
  const pools = [];
  const connect = ({ options = "", ...settings } = {}) => {
    const path = `-c search_path=${schema} ${options}`;
    pools.push(new pg.Pool({ connectionString: url, options: path, ...settings }));
    return pools.at(-1);
  };
  const admin = connect({ maxUses: 1 });
  await admin.query(`CREATE SCHEMA ${schema}`);
  onTestFinished(async () => {
    await Promise.all(pools.slice(1).map((pool) => pool.end()));
    await admin.query(`DROP SCHEMA ${schema} CASCADE`);
    await admin.end();
  });
  return { connect, admin, schema };
}

export const bytes = (text) => new TextEncoder().encode(text);
/** For tests that are not about time-outs, on a machine that may be loaded. */
export const PATIENT = { timeoutMs: 50_000 };
