import { MemoryDataStore } from "@snapcap/datastore";
import { onTestFinished } from "vitest";
import { Sandbox } from "../src/index.ts";

export const url = "https://www.snapchat.com/web";
export const userAgent = "Mozilla/5.0 (X11; Linux x86_64) Chrome/147.0.0.0 Safari/537.36";

/** A backend with nothing but the three methods. `inner` is there for the test to look into. */
export function plainStore(inner = new MemoryDataStore()) {
  return {
    inner,
    get: (key) => inner.get(key),
    set: (key, value) => inner.set(key, value),
    delete: (key) => inner.delete(key),
  };
}

/** A sandbox that closes with the test. `errors` gets what it reports. */
export async function open(options = {}) {
  const errors = [];
  const dataStore = options.dataStore ?? plainStore();
  const onError = (error) => errors.push(error);
  const sandbox = await Sandbox.create({ url, userAgent, onError, ...options, dataStore });
  onTestFinished(() => sandbox.close().catch(() => {}));
  return { sandbox, dataStore, errors, run: (script, ...args) => runIn(sandbox, script, ...args) };
}

/** Runs a function's source in a sandbox, and brings its result out as JSON. */
async function runIn(sandbox, script, ...args) {
  const result = await sandbox.run(`(${script})(...${JSON.stringify(args)})`);
  return result === undefined ? undefined : JSON.parse(JSON.stringify(result));
}

export const bytes = (text) => new TextEncoder().encode(text);
export const text = (value) => value && new TextDecoder().decode(value);
