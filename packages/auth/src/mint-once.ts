import { randomUUID } from "node:crypto";
import { type DataStore, isSnapcapError, SnapcapError } from "@snapcap/core";
import { type CookieSet, type JarRecord, type StoredJar, updateJar } from "@snapcap/transport";
import { type Grant, type Handshake, ownedBy, runHandshake } from "./handshake.ts";
import type { RefusalBackoff } from "./refusal-backoff.ts";
import { HOW_TO_EXPORT, ignoringExpiry, sessionValue } from "./session-cookie.ts";

/** What a mint needs, in addition to what its handshake does. */
export interface MintContext extends Handshake {
  store: DataStore;
  /**
   * The jar for trying pending imports. It is kept between mints, so that a rotated cookie that
   * could not be stored is not lost.
   */
  trialJar: StoredJar;
  /** Slows down retries of a session that the service keeps refusing. Absent for explicit mints. */
  refusals: RefusalBackoff | undefined;
}

/** How one try ended. An outage, which says nothing about the session, is thrown instead. */
export type MintResult =
  | { type: "granted"; grant: Grant }
  /** Another process changed the stored session meanwhile, so the try is worth repeating. */
  | { type: "store_changed" }
  /** The pending import was dead or another account's, and is gone. The stored session is untried. */
  | { type: "import_discarded"; error: SnapcapError }
  /** There is no session, or the service refused it. */
  | { type: "signed_out"; error: SnapcapError };

/** Mints from the record's pending import if it has one, or else from its session. */
export function mintOnce(context: MintContext, record: JarRecord | undefined): Promise<MintResult> {
  return record?.pending
    ? fromPending(context, record, record.pending)
    : fromStored(context, record);
}

async function fromStored(
  context: MintContext,
  record: JarRecord | undefined,
): Promise<MintResult> {
  const { jar, browser } = context.transport;
  const sent = sessionValue(record?.cookies);
  if (!record || sent === undefined) {
    const cause = record?.owner ? "The stored session has ended" : "The store holds no session";
    const error = new SnapcapError("sign_in_required", `${cause}. ${HOW_TO_EXPORT}`);
    return { type: "signed_out", error };
  }
  const recent = await context.refusals?.recent(sent);
  if (recent) return { type: "signed_out", error: recent };

  const usable = ignoringExpiry(record);
  jar.adopt(usable);
  let grant: Grant;
  try {
    grant = await runHandshake(context, jar, record.owner, record.owner !== undefined);
  } catch (error) {
    if (!isSnapcapError(error, "sign_in_required")) throw error;
    // Another process may have rotated the cookie, or imported a new one, while ours was on its way.
    const ours = sessionValue(jar.cookies);
    const now = await jar.load();
    const stored = sessionValue(now?.cookies);
    if (now?.pending || (stored !== undefined && stored !== sent && stored !== ours))
      return { type: "store_changed" };
    context.refusals?.add(ours, error);
    return { type: "signed_out", error };
  }
  await jar.flush();
  const isRecorded =
    usable === record && grant.account === record.owner && record.userAgent === browser.userAgent;
  if (!isRecorded) return claim(context, record, grant);
  return { type: "granted", grant: { ...grant, tenure: record.tenure } };
}

async function fromPending(
  context: MintContext,
  record: JarRecord,
  pending: CookieSet,
): Promise<MintResult> {
  const jar = context.trialJar;
  jar.adopt(ignoringExpiry(pending));
  try {
    const grant = await runHandshake(context, jar, record.owner, false);
    await jar.flush();
    return await claim(context, pending, grant);
  } catch (error) {
    // An outage says nothing about the import, so it stays pending.
    if (!isSnapcapError(error) || !["sign_in_required", "wrong_account"].includes(error.code))
      throw error;
    const sent = sessionValue(jar.cookies);
    const isRotated = (set: CookieSet): boolean => sessionValue(set.cookies) !== sent;
    const left = await updateJar(context.store, (stored) =>
      stored?.pending && stored.pending.id === pending.id && !isRotated(stored.pending)
        ? { ...stored, pending: undefined }
        : stored,
    );
    const isTakenOver = left?.id === pending.id || left?.pending?.id === pending.id;
    return isTakenOver ? { type: "store_changed" } : { type: "import_discarded", error };
  }
}

/** Stores `set` as the session, owned by the grant's account, unless it was replaced meanwhile. */
async function claim(
  { store, transport, signal }: MintContext,
  set: CookieSet,
  grant: Grant,
): Promise<MintResult> {
  signal.throwIfAborted();
  const id = set.id ?? randomUUID();
  const record = await updateJar(store, (stored) => {
    const current = [stored, stored?.pending].find((held) => held && held.id === set.id);
    if (!stored || !current) return stored;
    return {
      id,
      cookies: ignoringExpiry(current).cookies,
      ...ownedBy(stored, grant.account),
      userAgent: transport.browser.userAgent,
      pending: current === stored ? stored.pending : undefined,
    };
  });
  if (record?.id !== id || !record.owner) return { type: "store_changed" };
  transport.jar.adopt(record);
  return {
    type: "granted",
    grant: { bearer: grant.bearer, account: record.owner, tenure: record.tenure },
  };
}
