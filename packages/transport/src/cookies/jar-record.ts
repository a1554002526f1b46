import { type DataStore, SnapcapError, type UserId } from "@snapcap/core";
import { readKey, readRecord, updateKey } from "@snapcap/core/internal";
import * as z from "zod";
import { type Cookie, LATEST_EXPIRY } from "./cookie.ts";

/** The store's key for the cookies, the pending import and the owner. */
export const JAR_KEY = "cookie_jar";
const FORMAT = 1;
/** How every value that `EncryptedDataStore` writes begins. */
const SEALED = "SCE";

/** One import's cookies, as they have been rotated since. */
export interface CookieSet {
  /** Tells one import from the next. A jar that no import of ours made has none. */
  id?: string | undefined;
  cookies: readonly Cookie[];
}

/** The account that a store belongs to. */
export interface Account {
  userId: UserId;
  username?: string | undefined;
  displayName?: string | undefined;
}

/** What `cookie_jar` holds. */
export interface JarRecord extends CookieSet {
  owner?: Account | undefined;
  /** Made when a store gets its owner. Imports keep it, so a new one shows a logout in between. */
  tenure?: string | undefined;
  /** The user agent with which a bearer token was last obtained. */
  userAgent?: string | undefined;
  /** An import that replaces the current cookies once it has yielded a token for the same owner. */
  pending?: CookieSet | undefined;
}

const cookie = z
  .object({
    key: z.string().default(""),
    value: z.string().default(""),
    domain: z.string(),
    path: z.string().nullish(),
    hostOnly: z.boolean().nullish(),
    secure: z.boolean().default(false),
    httpOnly: z.boolean().default(false),
    expires: z.string().nullish(),
    maxAge: z.union([z.number(), z.string()]).nullish(),
    creation: z.string().nullish(),
    sameSite: z.string().nullish(),
  })
  .transform(({ maxAge, creation, ...stored }): Cookie => {
    // tough-cookie keeps Max-Age as it came, counted from `creation`, and "Infinity" for no end.
    const byAge = Date.parse(creation ?? "") + Number(maxAge ?? Number.NaN) * 1000;
    const end = Number.isNaN(byAge) ? Date.parse(stored.expires ?? "") : byAge;
    return {
      key: stored.key,
      value: stored.value,
      domain: stored.domain,
      path: stored.path ?? "/",
      hostOnly: stored.hostOnly === true,
      secure: stored.secure,
      httpOnly: stored.httpOnly,
      expires: end <= LATEST_EXPIRY ? Math.max(end, 0) : undefined,
      sameSite: stored.sameSite ?? undefined,
    };
  });
const text = z.string().optional();
const stored = z.object({
  cookies: z.array(cookie),
  snapcap: z
    .object({
      format: z.literal(FORMAT),
      id: text,
      owner: z.object({ userId: z.string(), username: text, displayName: text }).optional(),
      tenure: text,
      userAgent: text,
      pending: z.object({ id: text, cookies: z.array(cookie) }).optional(),
    })
    .optional(),
});

/** The jar as tough-cookie's JSON, which any of its versions can open. */
export function toToughJson(cookies: readonly Cookie[]): object {
  return {
    version: "tough-cookie@6.0.0",
    storeType: "MemoryCookieStore",
    rejectPublicSuffixes: true,
    cookies: cookies.map(cookieJson),
  };
}

function cookieJson({ expires, ...rest }: Cookie): object {
  return { ...rest, expires: expires === undefined ? undefined : new Date(expires).toISOString() };
}

function encode({ id, cookies, owner, tenure, userAgent, pending }: JarRecord): Uint8Array {
  const waiting = pending && { id: pending.id, cookies: pending.cookies.map(cookieJson) };
  const snapcap = { format: FORMAT, id, owner, tenure, userAgent, pending: waiting };
  return new TextEncoder().encode(JSON.stringify({ ...toToughJson(cookies), snapcap }));
}

function decode(bytes: Uint8Array): JarRecord {
  // Say that it is encrypted: told that it is damaged, a user might delete a good session.
  if (String.fromCharCode(...bytes.subarray(0, SEALED.length)) === SEALED) {
    throw new SnapcapError(
      "store",
      `The stored session ("${JAR_KEY}") is encrypted. Open the store with the key that wrote it: ` +
        "through EncryptedDataStore, or in SNAPCAP_STORE_KEY for snapcap's own programs.",
    );
  }
  const format = { version: FORMAT, versionAt: ["snapcap", "format"], schema: stored };
  const { record, problem } = readRecord(bytes, format);
  if (record) {
    const { id, owner, tenure, userAgent, pending } = record.snapcap ?? {};
    return { id, cookies: record.cookies, owner, tenure, userAgent, pending };
  }
  if (problem === "newer") {
    const message = `The stored session ("${JAR_KEY}") was written by a newer snapcap. Upgrade to open it.`;
    throw new SnapcapError("store", message);
  }
  throw new SnapcapError(
    "store",
    `The stored session ("${JAR_KEY}") is damaged. Delete that key, as logout(true) does, ` +
      "then import a session again.",
    { reason: "session_damaged" },
  );
}

/** Reads the store's record, if it has one. */
export async function readJar(store: DataStore): Promise<JarRecord | undefined> {
  const bytes = await readKey(store, JAR_KEY);
  return bytes && decode(bytes);
}

/**
 * Changes the record, atomically where the store can, and resolves to what it then holds. `change`
 * may run more than once; if it returns its argument, nothing is written.
 */
export async function updateJar(
  store: DataStore,
  change: (record: JarRecord | undefined) => JarRecord | undefined,
): Promise<JarRecord | undefined> {
  let next: JarRecord | undefined;
  await updateKey(store, JAR_KEY, (bytes) => {
    const record = bytes && decode(bytes);
    next = change(record);
    return next === record ? bytes : next && encode(next);
  });
  return next;
}
