import type { Change, DataStore } from "../data-store.ts";
import { isSnapcapError, SnapcapError } from "../error.ts";
import type { UserId } from "../ids.ts";
import type { Rpc } from "../rpc.ts";
import { deleteKey, guardStore, readKey, updateKey } from "./store-access.ts";

/** The error of work that the end of its session cut short. */
export function sessionEnded(): SnapcapError {
  return new SnapcapError("sign_in_required", "The session ended during a sync. Sign in again.");
}

const writesUnderWay = new WeakMap<DataStore, Set<Promise<void>>>();

/** Resolves once the writes that this process's accounts have begun on a store have ended. */
export async function accountWritesEnded(store: DataStore): Promise<void> {
  await Promise.allSettled(writesUnderWay.get(store) ?? []);
}

/**
 * The way to one account's records, which takes writes only while its session is in the store.
 * An erase deletes the session first and the records after it. So a key that is made while the
 * session is still there will be erased, and one that is made later is taken back here.
 */
export class AccountStore {
  readonly account: UserId;
  readonly #store: DataStore;
  readonly #rpc: Pick<Rpc, "checkSession">;
  #hasEnded = false;

  constructor(account: UserId, store: DataStore, rpc: Pick<Rpc, "checkSession">) {
    this.account = account;
    this.#store = store;
    this.#rpc = rpc;
  }

  /** Whether the session has ended, so that nothing more is written. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Refuses every later write. */
  end(): void {
    this.#hasEnded = true;
  }

  /** Throws `sign_in_required` if the session has ended, in this process or in another. */
  async checkSession(): Promise<void> {
    if (!this.#hasEnded) await this.#rpc.checkSession?.();
    if (this.#hasEnded) throw sessionEnded();
  }

  get(key: string): Promise<Uint8Array | undefined> {
    return readKey(this.#store, key);
  }

  /** Only for a value that nothing depends on yet, since it may be taken back. */
  set(key: string, value: Uint8Array): Promise<void> {
    return this.#write(key, async () => {
      await guardStore("write", key, () => this.#store.set(key, value));
      return true;
    });
  }

  update(key: string, change: Change): Promise<void> {
    return this.#write(key, async () => {
      let isNewKey = false;
      await updateKey(this.#store, key, (stored) => {
        isNewKey = !stored;
        return change(stored);
      });
      return isNewKey;
    });
  }

  delete(key: string): Promise<void> {
    return deleteKey(this.#store, key);
  }

  /** `write` resolves to whether it may have made the key. */
  async #write(key: string, write: () => Promise<boolean>): Promise<void> {
    await this.checkSession();
    const writing = write().then((isNewKey) => (isNewKey ? this.#keepIfSignedIn(key) : undefined));
    const underWay = writesUnderWay.get(this.#store) ?? new Set();
    writesUnderWay.set(this.#store, underWay.add(writing));
    await writing.finally(() => underWay.delete(writing));
  }

  async #keepIfSignedIn(key: string): Promise<void> {
    try {
      await this.checkSession();
    } catch (error) {
      // The write has succeeded, so a store that fails only now does not make it a failure.
      if (!isSnapcapError(error, "sign_in_required")) return;
      await this.delete(key);
      throw error;
    }
  }
}
