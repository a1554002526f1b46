import { type DataStore, SnapcapError, type UserId } from "@snapcap/core";
import { readJar } from "@snapcap/transport";

/** The account that a page's storage belongs to. */
export class Owner {
  readonly #store: DataStore;
  #id: UserId | undefined;

  constructor(store: DataStore, id: UserId | undefined) {
    this.#store = store;
    this.#id = id;
  }

  /** Unknown until the store has had an authenticated session. */
  get id(): UserId | undefined {
    return this.#id;
  }

  /** Before a write: learns the account if it was unknown, and throws if it has changed. */
  async confirm(): Promise<void> {
    const current = (await readJar(this.#store))?.owner?.userId;
    this.#id ??= current;
    if (current === undefined || current === this.#id) return;
    throw new SnapcapError(
      "wrong_account",
      "The DataStore has passed to another account, so this sandbox may not write to it. " +
        "Make a new sandbox, and give each account its own store.",
    );
  }
}
