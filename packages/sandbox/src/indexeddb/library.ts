// fake-indexeddb, evaluated inside a realm: its classes, errors and results are then that realm's.
// The types name the insides that persistence relies on; the tests fail if a release moves them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { cloneInto } from "../realm/clone.ts";
import type { Realm } from "../realm/realm.ts";

/** Where a store or an index finds a value's key. */
export type KeyPath = string | string[];

/** One key and its value. The library never changes a stored one. */
export interface RawRecord {
  key: unknown;
  value: unknown;
}

/** An object store's records. */
export interface RawRecords {
  get(key: unknown): RawRecord | undefined;
  put(record: RawRecord, noOverwrite?: boolean): RawRecord | undefined;
  delete(key: unknown): RawRecord[];
  clear(): RawRecord[];
}

interface RawIndex {
  name: string;
  keyPath: KeyPath;
  multiEntry: boolean;
  unique: boolean;
  initialized: boolean;
}

/** An object store, behind all its handles. */
export interface RawStore {
  name: string;
  keyPath: KeyPath | null;
  keyGenerator: { num: number } | null;
  records: RawRecords;
  rawIndexes: Map<string, RawIndex>;
  storeRecord(record: RawRecord, noOverwrite: boolean, rollbackLog?: unknown): unknown;
}

/** A database, behind all its connections. */
export interface RawDatabase {
  name: string;
  version: number;
  rawObjectStores: Map<string, RawStore>;
}

/** A transaction. It is finished once committed, or aborted and rolled back. */
export interface RawTransaction {
  mode: string;
  db: { _rawDatabase: RawDatabase };
  _scope: Set<string>;
  _started: boolean;
  _markFinished(): void;
}

/** One realm's copy of the library. */
export interface Library {
  globals: Record<string, unknown> & {
    indexedDB: { _databases: Map<string, RawDatabase> };
    IDBTransaction: { prototype: RawTransaction };
  };
  Database: new (name: string, version: number) => RawDatabase;
  ObjectStore: { prototype: RawStore } & (new (
    database: RawDatabase,
    name: string,
    keyPath: KeyPath | null,
    autoIncrement: boolean,
  ) => RawStore);
  Index: new (
    store: RawStore,
    name: string,
    keyPath: KeyPath,
    multiEntry: boolean,
    unique: boolean,
  ) => RawIndex;
}

const PARAMETERS = "module, exports, require, globalThis, structuredClone, DOMException";
const scripts = new Map<string, Script>();

/** Evaluates the library's CommonJS files in a realm. They are read and compiled once a process. */
export function loadLibrary(realm: Realm): Library {
  const modules = new Map<string, { exports: Record<string, unknown> }>();
  const scope = [
    { setImmediate: (task: () => void) => setImmediate(() => realm.guard(task)) },
    (value: unknown) => cloneInto(realm, value),
    realm.own("DOMException"),
  ];

  function load(path: string): Record<string, unknown> {
    const loaded = modules.get(path);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    modules.set(path, module);
    const sibling = (name: string): unknown => load(join(dirname(path), name));
    const evaluate = realm.evaluate(scriptOf(path)) as (...args: unknown[]) => void;
    evaluate(module, module.exports, sibling, ...scope);
    return module.exports;
  }

  const require = createRequire(import.meta.url);
  const main = require.resolve("fake-indexeddb");
  const inside = (name: string): unknown => load(join(dirname(main), "lib", `${name}.js`));
  return {
    globals: load(main),
    Database: inside("Database"),
    ObjectStore: inside("ObjectStore"),
    Index: inside("Index"),
  } as Library;
}

function scriptOf(filename: string): Script {
  const script =
    scripts.get(filename) ??
    new Script(`(function (${PARAMETERS}) {${readFileSync(filename, "utf8")}\n})`, { filename });
  scripts.set(filename, script);
  return script;
}
