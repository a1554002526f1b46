import { type DataStore, SnapcapError } from "@snapcap/core";
import { assertDataStore } from "@snapcap/core/internal";
import { SnapcapClient, type SnapcapClientOpts } from "@snapcap/native";
import { LRUCache } from "lru-cache";
import { type Fence, fenceStore } from "./fenced-store.ts";
import type { Settings } from "./options.ts";
import { restLeftMs } from "./pacing.ts";
import { type Entry, isSameAccount, type Registry, UnknownTenant } from "./registry.ts";

/** A client for polls. Its requests have background priority, and check the current job's lease. */
export interface PollClient {
  readonly client: SnapcapClient;
  readonly entry: Entry;
  readonly fence: Fence;
}

/**
 * Makes and keeps clients. A tenant's polls and its holder's calls each get their own: on one
 * client, a person's read would join the sync of a poll that waits at the back of the line.
 */
export class Clients {
  readonly #settings: Settings;
  readonly #registry: Registry;
  readonly #forPeople: LRUCache<string, { client: SnapcapClient; entry: Entry }>;
  /** Not an LRU cache: polls run in a cycle, so it would evict each client just before use. */
  readonly #forPolls = new Map<string, PollClient>();
  /** A store with no `update` is locked by object identity, so a tenant's clients must share one. */
  readonly #withoutUpdate = new Map<string, WeakRef<DataStore>>();

  constructor(settings: Settings, registry: Registry) {
    this.#settings = settings;
    this.#registry = registry;
    this.#forPeople = new LRUCache({
      maxSize: Math.max(1, settings.keepClients),
      sizeCalculation: () => 1,
    });
  }

  /** A tenant's store, with no fence. */
  storeOf(id: string): DataStore {
    let store = this.#withoutUpdate.get(id)?.deref();
    try {
      store ??= this.#settings.store(id);
    } catch (cause) {
      throw new SnapcapError("store", "options.store threw. Its cause says why.", { cause });
    }
    assertDataStore(store, "What options.store returns");
    if (!store.update) this.#withoutUpdate.set(id, new WeakRef(store));
    return store;
  }

  /** A client that nothing fences, for a tenant that is being added or erased. */
  unfenced(entry: Entry, more?: Partial<SnapcapClientOpts>): SnapcapClient {
    const { id, userAgent, fromFile } = entry;
    const { username, password, maySignIn } = fromFile ?? {};
    return new SnapcapClient({
      dataStore: more?.dataStore ?? this.storeOf(id),
      browser: { userAgent },
      credentials: username || password ? { username, password } : undefined,
      signIn: maySignIn ? undefined : () => undefined,
      tenant: id,
      throttle: this.#settings.gate,
      emulator: this.#settings.emulator,
      onError: (error) => {
        if (!(error instanceof UnknownTenant)) this.#settings.report(error, id);
      },
      ...more,
    });
  }

  /** The client for a person's calls. It is replaced once the friends in its memory may be stale. */
  forPerson(entry: Entry): SnapcapClient {
    const kept = this.#forPeople.get(entry.id);
    if (kept && isSameLogin(kept.entry, entry) && this.#isFresh(kept, entry)) return kept.client;
    const fence = this.#fenceOf(entry);
    const client = this.unfenced(entry, {
      dataStore: fenceStore(this.storeOf(entry.id), fence),
      throttle: async (url, options) => {
        assertNotLimited(await fence.assertListed());
        await this.#settings.gate(url, options);
      },
    });
    this.#forPeople.set(entry.id, { client, entry });
    return client;
  }

  /** Hands out a tenant's client for one poll. `keep` takes it back. */
  takeForPoll(entry: Entry): PollClient {
    const kept = this.#forPolls.get(entry.id);
    this.#forPolls.delete(entry.id);
    if (kept && isSameLogin(kept.entry, entry)) return kept;
    const fence = this.#fenceOf(entry);
    const client = this.unfenced(entry, {
      dataStore: fenceStore(this.storeOf(entry.id), fence),
      throttle: async (url, options) => {
        await this.#settings.gate(url, { ...options, background: true });
        fence.assertHeld();
      },
    });
    return { client, entry, fence };
  }

  /** Keeps a client for the next poll, if there is room. That saves a mint and a full roster. */
  keep(poller: PollClient): void {
    if (this.#forPolls.size < this.#settings.keepClients)
      this.#forPolls.set(poller.entry.id, poller);
  }

  drop(id: string): void {
    this.#forPeople.delete(id);
    this.#forPolls.delete(id);
  }

  /** Drops the clients of tenants that another process, or an edit of the file, has removed. */
  keepOnly(ids: ReadonlySet<string>): void {
    for (const cache of [this.#forPeople, this.#forPolls, this.#withoutUpdate]) {
      for (const id of [...cache.keys()]) if (!ids.has(id)) cache.delete(id);
    }
  }

  /** Polls of friends tell of a change. Where there are none, only the age can decide. */
  #isFresh(kept: { client: SnapcapClient; entry: Entry }, entry: Entry): boolean {
    const { syncedAt } = kept.client.friends;
    const { pollsFriends, intervalMs } = this.#settings;
    if (!syncedAt) return true;
    const isRecent = pollsFriends || Math.abs(Date.now() - syncedAt.getTime()) < intervalMs;
    return isRecent && kept.entry.changedAt === entry.changedAt;
  }

  #fenceOf(entry: Entry): Fence {
    return {
      assertHeld() {},
      assertListed: async () => {
        const now = await this.#registry.get(entry.id);
        if (isSameAccount(now, entry)) return now;
        throw new UnknownTenant(entry.id);
      },
    };
  }
}

/** A rate limit that a poll ran into also applies to the person's client, which never saw it. */
function assertNotLimited({ error, pause }: Entry): void {
  const retryAfterMs = restLeftMs(pause, Date.now());
  if (error?.code !== "rate_limited" || retryAfterMs <= 0) return;
  const message = `The service is limiting this account. Try again in ${Math.ceil(retryAfterMs / 1000)} s.`;
  throw new SnapcapError("rate_limited", message, { retryAfterMs });
}

/** Whether a client that was made for one entry may serve the other. */
function isSameLogin(a: Entry, b: Entry): boolean {
  return a.revision === b.revision && a.fromFile === b.fromFile;
}
