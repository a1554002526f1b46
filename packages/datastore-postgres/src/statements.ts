// The store's SQL. None is a prepared statement, so a transaction pooler can carry them. In all but
// LIST, $1 and $2 are a row's address: its tenant, and the hash of its key.
const WHERE = "WHERE tenant_id = $1 AND key_hash = $2";
const INSERT = `INSERT INTO snapcap_store (tenant_id, key_hash, key, value) VALUES ($1, $2, $3, $4)
  ON CONFLICT (tenant_id, key_hash)`;

// As text, because a pool's `binary` setting, or its own parser for bytea, would change the bytes.
export const SELECT: string = `SELECT encode(value, 'base64') AS value FROM snapcap_store ${WHERE}`;
export const UPSERT: string = `${INSERT} DO UPDATE SET value = excluded.value`;
export const DELETE: string = `DELETE FROM snapcap_store ${WHERE}`;
export const LIST = "SELECT key FROM snapcap_store WHERE tenant_id = $1 AND starts_with(key, $2)";

/** What changes a row only if it still holds `expected`. One of the two values must be given. */
export function swap(
  key: string,
  expected: Uint8Array | undefined,
  next: Uint8Array | undefined,
): [text: string, ...values: unknown[]] {
  const [old, value] = [expected, next].map((bytes) => bytes && Buffer.from(bytes));
  if (!old) return [`${INSERT} DO NOTHING`, key, value];
  if (!value) return [`${DELETE} AND value = $3`, old];
  return [`UPDATE snapcap_store SET value = $4 ${WHERE} AND value = $3`, old, value];
}
