import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { hasService, startPostgres } from "@snapcap/tooling/services";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { bytes, PATIENT } from "../test/pools.ts";
import { connectPostgres } from "./connect.ts";
import { PostgresDataStore } from "./postgres-store.ts";

const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 20 });
const WAITING = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'";

/** A certificate for 127.0.0.1 that is its own authority. */
function privateCertificate(folder) {
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=sample";
  const names = ["-addext", "subjectAltName=IP:127.0.0.1,DNS:localhost"];
  execFileSync("openssl", [...request.split(" "), ...names, "-out", cert, "-keyout", key], {
    stdio: "ignore",
  });
  return { path: cert, cert: readFileSync(cert, "utf8"), key: readFileSync(key, "utf8") };
}

describe.skipIf(!hasService("postgres"))("when a real Postgres fails", () => {
  let server;
  let tls;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "snapcap-tls-"));
    tls = privateCertificate(folder);
    server = await startPostgres({ tls });
    return () => server.stop().finally(() => rmSync(folder, { recursive: true }));
  });

  async function open(query = "", options = {}) {
    const pool = await connectPostgres(server.url + query, { ...PATIENT, ...options });
    onTestFinished(() => pool.end());
    const store = new PostgresDataStore(pool, "sample_a", PATIENT);
    await store.set("key", bytes("first"));
    return { pool, store, hasty: new PostgresDataStore(pool, "sample_a", { timeoutMs: 100 }) };
  }

  test.each(["", "?sslmode=no-verify"])(
    "with the table locked, calls that time out leave no statement waiting, %j",
    async (query) => {
      const [{ store, hasty }, admin] = [await open(query, { max: 2 }), (await open()).pool];
      const locker = await admin.connect();
      try {
        await locker.query("BEGIN; LOCK TABLE snapcap_store");
        for (let round = 0; round < 6; round++) {
          const write = () => expect(hasty.set("key", bytes("late"))).rejects.toThrow(/no answer/);
          await Promise.all([write(), write(), write()]);
        }
        await until(async () => expect((await admin.query(WAITING)).rowCount).toBe(0));
      } finally {
        await locker.query("ROLLBACK").finally(() => locker.release());
      }
      expect(await store.get("key")).toEqual(bytes("first"));
    },
  );

  test("while it is frozen, calls and new pools give up, and work resumes after", async () => {
    const { pool, store, hasty } = await open();
    await server.freeze();
    try {
      await expect(hasty.get("key")).rejects.toThrow(/no answer within 100 ms/);
      await until(() => expect(pool.totalCount).toBe(0));
      await expect(connectPostgres(server.url, { timeoutMs: 100 })).rejects.toThrow(/^Cannot use/);
    } finally {
      await server.thaw();
    }
    expect(await store.get("key")).toEqual(bytes("first"));
  });

  test("on a replica, reads go on and writes say why not, until it is promoted", async () => {
    const onError = vi.fn();
    const { store } = await open("", { onError });
    await server.failOver(async () => {
      await until(() => expect(onError.mock.lastCall[0].code).toBe("store"));
      expect(await store.get("key")).toEqual(bytes("first"));
      await expect(store.set("key", bytes("lost"))).rejects.toThrow(/read-only replica/);
    });
    await store.set("key", bytes("second"));
    expect(await store.get("key")).toEqual(bytes("second"));
  });

  test("with a private certificate, the error names two settings, and each works", async () => {
    const error = await open("?sslmode=require").catch((error) => error);
    expect(error.message).toMatch(/sslrootcert=.*sslmode=no-verify/);
    for (const query of [`?sslmode=require&sslrootcert=${tls.path}`, "?sslmode=no-verify"]) {
      const { pool } = await open(query);
      const { rows } = await pool.query("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()");
      expect(rows).toEqual([{ ssl: true }]);
    }
  });

  test("once it has come back empty, the tables are made again", async () => {
    const { store } = await open();
    await server.restartEmpty();
    expect(await Promise.all([store.get("key"), store.keys()])).toEqual([undefined, []]);
    await store.set("key", bytes("second"));
    expect(await store.get("key")).toEqual(bytes("second"));
  });
});

test.each([
  ["mysql://me:hunter2@127.0.0.1:1", "config", /must start with postgres/],
  ["postgres://me:hunter/2@127.0.0.1:1", "config", /percent-encode/],
  ["postgres://me:hunter2@127.0.0.1:1/app", "store", /at 127.0.0.1:1: .*ECONNREFUSED/],
  ["postgres://me:hunter2@127.0.0.1:1/app?sslrootcert=/none", "store", /ENOENT/],
  ["postgres://me:hunter2@/app?host=/none", "store", /ENOENT/],
])("cannot connect to %s, and shows no password", async (url, code, message) => {
  const error = await connectPostgres(url, PATIENT).catch((error) => error);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(inspect(error)).not.toContain("hunter");
});
