import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { dataStoreChecks } from "@snapcap/datastore/testing";
import { hasService, startPostgres } from "@snapcap/tooling/services";
import pg from "pg";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { expectToSurviveRestart } from "../../datastore/test/restart.ts";
import { bytes, freshSchema, PATIENT } from "../test/pools.ts";
import { PostgresDataStore } from "./postgres-store.ts";

const VERSION_1 = readFileSync(new URL("../test/fixtures/version-1.sql", import.meta.url), "utf8");
const SERIALIZABLE = { options: "-c default_transaction_isolation=serializable" };
const open = (pool, tenantId = "sample_a") => new PostgresDataStore(pool, tenantId, PATIENT);

describe.skipIf(!hasService("postgres"))("on a real Postgres", () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres();
    return () => server.stop();
  });

  describe.each([{}, { max: 1, binary: true, ...SERIALIZABLE }])("with the pool %j", (settings) => {
    let connect;
    for (const { name, run } of dataStoreChecks((id) => open(connect(settings), id))) {
      test(name, async () => {
        ({ connect } = await freshSchema(server.url));
        expect(await run()).toBe("passed");
      });
    }
  });

  test.each([{}, SERIALIZABLE])("makes its table when 30 start at once, %j", async (settings) => {
    const { connect, admin } = await freshSchema(server.url);
    const pools = Array.from({ length: 30 }, () => connect({ max: 1, ...settings }));
    await Promise.all(pools.map((pool) => pool.query("SELECT 1")));
    await Promise.all(pools.map((pool, i) => open(pool).set(`${i}`, bytes(""))));
    expect(await open(admin).keys()).toHaveLength(30);
  });

  test("opens the tables of version 1, with no right to change them", async () => {
    const { connect, admin } = await freshSchema(server.url);
    await admin.query(VERSION_1);
    const store = open(connect({ options: "-c default_transaction_read_only=on" }));
    expect((await store.keys()).sort()).toEqual(["empty", "local_café"]);
    expect(await store.get("local_café")).toEqual(Uint8Array.of(0, 128, 255));
    expect(await store.get("empty")).toEqual(bytes(""));
  });

  test("refuses a newer version and leaves it untouched", async () => {
    const { connect, admin } = await freshSchema(server.url);
    await admin.query(`${VERSION_1}; INSERT INTO snapcap_store_migrations VALUES (2)`);
    await expect(open(connect()).delete("empty")).rejects.toThrow(/version 2.*Upgrade/);
    expect((await admin.query("SELECT FROM snapcap_store")).rowCount).toBe(2);
  });

  test("leaves nothing of a migration that failed, and tries it again", async () => {
    const { connect, admin } = await freshSchema(server.url);
    await admin.query("CREATE TABLE snapcap_store (foreign_column text)");
    const store = open(connect());
    await expect(store.get("key")).rejects.toThrow(/"snapcap_store" already exists/);
    await admin.query("DROP TABLE snapcap_store");
    expect(await store.get("key")).toBeUndefined();
  });

  test("gets and sets with one statement each, in a new store too", async () => {
    const pool = (await freshSchema(server.url)).connect({ max: 1 });
    const client = await pool.connect();
    client.release();
    await open(pool).keys();
    const query = vi.spyOn(client, "query");
    await open(pool, "b").set("key", bytes("1"));
    await open(pool, "b").get("key");
    expect(query.mock.calls.map(([text]) => text.split(" ")[0])).toEqual(["INSERT", "SELECT"]);
    expect(pool.listenerCount("error")).toBe(1);
  });

  test("keeps tenants apart, whatever their ids hold", async () => {
    const pool = (await freshSchema(server.url)).connect();
    const ids = ["a", "A", "a ", "a%", "a_", "' OR ''='", "字".repeat(512)];
    for (const id of ids) await open(pool, id).set("key", bytes(id));
    for (const id of ids) expect(await open(pool, id).get("key")).toEqual(bytes(id));
  });

  test("loses none of 200 updates over eight connections", async () => {
    const { connect } = await freshSchema(server.url);
    const count = (current) => Uint8Array.of((current?.[0] ?? 0) + 1);
    const stores = Array.from({ length: 8 }, () => open(connect({ max: 1 })));
    await Promise.all(Array.from({ length: 200 }, (_, i) => stores[i % 8].update("count", count)));
    expect(await stores[0].get("count")).toEqual(Uint8Array.of(200));
  });

  test("shows no value in an error, even one that the server quotes", async () => {
    const { connect, admin } = await freshSchema(server.url);
    await admin.query(`${VERSION_1}; ALTER TABLE snapcap_store ADD CHECK (length(value) < 5)`);
    const store = open(connect());
    const error = await store.set("key", bytes("hunter2")).catch((error) => error);
    expect(error).toMatchObject({ code: "store", cause: { code: "23514" } });
    expect(inspect(error, { depth: 9 })).not.toMatch(/hunter2|68756e74/);
  });

  test("never sends a write that timed out waiting for a connection", async () => {
    const pool = (await freshSchema(server.url)).connect({ max: 1 });
    await open(pool).keys();
    const taken = await pool.connect();
    const hasty = new PostgresDataStore(pool, "sample_a", { timeoutMs: 20 });
    await expect(hasty.set("key", bytes("stale"))).rejects.toThrow(/no answer within 20 ms/);
    taken.release();
    expect(await open(pool).get("key")).toBeUndefined();
  });

  test("ends a call on a silent connection, and frees its place in the pool", async () => {
    const pool = (await freshSchema(server.url)).connect({ max: 1 });
    await open(pool).keys();
    pool.once("acquire", (client) => client.connection.stream.pause());
    const hasty = new PostgresDataStore(pool, "sample_a", { timeoutMs: 20 });
    await expect(hasty.get("key")).rejects.toHaveProperty("code", "store");
    expect(await open(pool).keys()).toEqual([]);
  });

  describe.skipIf(!hasService("postgres"))("that is restarted under load", () => {
    test.each([{}, { max: 2 }])(
      "calls fail with store, resolved writes stay, and work resumes, with %j",
      async (settings) => {
        const pool = (await freshSchema(server.url)).connect(settings);
        await expectToSurviveRestart(
          server,
          (options) => new PostgresDataStore(pool, "a", options),
        );
      },
    );
  });
});

test("refuses a bad pool, tenant id or key before it connects", async () => {
  const pool = new pg.Pool({ host: "127.0.0.1" });
  for (const bad of [undefined, {}, new pg.Client({ host: "127.0.0.1" })]) {
    expect(() => open(bad)).toThrow(/^pool must be/);
  }
  for (const bad of [null, "", 7, "a\0", "\ud800", "a".repeat(513)]) {
    expect(() => open(pool, bad)).toThrow(/^tenantId /);
  }
  await expect(open(pool).get("\0")).rejects.toHaveProperty("code", "config");
  expect(pool.totalCount).toBe(0);
});
