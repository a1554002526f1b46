import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { findChromium, hasService, startRedis } from "../services.ts";

beforeEach(() => {
  for (const name of ["PATH", "CI"]) vi.stubEnv(name, "");
});
afterEach(() => vi.unstubAllEnvs());

it("says no for a missing server, and how to get it when asked to start one", async () => {
  expect(hasService("redis")).toBe(false);
  await expect(startRedis()).rejects.toThrow(/apt install redis-server/);
});

it("never lets CI skip", () => {
  vi.stubEnv("CI", "true");
  expect(() => hasService("redis")).toThrow("This machine has no redis");
});

it("takes Chromium from its variable, and refuses one that names no program", () => {
  vi.stubEnv("SNAPCAP_TEST_CHROMIUM", process.execPath);
  expect(findChromium()).toBe(process.execPath);
  vi.stubEnv("SNAPCAP_TEST_CHROMIUM", import.meta.dirname);
  expect(findChromium).toThrow("is no program");
});
