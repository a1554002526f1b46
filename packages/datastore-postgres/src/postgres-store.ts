import { hash } from "node:crypto";
import { type Change, type DataStore, SnapcapError } from "@snapcap/core";
import {
  assertKey,
  assertValue,
  parseTimeout,
  type ServerStoreOptions,
  updateBySwap,
} from "@snapcap/datastore/backend";
import type { Pool, QueryResult } from "pg";
import { survivePoolErrors } from "./connection.ts";
import { withSchema } from "./schema.ts";
import { DELETE, LIST, SELECT, swap, UPSERT } from "./statements.ts";

// At up to three bytes for each character, an id this long still fits an index row.
const MAX_TENANT_LENGTH = 512;

/** Keeps values in the table `snapcap_store`. The pool stays the caller's to end. */
export class PostgresDataStore implements DataStore {
  readonly #pool: Pool;
  readonly #tenantId: string;
  readonly #timeoutMs: number;

  /** Does no I/O. The first call on a pool makes or migrates the table. */
  constructor(pool: Pool, tenantId: string, options?: ServerStoreOptions) {
    if (typeof pool?.connect !== "function" || typeof pool.totalCount !== "number") {
      throw new SnapcapError("config", "pool must be a pg Pool. Pass new pg.Pool(settings).");
    }
    assertKey(tenantId, "tenantId");
    if (tenantId === "" || tenantId.length > MAX_TENANT_LENGTH) {
      const message = `tenantId must name one account in 1 to ${MAX_TENANT_LENGTH} characters.`;
      throw new SnapcapError("config", message);
    }
    this.#pool = pool;
    this.#tenantId = tenantId;
    this.#timeoutMs = parseTimeout(options);
    survivePoolErrors(pool);
  }

  /** The key's value, or `undefined`, in one round trip. */
  async get(key: string): Promise<Uint8Array | undefined> {
    const [row] = (await this.#run<{ value: string }>(SELECT, this.#address(key))).rows;
    return row && new Uint8Array(Buffer.from(row.value, "base64"));
  }

  /** Resolves once the value is committed, after one round trip. */
  async set(key: string, value: Uint8Array): Promise<void> {
    const address = this.#address(key);
    assertValue(value);
    await this.#run(UPSERT, [...address, key, Buffer.from(value)]);
  }

  /** Removes the key, if it is there. */
  async delete(key: string): Promise<void> {
    await this.#run(DELETE, this.#address(key));
  }

  /** This tenant's keys that start with `prefix`. */
  async keys(prefix = ""): Promise<string[]> {
    assertKey(prefix, "prefix");
    const { rows } = await this.#run<{ key: string }>(LIST, [this.#tenantId, prefix]);
    return rows.map(({ key }) => key);
  }

  /** Changes a key atomically. It holds no connection or lock while `change` runs. */
  update(key: string, change: Change): Promise<void> {
    return updateBySwap(this, key, change, async (expected, next) => {
      const [text, ...values] = swap(key, expected, next);
      return (await this.#run(text, [...this.#address(key), ...values])).rowCount === 1;
    });
  }

  #address(key: string): unknown[] {
    assertKey(key);
    return [this.#tenantId, hash("sha256", key, "buffer")];
  }

  #run<R extends object>(text: string, values: unknown[]): Promise<QueryResult<R>> {
    return withSchema(this.#pool, this.#timeoutMs, (client) => client.query<R>(text, values));
  }
}
