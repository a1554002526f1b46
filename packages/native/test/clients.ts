import { startEmulator } from "@snapcap/emulator";
import { afterAll, beforeEach } from "vitest";
import { MemoryDataStore, SnapcapClient } from "../src/index.ts";

/** An emulator for this file's tests, and a way to start `sample_a`'s programs on it. */
export async function useEmulator() {
  const service = await startEmulator();
  afterAll(() => service.close());
  beforeEach(() => service.reset());

  async function start({ dataStore = new MemoryDataStore(), ...options } = {}) {
    const errors = [];
    const own = { browser: { userAgent: "Sample/1.0" }, onError: (error) => errors.push(error) };
    const client = new SnapcapClient({ ...own, ...options, dataStore, emulator: service.url });
    await client.importSession(service.session("sample_a"));
    return { client, dataStore, errors };
  }
  return { service, start };
}

/** One poll's events, each as a line such as `friend:removed sample_b`. */
export async function poll(client, options = {}) {
  const lines = [];
  for await (const event of client.watch({ once: true, ...options })) lines.push(line(event));
  return lines;
}

export function line({ type, user, payload }) {
  return [type, type === "message" ? payload.cleartextBody : user?.username]
    .filter(Boolean)
    .join(" ");
}
