import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { Redis } from "ioredis";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { hasService, startPostgres, startRedis } from "../services.ts";

async function askRedis(url, ...command) {
  const redis = new Redis(url);
  return redis.call(...command).finally(() => redis.disconnect());
}

async function askPostgres(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

function listens(url) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  const connected = once(socket, "connect").then(
    () => true,
    () => false,
  );
  return connected.finally(() => socket.destroy());
}

describe.skipIf(!hasService("redis"))("Redis", () => {
  it.each([
    [true, "kept"],
    [false, null],
  ])("with durable %s has %s after a crash", async (durable, value) => {
    const redis = await startRedis({ durable });
    onTestFinished(redis.stop);
    await askRedis(redis.url, "set", "key", "kept");
    await redis.kill();
    expect(await listens(redis.url)).toBe(false);
    await redis.start();
    expect(await askRedis(redis.url, "get", "key")).toBe(value);
  });

  it("fails over: open connections are left on a replica, and the URL has the data", async () => {
    const redis = await startRedis({ durable: true });
    const open = new Redis(redis.url);
    onTestFinished(() => open.quit().then(redis.stop));
    await open.set("key", "kept");
    await redis.failOver(() =>
      expect(askRedis(redis.url, "set", "key", "early")).rejects.toThrow(/READONLY|MASTERDOWN/),
    );
    await expect(open.set("key", "lost")).rejects.toThrow(/^READONLY/);
    expect(await askRedis(redis.url, "getset", "key", "new")).toBe("kept");
    await redis.restartEmpty();
    expect(await askRedis(redis.url, "getset", "key", "newer")).toBeNull();
  });

  it("leaves no server and no folder once stopped", async () => {
    const redis = await startRedis();
    const reply = await askRedis(redis.url, "config", "get", "dir");
    expect(existsSync(reply[1])).toBe(true);
    await Promise.all([redis.stop(), redis.stop()]);
    expect([await listens(redis.url), existsSync(reply[1])]).toEqual([false, false]);
    await expect(redis.start()).rejects.toThrow("stop() is final");
  });
});

describe.skipIf(!hasService("postgres"))("Postgres", () => {
  it("keeps its rows across a crash and a failover, and can be stopped while frozen", async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.stop);
    await askPostgres(postgres.url, "create table t as select 'é' as value");
    await postgres.restart();
    expect(await askPostgres(postgres.url, "table t")).toEqual([{ value: "é" }]);
    await postgres.failOver(() =>
      expect(askPostgres(postgres.url, "delete from t")).rejects.toThrow(/read-only/),
    );
    expect(await askPostgres(postgres.url, "delete from t returning *")).toEqual([{ value: "é" }]);
    await postgres.freeze();
    await postgres.stop();
    expect(await listens(postgres.url)).toBe(false);
  });
});

describe.skipIf(!hasService("redis") || !hasService("postgres"))("a process with servers", () => {
  it("leaves nothing behind even when it is killed", async () => {
    const source = `const { startRedis, startPostgres } = await import("../services.ts");
      for (const start of [startRedis, startPostgres]) console.log((await start()).url);
      setInterval(() => {}, 1000);`;
    const script = spawn(
      process.execPath,
      ["--import", "tsx", "--input-type=module", "-e", source],
      {
        cwd: import.meta.dirname,
      },
    );
    onTestFinished(() => script.kill());
    const urls = [];
    for await (const line of createInterface(script.stdout)) {
      if (urls.push(line) === 2) break;
    }
    const [, redisFolder] = await askRedis(urls[0], "config", "get", "dir");
    const [{ data_directory }] = await askPostgres(urls[1], "show data_directory");
    const remains = async () => [
      ...(await Promise.all(urls.map(listens))),
      ...[redisFolder, dirname(data_directory)].map(existsSync),
    ];
    expect(await remains()).toEqual([true, true, true, true]);

    script.kill("SIGKILL");
    await expect.poll(remains, { timeout: 30_000 }).toEqual([false, false, false, false]);
  });
});
