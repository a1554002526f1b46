import { type DataStore, SnapcapError } from "@snapcap/core";
import { importLate, Mutex, SharedTask, untilAborted } from "@snapcap/core/internal";
import {
  type Account,
  type CookieSet,
  callHeaders,
  readJar,
  StoredJar,
  type Transport,
} from "@snapcap/transport";
import { askHolder } from "./ask-holder.ts";
import type { Grant, Ownership } from "./handshake.ts";
import { storeImport } from "./import-session.ts";
import { type MintContext, mintOnce } from "./mint-once.ts";
import { type Credentials, type SignIn, usernameIn } from "./options.ts";
import { RefusalBackoff } from "./refusal-backoff.ts";
import { verifyAndStore } from "./verified-import.ts";

/** How often a mint starts over because another process changed the session under it. */
const MAX_ROUNDS = 5;

/** Who asked for a mint: `authenticate()`, `refreshAuthToken()`, or a call that needs a bearer. */
export type Purpose = "authenticate" | "refresh" | "call";

/** What a minter works with. */
export interface MinterParts {
  transport: Transport;
  store: DataStore;
  credentials: Credentials | undefined;
  signIn: SignIn | undefined;
}

/** Which account a client last had a bearer for, and in which tenure of the store. */
interface Held {
  userId: string;
  tenure: string | undefined;
}

interface Mint {
  task: SharedTask<void>;
  /** An import clears it. After that, only a call that needs a bearer may join this mint. */
  purpose: Purpose | undefined;
  /** Set when it verifies an import. Nobody joins it, since a failure concerns only its caller. */
  isPrivate?: boolean;
}

/** Holds the bearer and its account. Mints go one at a time, shared by everyone who waits. */
export class Minter {
  /** The current bearer. A 401 is matched to it by identity, since a mint may repeat a token. */
  grant: Grant | undefined;
  /** Kept when the bearer expires, and cleared when the session ends. */
  account: Account | undefined;
  /** Counts ended sessions, so that work begun in one is never finished in the next. */
  generation = 0;
  everGranted = false;
  waitingForHolder = false;
  readonly headers: Record<string, string>;
  readonly endListeners: Set<(reason?: SnapcapError) => void> = new Set();
  readonly #parts: MinterParts;
  /** The account that calls are made for. Only `authenticate()` and `logout()` let that change. */
  #held: Held | undefined;
  /** The mint under way, and those that wait their turn behind it. */
  #mints: Mint[] = [];
  readonly #mutex = new Mutex();
  readonly #trialJar: StoredJar;
  readonly #refusals = new RefusalBackoff();

  constructor(parts: MinterParts) {
    this.#parts = parts;
    this.#trialJar = new StoredJar(parts.store);
    this.headers = callHeaders(parts.transport.browser.userAgent);
  }

