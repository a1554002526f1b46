import { randomUUID } from "node:crypto";
import { type DataStore, isSnapcapError, SnapcapError } from "@snapcap/core";
import {
  type Account,
  type CookieSet,
  type JarRecord,
  type StoredJar,
  updateJar,
} from "@snapcap/transport";
import { assertOwner, type Grant, type Handshake, shakeHands } from "./handshake.ts";
import type { Refusals } from "./refusals.ts";
import { HOW_TO_EXPORT, liveSession } from "./session-cookie.ts";

/** How often a mint starts over because another process changed the session under it. */
const MAX_ROUNDS = 5;

/** What a mint needs beside the handshake's own. */
export interface Establishing extends Handshake {
  store: DataStore;
  /** Tries pending imports. It outlives a mint, and with it a rotation that could not be stored. */
  trialJar: StoredJar;
  /** Spares the service a session that it keeps refusing. Absent when the caller asked to mint. */
  refusals: Refusals | undefined;
  /** Told whose the store is, before any request. It throws if that will not do. */
  onOwner(owner: Account): void;
  /** Told of a pending import that was discarded. If it returns, the stored session is tried. */
  onDiscarded(error: SnapcapError): void;
}

/** Reads the jar again, and mints from its pending import if it has one, or else from its session. */
export async function establish(context: Establishing): Promise<Grant> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    context.signal.throwIfAborted();
    const record = await context.transport.jar.load();
    if (record?.owner) context.onOwner(record.owner);
    const grant = record?.pending
      ? await fromPending(context, record, record.pending)
      : await fromStored(context, record);
    if (grant) return grant;
  }
  throw new SnapcapError(
    "store",
    "The stored session changed under every try to use it. Check what else writes to this store.",
  );
}

async function fromStored(
  context: Establishing,
  record: JarRecord | undefined,
): Promise<Grant | undefined> {
  const { jar } = context.transport;
  const sent = liveSession(record?.cookies);
  if (!record || sent === undefined) {
    const cause = record?.owner ? "The stored session has ended" : "The store holds no session";
    throw new SnapcapError("sign_in_required", `${cause}. ${HOW_TO_EXPORT}`);
  }

  await context.refusals?.repeat(sent);
  let grant: Grant;
  try {
    grant = await shakeHands(context, jar, record.owner, record.owner !== undefined);
  } catch (error) {
    if (!isSnapcapError(error, "sign_in_required")) throw error;
    // Another process may have rotated the cookie, or imported a new one, while ours was on its way.
    const ours = liveSession(jar.cookies);
    const now = await jar.load();
    const stored = liveSession(now?.cookies);
    if (now?.pending || (stored !== undefined && stored !== sent && stored !== ours))
      return undefined;
    context.refusals?.add(ours, error);
    throw error;
  }
  await jar.flush();
  return grant.account === record.owner ? grant : claim(context, record, grant);
}

async function fromPending(
  context: Establishing,
  record: JarRecord,
  pending: CookieSet,
): Promise<Grant | undefined> {
  const jar = context.trialJar;
  jar.adopt(pending);
  try {
    const grant = await shakeHands(context, jar, record.owner, false);
    await jar.flush();
    return await claim(context, pending, grant);
  } catch (error) {
    // An outage says nothing about the import, so it stays pending.
    if (!isSnapcapError(error) || !["sign_in_required", "wrong_account"].includes(error.code))
      throw error;
    const sent = liveSession(jar.cookies);
    const isRotated = (set: CookieSet): boolean => liveSession(set.cookies) !== sent;
    const left = await updateJar(context.store, (stored) =>
      stored?.pending && stored.pending.id === pending.id && !isRotated(stored.pending)
        ? { ...stored, pending: undefined }
        : stored,
    );
    const isTakenOver = left?.id === pending.id || left?.pending?.id === pending.id;
    if (!isTakenOver) context.onDiscarded(error);
    return undefined;
  }
}

/** Makes `set` the store's session and the grant's account its owner, unless `set` has gone. */
async function claim(
  { store, transport, signal }: Establishing,
  set: CookieSet,
  grant: Grant,
): Promise<Grant | undefined> {
  signal.throwIfAborted();
  const id = set.id ?? randomUUID();
  const record = await updateJar(store, (stored) => {
    const current = [stored, stored?.pending].find((held) => held && held.id === set.id);
    if (!stored || !current) return stored;
    assertOwner(stored.owner, grant.account.userId);
    const owner = { ...stored.owner, ...grant.account };
    return {
      id,
      cookies: current.cookies,
      owner,
      pending: current === stored ? stored.pending : undefined,
    };
  });
  if (record?.id !== id || !record.owner) return undefined;
  transport.jar.adopt(record);
  return { bearer: grant.bearer, account: record.owner };
}
