import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { SnapcapClient } from "@snapcap/native";
import { createHost } from "@snapcap/tenants";
import { hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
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
    await jobs.add("sync", { version: 1, tenant: "x" });
    await until(() => worker.output.includes('"x" is not in this worker\'s tenants file'));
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

  test.each([
    [(url) => `${url}/99`, /^store: Cannot use Redis .*DB index is out of range.*\n$/],
    [(url) => url.replace("//", "//u:secret%zz@"), /^config: .*Write it as %25\.\n$/],
  ])("refuses a Redis URL that cannot work, in one line: %#", async (spoil, message) => {
    const { startWorker } = await startFleet(server.url, PAIR);
    const worker = startWorker(["--redis", spoil(server.url)]);
    expect(await worker.ended).toBe(2);
    expect(worker.output).toMatch(message);
    expect(worker.output).not.toContain("secret");
  });

  test("takes tenants from the registry as they come and go, and posts the types asked for", async () => {
    const { service, redis, prefix, jobs, startWorker, events } = await startFleet(server.url, []);
    const host = createHost({
      store: (id) => new RedisDataStore(redis, `${prefix}:store:${id}`),
      registry: new RedisDataStore(redis, `${prefix}:registry`),
      onEvent() {},
      emulator: service.url,
    });
    const posts = [];
    const hook = createServer(async (request, response) => {
      posts.push({ headers: request.headers, event: await json(request) });
      response.end();
    });
    await once(hook.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void hook.close());
    const flags = ["--registry", "--reload-ms", "100", "--type", "message"];
    flags.push("--webhook", `http://127.0.0.1:${hook.address().port}`);
    const worker = startWorker(flags, { SNAPCAP_WEBHOOK_SECRET: btoa("sample".repeat(4)) });
    await until(() => worker.output.includes("Serving 0"));

    await host.add({ id: "sample_a", userAgent: "Sample", session: service.session("sample_a") });
    await until(async () => (await host.status("sample_a")).syncedAt);
    service.as("sample_g").sendRequest("sample_a");
    service.as("sample_b").say("sample_a", "hello");
    await until(() => posts.length > 0);
    await host.remove("sample_a", { erase: true });
    await until(async () => (await redis.keys(`${prefix}:*sample_a*`)).length === 0);
    expect(posts[0]).toMatchObject({
      headers: { "webhook-id": posts[0].event.id, "webhook-signature": expect.any(String) },
      event: {
        version: 1,
        tenant: "sample_a",
        type: "message",
        payload: { cleartextBody: "hello" },
      },
    });
    expect(posts.filter(({ event }) => event.type !== "message")).toEqual([]);
    expect([await events(), await jobs.getJobSchedulers()]).toEqual([[], []]);
  });

  test("posts a service's format, and ends with the cause when its webhook is gone", async () => {
    const { service, startWorker, synced } = await startFleet(server.url, ["sample_a"]);
    const posts = [];
    const hook = createServer(async (request, response) => {
      posts.push((await json(request)).content);
      response.writeHead(410).end();
    });
    await once(hook.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void hook.close());
    const url = `http://127.0.0.1:${hook.address().port}`;
    const worker = startWorker(["--webhook", url, "--webhook-format", "discord"]);
    await synced("sample_a");
    service.as("sample_g").sendRequest("sample_a");
    expect(await worker.ended).toBe(2);
    expect(worker.output).toMatch(/HTTP 410.*another URL\.\n$/);
    expect(posts[0]).toBe("sample\\_a\\: sample\\_g (Sample G) asked to be friends");
  });

  test("takes up the queues, stores and pauses that a killed worker of the first release left", async () => {
    const fleet = await startFleet(server.url, [...PAIR, "sample_c"]);
    const { service, redis, prefix, jobs, events, syncs, synced } = fleet;
    const laterBy = Date.now() - 1_798_188_615_000;
    const commands = (
      await readFile(new URL("../test/fixtures/redis-v1.jsonl", import.meta.url), "utf8")
    )
      .replaceAll('"snapcap:', `"${prefix}:`)
      // Its times move to the present. A delayed job's score is 4,096 times its time.
      .replace(/\b1798\d{9}\b/g, (time) => String(Number(time) + laterBy))
      .replace(/\b73653\d{11}\b/g, (score) => String(Number(score) + 4096 * laterBy));
    for (const line of commands.trim().split("\n")) await redis.call(...JSON.parse(line));
    const [[abandoned], waiting] = [await jobs.getActive(), await events()];
    service.as("sample_g").sendRequest("sample_b");
    service.as("sample_g").sendRequest("sample_a");

    fleet.startWorker(["--interval-ms", "500", "--lease-ms", "2000"]);
    await Promise.all(PAIR.map((name) => synced(name)));
    await until(async () => !(await jobs.getJob(abandoned.id)));
    expect((await events()).slice(0, 2)).toEqual(waiting);
    expect((await events()).slice(2).filter(({ type }) => type !== "change")).toMatchObject([
      { version: 1, tenant: "sample_a", type: "request:received" },
    ]);
    expect(syncs("sample_c")).toBe(0);
    await redis.del(`${prefix}:pause:sample_c`);
    await synced("sample_c");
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

test.skipIf(!hasService("redis") || !hasService("postgres"))(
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