  /** Whether a mint is under way, other than one that only renews a bearer. */
  get busy(): boolean {
    return this.#mints.some(
      ({ task, purpose }) => task.open && (!this.grant || purpose === "authenticate"),
    );
  }

  /** Joins a mint that serves this purpose, or starts one. */
  async mint(purpose: Purpose, signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    const underWay = this.#mints.find(
      (mint) =>
        mint.task.open && !mint.isPrivate && (purpose === "call" || mint.purpose === purpose),
    );
    const mint = underWay ?? this.#start(purpose, (shared) => this.#obtain(purpose, shared));
    await this.#waitFor(mint, signal);
  }

  /** Mints from an import that is not stored yet, and stores it if that succeeds. */
  async verify(set: CookieSet, signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    const mint = this.#start("authenticate", (shared) =>
      verifyAndStore(this.#context("authenticate", shared), set),
    );
    mint.isPrivate = true;
    await this.#waitFor(mint, signal);
  }

  /** Mints under way have read the jar already, so a later `authenticate()` must not join them. */
  jarChanged(): void {
    for (const mint of this.#mints) mint.purpose = undefined;
  }

  /** Forgets the session and aborts its mints. `cleanUp` runs after them and before any new one. */
  end(cleanUp: () => Promise<void>): Promise<void> {
    for (const { task } of this.#mints) task.abort(sessionEnded());
    this.#held = undefined;
    this.#forget();
    return this.#mutex.take(() => this.#trialJar.forget().then(cleanUp));
  }

  /** Ends the session and throws, if it has left the store. */
  async check(signal: AbortSignal | undefined): Promise<void> {
    const [held, generation] = [this.#held, this.generation];
    if (!held) return;
    const left = hasLeft(await untilAborted(readJar(this.#parts.store), signal), held);
    if (!left) return;
    if (this.account && this.generation === generation) this.#forget(left);
    throw left;
  }

  #forget(reason?: SnapcapError): void {
    this.grant = undefined;
    this.account = undefined;
    this.generation++;
    for (const listener of [...this.endListeners]) listener(reason);
  }

  /** Runs `obtain` once the earlier mints have finished, and keeps the grant that it gives. */
  #start(purpose: Purpose, obtain: (signal: AbortSignal) => Promise<Grant>): Mint {
    const run = async (signal: AbortSignal): Promise<void> => {
      const grant = await obtain(signal);
      signal.throwIfAborted();
      this.#follow({ owner: grant.account, tenure: grant.tenure }, purpose);
      this.#held = { userId: grant.account.userId, tenure: grant.tenure };
      this.#refusals.clear();
      this.grant = grant;
      this.account = grant.account;
      this.everGranted = true;
    };
    const mint = { purpose, task: new SharedTask((signal) => this.#mutex.take(() => run(signal))) };
    this.#mints.push(mint);
    return mint;
  }

  async #waitFor({ task }: Mint, signal: AbortSignal | undefined): Promise<void> {
    try {
      await task.join(signal);
    } finally {
      this.#mints = this.#mints.filter((mint) => mint.task.open);
    }
  }

  /** Ends a session that has left the store. Only `authenticate()` may go on as another account. */
  #follow(stored: Ownership | undefined, purpose: Purpose): void {
    const left = this.#held && hasLeft(stored, this.#held);
    if (left && this.account) this.#forget(left);
    if (left?.reason !== "account_changed" || purpose === "authenticate") return;
    throw new SnapcapError("wrong_account", left.message, { reason: left.reason });
  }

  #context(purpose: Purpose, signal: AbortSignal): MintContext {
    const { transport, store, credentials } = this.#parts;
    return {
      transport,
      store,
      trialJar: this.#trialJar,
      refusals: purpose === "call" ? this.#refusals : undefined,
      signal,
      headers: this.headers,
      username: usernameIn(credentials),
    };
  }

  /** Mints from what the store holds now, and lets the holder sign in once if that fails. */
  async #obtain(purpose: Purpose, signal: AbortSignal, maySignIn = true): Promise<Grant> {
    const { transport } = this.#parts;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      signal.throwIfAborted();
      const record = await transport.jar.load();
      this.#follow(record, purpose);
      const result = await mintOnce(this.#context(purpose, signal), record);
      if (result.type === "granted") return result.grant;
      if (result.type === "import_discarded") {
        // A bad import, perhaps by another process, must not fail a running program's call.
        if (purpose !== "call" || !this.account) throw result.error;
        transport.report(result.error);
      }
      if (result.type === "signed_out") {
        signal.throwIfAborted();
        this.grant = undefined;
        const hasSignedIn = purpose === "authenticate" && maySignIn && (await this.#signIn(signal));
        if (!hasSignedIn) throw result.error;
        return this.#obtain(purpose, signal, false);
      }
    }
    throw new SnapcapError(
      "store",
      "The stored session changed under every try to use it. Check what else writes to this store.",
    );
  }

  async #signIn(signal: AbortSignal): Promise<boolean> {
    const { transport, store, credentials, signIn } = this.#parts;
    if (!signIn) return false;
    this.waitingForHolder = true;
    const context = {
      credentials,
      browser: transport.browser,
      emulator: transport.emulator,
      signal,
    };
    const input = await askHolder(signIn, context).finally(() => {
      this.waitingForHolder = false;
    });
    if (input !== undefined) {
      const { readImport } = await importLate(() => import("./session-file/read-import.ts"));
      await storeImport(store, readImport(input).set, { signal });
    }
    return input !== undefined;
  }
}

/** The error for work that was under way when the session ended. */
export function sessionEnded(): SnapcapError {
  return new SnapcapError(
    "sign_in_required",
    "The session ended before this was done. Import a session or sign in, then try again.",
  );
}

/** The error to end with, unless the store still has the session that is held. */
function hasLeft(stored: Ownership | undefined, held: Held): SnapcapError | undefined {
  // An earlier release drops the tenure when it writes, so only a different one counts.
  const { owner, tenure = held.tenure } = stored ?? {};
  if (owner?.userId === held.userId && tenure === held.tenure) return undefined;
  const isTakenOver = owner && owner.userId !== held.userId;
  const message = isTakenOver
    ? "The store now holds another account's session. Call authenticate() to go on as that account."
    : "The session has left the store, as by a logout or an erase. Import a session or sign in.";
  const reason = isTakenOver ? "account_changed" : "session_gone";
  return new SnapcapError("sign_in_required", message, { reason });
}
