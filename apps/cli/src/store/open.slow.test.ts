import { readFile, writeFile } from "node:fs/promises";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { RedisDataStore } from "@snapcap/datastore-redis";
import { hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
import { Redis } from "ioredis";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { refusal, setUp, signedIn } from "../../test/command.ts";

const KEY = Buffer.alloc(32, 0xfb);
const keyed = (key) => ({ env: { SNAPCAP_STORE_KEY: key } });

test("a wrong or missing key is an error, and nothing is written or deleted", async () => {
  const { run, cookieFile, storePath, store } = await setUp();
  const importing = `session import ${await cookieFile()} --user-agent A`;
  await run(importing, keyed(KEY.toString("hex")));
  expect(Buffer.from(await store.get("cookie_jar")).includes("sample-session")).toBe(false);
  expect((await run("whoami", keyed(`${KEY.toString("base64")}\n`))).stdout).toContain(
    "encrypted\tyes",
  );

  const before = await readFile(storePath);
  const wrong = keyed("00".repeat(32));
  const results = await Promise.all(
    ["friends list", "logout --force", importing].map((line) => run(line, wrong)),
  );
  for (const result of results) expect(result).toEqual(refusal(1, /does not open the store/));
  expect(await run("logout --force")).toEqual(refusal(1, /is encrypted/));
  expect(await run("whoami", keyed("hunter2"))).toEqual(refusal(2, /^(?!.*hunter2).*32 bytes/));
  expect(await readFile(storePath)).toEqual(before);
});

test("an old key opens what it sealed", async () => {
  const { run, cookieFile } = await setUp();
  await run(`session import ${await cookieFile()} --user-agent A`, keyed(KEY.toString("hex")));
  const env = { SNAPCAP_STORE_KEY: "01".repeat(32), SNAPCAP_STORE_OLD_KEYS: KEY.toString("hex") };
  expect((await run("whoami", { env })).stdout).toContain("sample_a");
});

test("a key for a plain store is an error", async () => {
  const { run } = await signedIn();
  expect(await run("whoami", keyed(KEY.toString("hex")))).toEqual(refusal(1, /not encrypted/));
});

test("a damaged file is named and left alone", async () => {
  const { run, storePath } = await setUp();
  await writeFile(storePath, '{"cut');
  expect(await run("friends list")).toEqual(refusal(1, /store\.json/));
  expect(await readFile(storePath, "utf8")).toBe('{"cut');
});

/** Signs in under a fresh profile, and gives the profile and what `whoami` then prints. */
async function useServer(url) {
  const { run, cookieFile } = await setUp();
  const profile = `sample-${crypto.randomUUID()}`;
  const env = { SNAPCAP_STORE: url, SNAPCAP_PROFILE: profile };
  await run(`session import ${await cookieFile()} --user-agent A`, { env });
  const [mine, other] = await Promise.all([
    run("whoami", { env }),
    run(`whoami --profile ${profile}2`, { env }),
  ]);
  expect([mine.code, other.code]).toEqual([0, 4]);
  return { run, profile, shown: mine.stdout + other.stderr };
}

test.runIf(hasService("redis"))("on Redis the profile is the prefix", async () => {
  const server = await startRedis();
  const redis = new Redis(server.url);
  const user = `sample-${crypto.randomUUID()}`;
  onTestFinished(async () => {
    await redis.acl("DELUSER", user);
    redis.disconnect();
    await server.stop();
  });
  await redis.acl("SETUSER", user, "on", ">hunter2", "~*", "+@all");
  const url = Object.assign(new URL(server.url), { username: user, password: "hunter2" });
  const { run, profile, shown } = await useServer(url.href);
  expect(await new RedisDataStore(redis, profile).get("cookie_jar")).toBeDefined();
  expect(shown).not.toContain("hunter2");

  const withUrl = (href) => run("whoami", { env: { SNAPCAP_STORE: href } });
  expect(await withUrl(url.href.replace("hunter2", "hunter3"))).toEqual(
    refusal(1, /^(?!.*hunter).*WRONGPASS/),
  );
  url.pathname = "/99999";
  expect(await withUrl(url.href)).toEqual(refusal(1, /out of range/));
});

test.runIf(hasService("postgres"))("on Postgres the profile is the tenant id", async () => {
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url });
  onTestFinished(async () => {
    await pool.end();
    await server.stop();
  });
  const { profile } = await useServer(server.url);
  expect(await new PostgresDataStore(pool, profile).get("cookie_jar")).toBeDefined();
});

test.each(["redis", "postgres"])(
  "a %s server that is away is one line, with no password",
  async (kind) => {
    const { run, service } = await setUp();
    await service.close();
    const env = { SNAPCAP_STORE: `${kind}://me:hunter2@${new URL(service.url).host}` };
    expect(await run("whoami", { env })).toEqual(refusal(1, /^(?!.*hunter2).*ECONNREFUSED/));
    const { code, stdout, stderr } = await run("doctor", { env });
    expect([code, stdout + stderr]).toEqual([1, expect.not.stringMatching(/hunter2|127\.0/)]);
  },
);
