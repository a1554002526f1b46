import { type DataStore, SnapcapError } from "@snapcap/core";
import { type RecordFormat, readKey, readRecord, updateKey } from "@snapcap/core/internal";
import { cleanUserAgent } from "@snapcap/native/internal";
import * as z from "zod";

/** Where the command keeps what it remembers. */
export const SETTINGS_KEY = "local_snapcap:cli";
const VERSION = 1;
const settings = z.looseObject({
  version: z.literal(VERSION),
  userAgent: z.string().refine((text) => cleanUserAgent(text) !== undefined),
});

/** The user agent of the last import that succeeded. */
export async function rememberedUserAgent(store: DataStore): Promise<string | undefined> {
  return decode(await readKey(store, SETTINGS_KEY))?.userAgent;
}

/** Stores the user agent, and keeps any other setting. */
export function rememberUserAgent(store: DataStore, userAgent: string): Promise<void> {
  return updateKey(store, SETTINGS_KEY, (bytes) =>
    Buffer.from(JSON.stringify({ ...decode(bytes), version: VERSION, userAgent })),
  );
}

function decode(bytes: Uint8Array | undefined): z.infer<typeof settings> | undefined {
  return decodeRecord(SETTINGS_KEY, bytes, { version: VERSION, schema: settings });
}

/** One of the command's own records. A damaged one counts as none, since each can be made again. */
export function decodeRecord<T>(
  key: string,
  bytes: Uint8Array | undefined,
  format: RecordFormat<T>,
): T | undefined {
  if (!bytes) return undefined;
  const { record, problem } = readRecord(bytes, format);
  if (problem !== "newer") return record;
  throw new SnapcapError(
    "store",
    `The store's "${key}" is from a newer snapcap. Upgrade to open it.`,
  );
}
