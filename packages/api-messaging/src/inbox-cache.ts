import { isSnapcapError, SnapcapError, type UserId } from "@snapcap/core";
import { advance, EMPTY_INBOX, type Inbox } from "./inbox.ts";
import type { Reader } from "./reader.ts";

interface CachedInbox {
  holder: UserId;
  inbox: Inbox;
  /** When the list was last read whole. */
  readAt: number;
  /** How many reads in a row ended with a truncated list. */
  truncatedReads: number;
}

const INVALID_ARGUMENT = 3;
/** A sync that left a conversation out cannot be noticed, so the list is read whole now and then. */
const REREAD_MS = 60 * 60_000;
/**
 * After this many truncated lists in a row, polls stop reading the whole list again: the service
 * may always end it that way.
 */
const MAX_TRUNCATED_READS = 10;

/**
 * Keeps the last inbox, so that the next read asks only for what changed. Reads may overlap and
 * end in any order: each inbox carries its own token, so an older one is caught up all the same.
 */
export class InboxCache {
  #last: CachedInbox | undefined;

  /** The conversations as they are now. */
  async current(reader: Reader): Promise<Inbox> {
    let cached = await this.#catchUp(reader);
    // Retry a truncated list at once: a conversation that the first sync misses would later look
    // new, and all its old messages would be delivered.
    if (cached.truncatedReads === 1) cached = await this.#advance(reader, withoutToken(cached));
    return cached.inbox;
  }

  /** Reads the whole list again, ignoring the cache. */
  async reload(reader: Reader): Promise<Inbox["conversations"]> {
    const { inbox } = await this.#advance(reader, emptyCache(reader));
    if (inbox.truncated) reader.report(listCutShort());
    return inbox.conversations;
  }

  clear(): void {
    this.#last = undefined;
  }

  async #catchUp(reader: Reader): Promise<CachedInbox> {
    const last = this.#last;
    if (last?.holder !== reader.holder) return this.#advance(reader, emptyCache(reader));
    const mayBeIncomplete = last.truncatedReads > 0 && last.truncatedReads < MAX_TRUNCATED_READS;
    if (mayBeIncomplete || Date.now() - last.readAt >= REREAD_MS) {
      return this.#advance(reader, withoutToken(last));
    }
    try {
      return await this.#advance(reader, last);
    } catch (error) {
      // A token that the service no longer takes would fail every later poll.
      if (!isSnapcapError(error, "rpc") || error.grpcStatus !== INVALID_ARGUMENT) throw error;
      return this.#advance(reader, emptyCache(reader));
    }
  }

  async #advance(reader: Reader, known: CachedInbox): Promise<CachedInbox> {
    const inbox = await advance(reader, known.inbox);
    this.#last = {
      holder: reader.holder,
      inbox,
      readAt: known.inbox.token ? known.readAt : Date.now(),
      truncatedReads: inbox.truncated ? known.truncatedReads + 1 : 0,
    };
    return this.#last;
  }
}

export function listCutShort(): SnapcapError {
  const message =
    "The service broke off the list of conversations without saying that it ends there, " +
    "so older ones may be missing. List them again later.";
  return new SnapcapError("protocol", message, { reason: "incomplete" });
}

function emptyCache({ holder }: Reader): CachedInbox {
  return { holder, inbox: EMPTY_INBOX, readAt: 0, truncatedReads: 0 };
}

function withoutToken(cached: CachedInbox): CachedInbox {
  return { ...cached, inbox: { ...cached.inbox, token: undefined } };
}
