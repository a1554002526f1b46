import { type DataStore, EncryptedDataStore, SnapcapError } from "@snapcap/native";

/** Wraps a store in the encryption that SNAPCAP_STORE_KEY and SNAPCAP_STORE_OLD_KEYS ask for. */
export function encryptionFrom(env: NodeJS.ProcessEnv): (store: DataStore) => DataStore {
  const current = env.SNAPCAP_STORE_KEY?.trim() ?? "";
  const old = env.SNAPCAP_STORE_OLD_KEYS?.match(/[^\s,]+/g) ?? [];
  if (!current && old.length === 0) return (store) => store;
  const key = decodeKey(current, "SNAPCAP_STORE_KEY");
  const oldKeys = old.map((text) => decodeKey(text, "Each of SNAPCAP_STORE_OLD_KEYS"));
  return (store) => new EncryptedDataStore(store, { key, oldKeys });
}

function decodeKey(text: string, name: string): Uint8Array {
  if (/^[0-9a-f]{64}$/i.test(text)) return Buffer.from(text, "hex");
  if (/^[\w+/-]{43}=?$/.test(text)) return Buffer.from(text, "base64");
  const message = `${name} must be 32 bytes in base64 or hex. Make one with: openssl rand -base64 32`;
  throw new SnapcapError("config", message);
}
