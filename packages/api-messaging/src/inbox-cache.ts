import { isSnapcapError, type UserId } from "@snapcap/core";
import { advance, EMPTY_INBOX, type Inbox } from "./inbox.ts";
import type { Reader } from "./reader.ts";

const INVALID_ARGUMENT = 3;

/**
 * Keeps the last inbox, so that the next read asks only for what changed. Reads may overlap and
 * end in any order: each inbox carries its own token, so an older one is caught up all the same.
 */
export class InboxCache {
  #last: { holder: UserId; inbox: Inbox } | undefined;

  /** The conversations as they are now. */
  async current(reader: Reader): Promise<Inbox["conversations"]> {
    if (this.#last?.holder !== reader.holder) return this.reload(reader);
    try {
      return await this.#advance(reader, this.#last.inbox);
    } catch (error) {
      // A token that the service no longer takes would fail every later poll.
      if (!isSnapcapError(error, "rpc") || error.grpcStatus !== INVALID_ARGUMENT) throw error;
      return this.reload(reader);
    }
  }

  /** The same, read whole, with no trust in what was kept. */
  reload(reader: Reader): Promise<Inbox["conversations"]> {
    return this.#advance(reader, EMPTY_INBOX);
  }

  clear(): void {
    this.#last = undefined;
  }

  async #advance(reader: Reader, known: Inbox): Promise<Inbox["conversations"]> {
    const inbox = await advance(reader, known);
    this.#last = { holder: reader.holder, inbox };
    return inbox.conversations;
  }
}
