import { setTimeout as sleep } from "node:timers/promises";
import { expect, vi } from "vitest";

const WRITERS = 8;
const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 5 });
const count = (current) => Buffer.from(`${Number(Buffer.from(current ?? "0")) + 1}`);

/**
 * Crashes a server under writers and starts it again. It stays away until every writer has been
 * told so, which a call with no bound on its time would never be.
 */
export async function expectToSurviveRestart(server, open) {
  const [written, errors] = [[], []];
  const updates = { resolved: 0, tried: 0 };
  const [succeeded, failed] = [new Set(), new Set()];
  let running = true;

  async function write(id) {
    const store = open({ timeoutMs: 500 });
    for (let i = 0; running; i++) {
      try {
        await store.set(`${id} ${i}`, Buffer.from(`${id} ${i}`));
        written.push(`${id} ${i}`);
        updates.tried++;
        await store.update("count", count);
        updates.resolved++;
        succeeded.add(id);
      } catch (error) {
        errors.push(error);
        failed.add(id);
        await sleep(10);
      }
    }
  }

  const writers = Array.from({ length: WRITERS }, (_, id) => write(id));
  try {
    await until(() => written.length >= 100);
    await server.kill();
    failed.clear();
    await until(() => failed.size === WRITERS);
    succeeded.clear();
    await server.start();
    const before = written.length;
    await until(() => succeeded.size > 0 && written.length >= before + 100);
  } finally {
    running = false;
    await Promise.all(writers);
  }

  const store = open({ timeoutMs: 50_000 });
  expect(errors.filter(({ code }) => code !== "store")).toEqual([]);
  const read = async (key) => Buffer.from((await store.get(key)) ?? "").toString();
  expect(await Promise.all(written.map(read))).toEqual(written);
  const total = Number(await read("count"));
  expect(total).toBeGreaterThanOrEqual(updates.resolved);
  expect(total).toBeLessThanOrEqual(updates.tried);
}
