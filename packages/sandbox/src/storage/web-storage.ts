import type { Realm } from "../realm/realm.ts";
import { QUOTA_CHARS, type StorageArea } from "./storage-area.ts";

const areas = new WeakMap<object, StorageArea>();

/** Gives a realm its own `Storage` class, and one instance for each area. */
export function installWebStorage(realm: Realm, named: Record<string, StorageArea>): void {
  realm.define("Storage", () => makeStorageClass(realm));
  for (const [name, area] of Object.entries(named)) {
    realm.define(name, () => {
      const storage = withNamedItems(realm, area);
      areas.set(storage, area);
      return storage;
    });
  }
}

function makeStorageClass(realm: Realm): object {
  const areaOf = (storage: object, given = 0, needed = 0): StorageArea => {
    const area = areas.get(storage);
    if (!area) throw new realm.js.TypeError("Illegal invocation");
    if (given < needed) throw new realm.js.TypeError(`${needed} arguments are required.`);
    return area;
  };

  class Storage {
    constructor() {
      throw new realm.js.TypeError("Illegal constructor");
    }

    get length(): number {
      return areaOf(this).keys.length;
    }

    key(...args: [number]): string | null {
      return areaOf(this, args.length, 1).keys[args[0] >>> 0] ?? null;
    }

    getItem(...args: [string]): string | null {
      return areaOf(this, args.length, 1).get(`${args[0]}`) ?? null;
    }

    setItem(...args: [string, string]): void {
      store(realm, areaOf(this, args.length, 2), `${args[0]}`, `${args[1]}`);
    }

    removeItem(...args: [string]): void {
      writable(realm, areaOf(this, args.length, 1)).delete(`${args[0]}`);
    }

    clear(): void {
      const area = writable(realm, areaOf(this));
      for (const key of area.keys) area.delete(key);
    }

    get [Symbol.toStringTag](): string {
      return "Storage";
    }
  }
  Object.setPrototypeOf(Storage.prototype, realm.js.Object.prototype);
  return Storage;
}

/** `storage.name` is an item too, except where the class has a member of that name. */
function withNamedItems(realm: Realm, area: StorageArea): object {
  const target: object = Object.create(realm.own<{ prototype: object }>("Storage").prototype);
  const item = (key: string | symbol): string | undefined =>
    typeof key === "string" && !(key in target) ? area.get(key) : undefined;

  return new Proxy(target, {
    get: (_, key, receiver) => item(key) ?? Reflect.get(target, key, receiver),
    has: (_, key) => key in target || item(key) !== undefined,
    ownKeys: () => [...area.keys, ...Object.getOwnPropertySymbols(target)],
    getOwnPropertyDescriptor(_, key) {
      const value = typeof key === "string" ? area.get(key) : undefined;
      if (value === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
      return { value, writable: true, enumerable: true, configurable: true };
    },
    set(_, key, value) {
      if (typeof key === "symbol") return Reflect.set(target, key, value);
      return store(realm, area, key, `${value}`);
    },
    defineProperty(_, key, descriptor) {
      if (typeof key === "symbol") return Reflect.defineProperty(target, key, descriptor);
      return "value" in descriptor && store(realm, area, key, `${descriptor.value}`);
    },
    deleteProperty(_, key) {
      if (item(key) !== undefined) writable(realm, area).delete(key as string);
      return Reflect.deleteProperty(target, key);
    },
    preventExtensions: () => false,
  });
}

function store(realm: Realm, area: StorageArea, key: string, value: string): true {
  if (writable(realm, area).set(key, value)) return true;
  const message = `The storage holds at most ${QUOTA_CHARS} characters. Remove something first.`;
  throw realm.exception("QuotaExceededError", message);
}

function writable(realm: Realm, area: StorageArea): StorageArea {
  if (realm.signal.aborted) throw realm.exception("InvalidStateError", "The sandbox is closed.");
  return area;
}
