import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { canRestart, findChromium, hasService, startRedis } from "../services.ts";

beforeEach(() => {
  for (const name of ["PATH", "CI", "SNAPCAP_TEST_REDIS_URL"]) vi.stubEnv(name, "");
});
afterEach(() => vi.unstubAllEnvs());

it("says no for a missing server, and how to get it when asked to start one", async () => {
  expect([hasService("redis"), canRestart("redis")]).toEqual([false, false]);
  await expect(startRedis()).rejects.toThrow(/apt install redis-server.*SNAPCAP_TEST_REDIS_URL/);
});

it("never lets CI skip", () => {
  vi.stubEnv("CI", "true");
  expect(() => hasService("redis")).toThrow("This machine has no redis");
  expect(() => canRestart("redis")).toThrow("This machine has no redis");
});

it("uses a server given by URL, and never restarts it", async () => {
  vi.stubEnv("SNAPCAP_TEST_REDIS_URL", "redis://127.0.0.1:1");
  const redis = await startRedis();
  expect([hasService("redis"), canRestart("redis")]).toEqual([true, false]);
  expect(redis).toMatchObject({ url: "redis://127.0.0.1:1", owned: false });
  await expect(redis.restart()).rejects.toThrow("not ours to restart");
});

it("takes Chromium from its variable, and refuses one that names no program", () => {
  vi.stubEnv("SNAPCAP_TEST_CHROMIUM", process.execPath);
  expect(findChromium()).toBe(process.execPath);
  vi.stubEnv("SNAPCAP_TEST_CHROMIUM", import.meta.dirname);
  expect(findChromium).toThrow("is no program");
});
