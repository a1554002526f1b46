import { expect, test } from "vitest";
import { MemoryDataStore } from "./memory-store.ts";
import { dataStoreChecks } from "./testing.ts";

/** A sound backend with some methods replaced by `breakage(sound, name)`. */
function backend(breakage, rename = (name) => name) {
  const stores = new Map();
  return (name) => {
    const sound = stores.get(rename(name)) ?? new MemoryDataStore();
    stores.set(rename(name), sound);
    const methods = ["get", "set", "delete", "keys", "update"].map((m) => [
      m,
      sound[m].bind(sound),
    ]);
    return { ...Object.fromEntries(methods), ...breakage(sound) };
  };
}

const mapKeys = (map) => (s) => ({
  get: (key) => s.get(map(key)),
  set: (key, value) => s.set(map(key), value),
});
const mapValues = (map) => (s) => ({ set: (key, value) => s.set(key, map(value)) });
const onMap = (map) => ({
  get: async (key) => map.get(key),
  set: async (key, value) => void map.set(key, value),
});
const readThenWrite = (s) => async (key, change) => s.set(key, await change(await s.get(key)));
const inTurns = (run, last = Promise.resolve()) => {
  return (...args) => {
    last = last.then(() => run(...args));
    return last;
  };
};

const BROKEN = [
  ["answers null", /never set/, (s) => ({ get: async (key) => (await s.get(key)) ?? null })],
  ["never overwrites", /set last/, (s) => ({ set: (k, v) => s.update(k, (old) => old ?? v) })],
  ["never deletes", /deletes one/, () => ({ delete: async () => {} })],
  ["drops empty values", /any bytes/, (s) => ({ set: async (k, v) => v.length && s.set(k, v) })],
  ["stores text", /any bytes/, mapValues((v) => Buffer.from(Buffer.from(v).toString()))],
  ["ignores a view's bounds", /any bytes/, mapValues((v) => new Uint8Array(v.buffer))],
  ["knows one realm", /any bytes/, mapValues((v) => (v instanceof Uint8Array ? v : Buffer.of()))],
  ["keeps the caller's array", /no memory/, () => onMap(new Map())],
  ["ignores case", /awkward/, mapKeys((key) => key.toLowerCase())],
  ["normalises keys", /awkward/, mapKeys((key) => key.normalize())],
  ["cuts long keys", /awkward/, mapKeys((key) => key.slice(0, 255))],
  ["replaces slashes", /awkward/, mapKeys((key) => key.replaceAll("/", "_"))],
  ["ends keys at NUL", /NUL/, mapKeys((key) => key.split("\0")[0])],
  ["merges lone surrogates", /NUL/, mapKeys((key) => Buffer.from(key).toString())],
  [
    "lists twice",
    /each key once/,
    (s) => ({ keys: async () => (await s.keys()).flatMap((k) => [k, k]) }),
  ],
  ["takes * for any", /literally/, (s) => ({ keys: (p) => s.keys(p.replace("*", "")) })],
  ["lists one page", /page/, (s) => ({ keys: async () => (await s.keys()).slice(0, 1000) })],
  [
    "cannot delete in update",
    /creates/,
    (s) => ({ update: (key, change) => s.update(key, (old) => change(old) ?? old) }),
  ],
  [
    "writes an unchanged value",
    /writes nothing/,
    (s) => ({ update: (key, change) => s.update(key, (old) => change(old)?.slice()) }),
  ],
  ["swallows errors", /throws/, (s) => ({ update: (k, c) => s.update(k, c).catch(() => {}) })],
  ["reads, then writes", /overlapping changes/, (s) => ({ update: readThenWrite(s) })],
  ["locks out updates only", /undo a set/, (s) => ({ update: inTurns(readThenWrite(s)) })],
  ["locks one handle only", /across handles/, (s) => ({ update: inTurns(readThenWrite(s)) })],
  ["persists nothing", /reopening/, () => onMap(new Map())],
  [
    "caches reads",
    /another handle/,
    (s, seen = new Map()) => ({
      get: (key) => seen.get(key) ?? seen.set(key, s.get(key)).get(key),
    }),
  ],
  [
    "drops a write while it is busy",
    /overlapping writes|two handles/,
    (s, busy = new Set()) => ({
      set: async (key, value) => {
        if (busy.size === 0) await s.set(key, value).then(() => busy.clear(), busy.add(key));
      },
    }),
  ],
];

async function expectCaught(open, pattern) {
  const checks = dataStoreChecks(open).filter(({ name }) => pattern.test(name));
  expect(checks).not.toEqual([]);
  for (const { run } of checks) await expect(run()).rejects.toHaveProperty("code", "ERR_ASSERTION");
}

test.each(BROKEN)("fails a store that %s", (_, pattern, breakage) =>
  expectCaught(backend(breakage), pattern),
);

test("fails a backend whose stores share their data", () =>
  expectCaught(
    backend(
      () => ({}),
      (name) => name.replace(/_b$/, ""),
    ),
    /different names|another store/,
  ));

test("passes the sound backend that the broken ones are made from", async () => {
  const outcomes = dataStoreChecks(backend(() => ({}))).map(({ run }) => run());
  expect(new Set(await Promise.all(outcomes))).toEqual(new Set(["passed"]));
});

test("passes a three-method store, and skips only what it lacks", async () => {
  const open = backend(() => ({ keys: undefined, update: undefined }));
  for (const { name, run } of dataStoreChecks(open)) {
    expect(await run(), name).toBe(/^(keys|update) /.test(name) ? "skipped" : "passed");
  }
});
