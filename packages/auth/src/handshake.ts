import { randomUUID } from "node:crypto";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import {
  type Account,
  cookiesFor,
  failureOf,
  type JarRecord,
  type StoredJar,
  type Transport,
  WEB_ORIGIN,
} from "@snapcap/transport";
import { MINT_URL, readMintReply } from "./mint-reply.ts";
import { readWhoAmI, whoAmIRequest } from "./who-am-i.ts";

const SEED_URL = "https://www.snapchat.com/web";

/** What the steps of one mint share. */
export interface Handshake {
  transport: Transport;
  /** The headers that every call carries, from `callHeaders`. */
  headers: Record<string, string>;
  /** The username that the session must have, if the caller gave one. */
  username: string | undefined;
  signal: AbortSignal;
}

/** Whose a store is, and since which sign-in. */
export type Ownership = Pick<JarRecord, "owner" | "tenure">;

/** A bearer, and the account that it acts as. */
export interface Grant {
  bearer: string;
  account: Account;
  /** That of the stored record, once the grant's session is in it. */
  tenure?: string | undefined;
}

/**
 * Trades a jar's cookies for a bearer and its account. `owner` is the store's account.
 * `hasMinted` says that these cookies gave that account a bearer before, so one request is enough.
 */
export async function runHandshake(
  context: Handshake,
  jar: StoredJar,
  owner: Account | undefined,
  hasMinted: boolean,
): Promise<Grant> {
  const { transport, headers, signal } = context;
  const reply = await transport.send({
    method: "POST",
    url: MINT_URL,
    // Asks for the account's id, which comes back in the header of the same name.
    headers: { ...headers, scuid: "1" },
    jar,
    signal,
    retry: true,
    storedCookiesOnly: true,
  });
  const { bearer, userId = hasMinted ? owner?.userId : undefined } = readMintReply(reply);
  if (userId) assertOwner(owner, userId);
  await seedCookies(context, jar);

  const isKnown = hasMinted && owner?.username !== undefined && hasName(owner, context.username);
  const account = isKnown ? owner : await identify(context, jar, bearer, userId);
  assertOwner(owner, account.userId);
  if (!hasName(account, context.username)) {
    throw new SnapcapError(
      "wrong_account",
      `The session belongs to ${quote(account.username ?? account.userId)}, not to ` +
        "credentials.username. Import the right account's session, or correct the name.",
    );
  }
  return { bearer, account };
}

/** The owner and tenure of a record that passes to this account. It throws if another has it. */
export function ownedBy(stored: JarRecord | undefined, account: Account): Ownership {
  assertOwner(stored?.owner, account.userId);
  const tenure = stored?.owner ? stored.tenure : randomUUID();
  return { owner: { ...stored?.owner, ...account }, tenure };
}

/** Throws `wrong_account` unless the store has no owner yet or belongs to that account. */
function assertOwner(owner: Account | undefined, userId: string): void {
  if (!owner || owner.userId === userId) return;
  throw new SnapcapError(
    "wrong_account",
    `The session is of another account than ${quote(owner.username ?? owner.userId)}, to whom ` +
      "this store belongs. Use one store for each account, or log out first.",
  );
}

function hasName(account: Account, username: string | undefined): boolean {
  return username === undefined || account.username?.toLowerCase() === username.toLowerCase();
}

/** Calls get 401 without the cookies that the web app's page sets. */
async function seedCookies({ transport, signal }: Handshake, jar: StoredJar): Promise<void> {
  const held = cookiesFor(jar.cookies, new URL(WEB_ORIGIN), Date.now());
  if (held.some(({ key }) => key === "sc-a-nonce")) return;
  const reply = await transport.send({ method: "GET", url: SEED_URL, jar, signal, retry: true });
  if (reply.status >= 400) throw failureOf(SEED_URL, reply);
}

async function identify(
  { transport, headers, username, signal }: Handshake,
  jar: StoredJar,
  bearer: string,
  userId: string | undefined,
): Promise<Account> {
  try {
    const authorize = (): string => `Bearer ${bearer}`;
    return readWhoAmI(await transport.send({ ...whoAmIRequest(headers), authorize, jar, signal }));
  } catch (error) {
    // With the id known and no name to check, the names can wait for the next mint.
    const isOptional = userId !== undefined && username === undefined && !signal.aborted;
    if (!isOptional || isSnapcapError(error, "sign_in_required")) throw error;
    transport.report(error);
    return { userId };
  }
}
