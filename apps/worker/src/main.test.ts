import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { SnapcapClient } from "@snapcap/native";
import { canRestart, hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startFleet, startProgram, until } from "../test/fleet.ts";

const PAIR = ["sample_a", "sample_b"];

describe.skipIf(!hasService("redis"))("a worker", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis();
  });
  afterAll(() => server?.stop());

  test("with no arguments, shows events from the queue and ends", async () => {
    const demo = startProgram([]);
    expect(await demo.ended).toBe(0);
    expect(demo.output).toContain('"tenant":"sample_b","type":"request:received"');
  });

  test("leaves a dead session alone until its file or its store has a new one", async () => {
    const { service, folder, redis, prefix, startWorker, synced } = await startFleet(
      server.url,
      PAIR,
    );
    const worker = startWorker();
    const client = new SnapcapClient({
      dataStore: new RedisDataStore(redis, `${prefix}:store:sample_a`),
      browser: { userAgent: "Sample" },
      emulator: service.url,
    });
    const cures = [
      () => writeFile(join(folder, "sample_a.txt"), service.session("sample_a")),
      () => client.importSession(service.session("sample_a")),
    ];
    await Promise.all(PAIR.map((name) => synced(name)));
    for (const cure of cures) {
      worker.output = "";
      service.revokeSession("sample_a");
      await until(() => /sample_a: sign_in_required.*Paused/.test(worker.output));
      service.clearRequests();
      await synced("sample_b", 10);
      expect(service.count()).toBe(service.count(undefined, "sample_b"));
      await cure();
      await synced("sample_a");
    }
  });

  test("honours the Retry-After that another worker was given", async () => {
    const { service, startWorker, synced, syncs } = await startFleet(server.url, PAIR);
    service.failNext(
      "SyncFriendData",
      { type: "rate_limit", retryAfter: 3600 },
      { account: "sample_a" },
    );
    const told = startWorker();
    await until(() => told.output.includes("sample_a: rate_limited"));
    told.kill("SIGTERM");
    await told.ended;
    startWorker();
    await synced("sample_b", 10);
    expect(syncs("sample_a")).toBe(1);
  });

  test("follows edits of the tenants file, scales to the rules, and rides out a broken file", async () => {
    const { tenantsFile, rulesFile, jobs, startWorker, synced } = await startFleet(
      server.url,
      PAIR,
    );
    await writeFile(rulesFile, '[{"match": "/AtlasGw/", "minIntervalMs": 100}]');
    const [a, b] = JSON.parse(await readFile(tenantsFile, "utf8"));
    const worker = startWorker(["--reload-ms", "100"]);
    const save = async (text, logged) => {
      worker.output = "";
      await writeFile(tenantsFile, text);
      await until(() => worker.output.includes(logged));
      return (await jobs.getJobSchedulers()).map(({ key, every }) => `${key} ${every}`).sort();
    };
    await until(() => worker.output.includes("Serving 2"));

    expect(await save(JSON.stringify([b]), "Serving 1")).toEqual(["sample_b 125"]);
    expect(await save("[{", "not JSON")).toEqual(["sample_b 125"]);
    await synced("sample_b");
    expect(await save(JSON.stringify([a, b]), "Serving 2")).toEqual([
      "sample_a 250",
      "sample_b 250",
    ]);
    await synced("sample_a");
  });

  test("puts no password, cookie or bearer in Redis or its log, when the stores are encrypted", async () => {
    const fleet = await startFleet(server.url, PAIR);
    const tenants = JSON.parse(await readFile(fleet.tenantsFile, "utf8"));
    await writeFile(
      fleet.tenantsFile,
      JSON.stringify(tenants.map((t) => ({ ...t, password: "sample-password" }))),
    );
    fleet.service.revokeSession("sample_b");
    const monitor = await fleet.redis.monitor();
    onTestFinished(() => monitor.disconnect());
    let commands = "";
    monitor.on("monitor", (_time, args) => {
      commands += args.join(" ");
    });

    const worker = fleet.startWorker([], { SNAPCAP_STORE_KEY: "ab".repeat(32) });
    await fleet.synced("sample_a");
    fleet.service.as("sample_g").sendRequest("sample_a");
    const expected = [
      "sample_g",
      "cookie_jar",
      "did not accept the session",
      '{"version":1,"tenant":"sample_a"}',
    ];
    await until(() => expected.every((text) => commands.includes(text)));
    expect(commands + worker.output).not.toMatch(/sample-(password|session|bearer)/);
  });

  test("says in one line that a server cannot be reached, without its password", async () => {
    const { startWorker, service } = await startFleet(server.url, PAIR);
    // The emulator's port, once it is closed, is one where nothing listens.
    await service.close();
    for (const kind of ["redis", "postgres"]) {
      const worker = startWorker([
        `--${kind}`,
        service.url.replace("http://", `${kind}://u:secret@`),
      ]);
      expect(await worker.ended).toBe(2);
      expect(worker.output).toMatch(new RegExp(`^store: Cannot use ${kind} .*\n$`, "i"));
      expect(worker.output).not.toContain("secret");
    }
  });
});

test.skipIf(!canRestart("redis") || !canRestart("postgres"))(
  "with stores in Postgres, resumes and misses no event after Redis lost everything",
  async () => {
    const [redis, postgres] = await Promise.all([startRedis(), startPostgres()]);
    const pool = new pg.Pool({ connectionString: postgres.url });
    onTestFinished(() => pool.end().then(() => Promise.all([redis.stop(), postgres.stop()])));
    const fleet = await startFleet(redis.url, ["sample_a"]);
    const flags = ["--postgres", postgres.url, "--reload-ms", "100", "--grace-ms", "0"];
    const worker = fleet.startWorker(flags);
    await fleet.synced("sample_a");

    await redis.kill();
    fleet.service.as("sample_g").sendRequest("sample_a");
    await until(() => worker.output.includes("ECONNREFUSED"));
    await redis.start();
    await until(async () => (await fleet.askers()).includes("sample_g"));
    const { rows } = await pool.query(
      "SELECT tenant_id FROM snapcap_store WHERE key = 'cookie_jar'",
    );
    expect(rows).toEqual([{ tenant_id: "sample_a" }]);
    expect(await fleet.redis.keys("*:store:*")).toEqual([]);

    await redis.kill();
    worker.kill("SIGTERM");
    expect([0, 2]).toContain(await worker.ended);
  },
);
