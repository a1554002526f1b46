import { type DataStore, isSnapcapError, SharedTask, SnapcapError, Turns } from "@snapcap/core";
import { type Account, callHeaders, StoredJar, type Transport } from "@snapcap/transport";
import { askHolder } from "./ask-holder.ts";
import { establish } from "./establish.ts";
import type { Grant } from "./handshake.ts";
import { importSession } from "./import-session.ts";
import type { Credentials, SignIn } from "./options.ts";
import { Refusals } from "./refusals.ts";

/** Who asked for a mint: `authenticate()`, `refreshAuthToken()`, or a call that needs a bearer. */
export type Purpose = "authenticate" | "refresh" | "call";

/** What a minter works with. */
export interface MinterParts {
  transport: Transport;
  store: DataStore;
  credentials: Credentials | undefined;
  signIn: SignIn | undefined;
}

interface Mint {
  task: SharedTask<void>;
  /** Cleared by an import, after which only calls may still join it. */
  purpose: Purpose | undefined;
}

/** Holds the bearer and its account. Mints go one at a time, shared by everyone who waits. */
export class Minter {
  /** The current bearer. A 401 is matched to it by identity, since a mint may repeat a token. */
  grant: Grant | undefined;
  /** Outlives a dead bearer, and ends with the session. */
  account: Account | undefined;
  /** Counts ended sessions, so that work begun in one is never finished in the next. */
  era = 0;
  everGranted = false;
  waitingForHolder = false;
  readonly headers: Record<string, string>;
  readonly endListeners: (() => void)[] = [];
  readonly #parts: MinterParts;
  /** Whom calls are made for. Only `authenticate()` and `logout()` let that change. */
  #holder: string | undefined;
  /** The mint under way, and those that wait their turn behind it. */
  #mints: Mint[] = [];
  readonly #turns = new Turns();
  readonly #trialJar: StoredJar;
  readonly #refusals = new Refusals();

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
    this.#mints = this.#mints.filter(({ task }) => task.open);
    let mint = this.#mints.find((open) => purpose === "call" || open.purpose === purpose);
    if (!mint) {
      const work = (shared: AbortSignal): Promise<void> =>
        this.#turns.take(() => this.#run(purpose, shared));
      mint = { purpose, task: new SharedTask(work) };
      this.#mints.push(mint);
    }
    try {
      await mint.task.join(signal);
    } finally {
      this.#mints = this.#mints.filter(({ task }) => task.open);
    }
  }

  /** Mints under way have read the jar already, so a later `authenticate()` must not join them. */
  jarChanged(): void {
    for (const mint of this.#mints) mint.purpose = undefined;
  }

  /** Forgets the session and aborts its mints. `cleanUp` runs after them and before any new one. */
  end(cleanUp: () => Promise<void>): Promise<void> {
    for (const { task } of this.#mints) task.abort(sessionEnded());
    this.#holder = undefined;
    this.#forget();
    return this.#turns.take(() => this.#trialJar.forget().then(cleanUp));
  }

  #forget(): void {
    this.grant = undefined;
    this.account = undefined;
    this.era++;
    for (const listener of this.endListeners) listener();
  }

  async #run(purpose: Purpose, signal: AbortSignal): Promise<void> {
    const grant = await this.#obtain(purpose, signal);
    signal.throwIfAborted();
    this.#checkHolder(grant.account, purpose);
    this.#holder = grant.account.userId;
    this.#refusals.clear();
    this.grant = grant;
    this.account = grant.account;
    this.everGranted = true;
  }

  #checkHolder({ userId }: Account, purpose: Purpose): void {
    if (this.#holder === undefined || this.#holder === userId) return;
    if (this.account) this.#forget();
    if (purpose !== "authenticate") throw storeChangedHands();
  }

  async #obtain(purpose: Purpose, signal: AbortSignal, maySignIn = true): Promise<Grant> {
    const { transport, store, credentials } = this.#parts;
    let discarded: unknown;
    try {
      return await establish({
        transport,
        store,
        trialJar: this.#trialJar,
        refusals: purpose === "call" ? this.#refusals : undefined,
        signal,
        headers: this.headers,
        username: credentials?.username,
        onOwner: (owner) => this.#checkHolder(owner, purpose),
        onDiscarded: (error) => {
          // Somebody's bad import is no reason to fail a running program's call.
          if (purpose === "call" && this.account) return transport.report(error);
          discarded = error;
          throw error;
        },
      });
    } catch (error) {
      if (error === discarded || signal.aborted || !isSnapcapError(error, "sign_in_required"))
        throw error;
      this.grant = undefined;
      if (purpose !== "authenticate" || !maySignIn || !(await this.#signIn(signal))) throw error;
      return this.#obtain(purpose, signal, false);
    }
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
    if (input !== undefined) await importSession(store, input, { signal });
    return input !== undefined;
  }
}

/** The error for work that a logout overtook. */
export function sessionEnded(): SnapcapError {
  return new SnapcapError(
    "sign_in_required",
    "The session ended before this was done. Import a session or sign in, then try again.",
  );
}

function storeChangedHands(): SnapcapError {
  return new SnapcapError(
    "wrong_account",
    "The store now holds another account's session. Call authenticate() to go on as that account.",
  );
}
