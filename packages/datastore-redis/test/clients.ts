import { randomUUID } from "node:crypto";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";

/** A client that is closed when the test ends. */
export function connect(url, options = {}) {
  const redis = new Redis(url, options).on("error", () => {});
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** The server may be a contributor's own, and hold earlier runs' keys. */
export const unique = () => `test-${randomUUID()}`;
export const bytes = (text) => new TextEncoder().encode(text);
export const count = (current) => bytes(`${Number(Buffer.from(current ?? "0")) + 1}`);
/** For tests that are not about time-outs, on a machine that may be loaded. */
export const PATIENT = { timeoutMs: 50_000 };
