import { type ErrorHandler, isSnapcapError, type UserId } from "@snapcap/core";
import { AccountStore, SharedTask, sessionEnded, untilAborted } from "@snapcap/core/internal";
import type { Channel } from "@snapcap/feed/internal";
import { FriendBacklog } from "./events/backlog.ts";
import type { FriendsEvent } from "./events/events.ts";
import { fetchGraph, type Synced } from "./graph/fetch.ts";
import { type Graph, namesOf, relationOf } from "./graph/graph.ts";
import { Journal } from "./journal/journal.ts";
import { Position } from "./journal/position.ts";
import type { FriendsOptions, ReadOptions } from "./manager-types.ts";
import { checkEffect, type Mutation, sendMutation } from "./mutations.ts";
import { firstUpdate, Reconciler } from "./reconcile.ts";
import type { NamedUser } from "./records.ts";
import type { Profiles } from "./users.ts";

/** A sync asks again if its reply conflicts with the journal, but only this often in all. */
const MAX_FETCHES = 3;
/** How often a client that does not sync friends looks in the store for newer names. */
const NAMES_READ_EVERY_MS = 60_000;

/** One holder's friends: syncs and changes them, records that, and never waits for a listener. */
export class FriendsAccount {
  readonly id: UserId;
  readonly reconciler: Reconciler = new Reconciler();
  /** Made for the first `getUsers`. */
  profiles: Profiles | undefined;
  readonly #options: FriendsOptions;
  readonly #channel: Channel<string, FriendsEvent>;
  readonly #report: ErrorHandler;
  readonly #store: AccountStore;
  readonly #journal: Journal;
  readonly #position: Position;
  #sharedSync: SharedTask<void> | undefined;
  /** The first sync, until the store works and it can be recorded. */
  #unrecorded: Synced | undefined;
  #namesReadAt = 0;

  constructor(id: UserId, options: FriendsOptions, channel: Channel<string, FriendsEvent>) {
    this.id = id;
    this.#options = options;
    this.#channel = channel;
    this.#store = new AccountStore(id, options.dataStore, options.rpc);
    this.#report = (error) => this.#store.hasEnded || channel.report(error);
    this.#journal = new Journal(this.#store, this.#report, options.history?.keepDays);
    this.#position = new Position(this.#store, channel.keyOf(id), this.#journal);
  }

  /** The graph in memory, after a sync if there is none, it is too old, or it lacks a mutation. */
  async read({ signal, maxAgeMs = Number.POSITIVE_INFINITY }: ReadOptions): Promise<Graph> {
    const { reconciler } = this;
    const isOld = !reconciler.synced || Math.abs(Date.now() - reconciler.synced.at) >= maxAgeMs;
    if (isOld || reconciler.awaits("unconfirmed")) await this.sync(signal);
    else if (reconciler.awaits("unknown")) {
      // That mutation has thrown already, so a sync that fails too does not fail the read.
      await this.sync(signal).catch((error) => {
        signal?.throwIfAborted();
        this.#report(error);
      });
    }
    if (!reconciler.synced || this.#store.hasEnded) throw sessionEnded();
    return reconciler.synced.graph;
  }

  /** Calls that overlap share one sync. */
  sync(signal: AbortSignal | undefined): Promise<void> {
    if (!this.#sharedSync?.open) this.#sharedSync = new SharedTask((shared) => this.#sync(shared));
    return this.#sharedSync.join(signal);
  }

  /** The names that are at hand for a user, from memory or else from the store. */
  async namesOf(id: UserId): Promise<Omit<NamedUser, "userId"> | undefined> {
    const { synced } = this.reconciler;
    if (!synced && Math.abs(Date.now() - this.#namesReadAt) >= NAMES_READ_EVERY_MS) {
      this.#namesReadAt = Date.now();
      await this.#journal.refresh().catch(() => {});
    }
    const graph = synced?.graph ?? this.#journal.head?.state.graph;
    return (graph && namesOf(relationOf(graph, id))) ?? this.profiles?.cached(id);
  }

  /** Load, send, record, publish, and check the effect where the reply leaves it in doubt. */
  async mutate(mutation: Mutation, signal: AbortSignal | undefined): Promise<void> {
    const { failure } = await untilAborted(this.#load(), signal);
    const base = this.#journal.head;
    const outcome = await this.reconciler
      .mutate(mutation, () => sendMutation(this.#options.rpc, mutation, { signal }))
      .finally(() => {
        // No later caller may share a sync that left before the mutation ended.
        this.#sharedSync = undefined;
      });
    const recording = this.reconciler.recordMutation(this.#journal, base, outcome).then(() => {
      if (failure) throw failure;
      this.#publish();
    });
    // The service has agreed, so an abort only ends the wait for the store.
    await untilAborted(recording.catch(this.#report), signal).catch(() => {});
    await checkEffect(outcome, () => this.read({ signal }));
  }

  end(): void {
    this.#store.end();
    this.#sharedSync?.abort(sessionEnded());
  }

  /** Load, ask and check, record, publish. A store that fails stops the last two, and no more. */
  async #sync(signal: AbortSignal): Promise<void> {
    const { rpc, onSynced } = this.#options;
    const [journal, reconciler] = [this.#journal, this.reconciler];
    const { failure, baseline } = await this.#load();
    const [startedAt, seqBefore] = [performance.now(), journal.head?.last.seq];
    for (let fetches = 1; ; fetches++) {
      const base = journal.head;
      const known = base?.state.graph ?? baseline ?? reconciler.synced?.graph;
      const synced = await reconciler.sync((last) =>
        fetchGraph({ rpc, holder: this.id, known, signal }, last),
      );
      // From here on a new caller would get a stale graph, so it starts a sync of its own.
      if (this.#sharedSync?.signal === signal) this.#sharedSync = undefined;
      try {
        if (failure) throw failure;
        const isSettled = await reconciler.recordSync(journal, base, synced);
        if (!isSettled && fetches < MAX_FETCHES) continue;
        await this.#position.open(reconciler.takeActs(synced));
        break;
      } catch (error) {
        this.#throwIfEnded(error);
        if (!this.#position.start) this.#unrecorded ??= synced;
        return this.#channel.fail(error);
      }
    }
    this.#throwIfEnded();
    onSynced?.({ startedAt, foundNews: journal.head?.last.seq !== seqBefore });
    this.#channel.retryFailed();
    this.#publish();
  }

  /**
   * Catches up with the store, and returns its failure. While there is no journal, `baseline` is
   * the graph that an earlier release left for this consumer.
   */
  async #load(): Promise<{ failure?: unknown; baseline?: Graph }> {
    try {
      await this.#store.checkSession();
      await this.#journal.refresh();
      // A baseline that cannot be read stops this consumer's events, and not the journal.
      const older = this.#journal.head
        ? undefined
        : await this.#position.baseline().catch(() => {});
      const first = this.#unrecorded;
      // A baseline is a better start than a sync that was not checked against it.
      if (first && !older) {
        await this.#journal.record((head) => (head ? undefined : firstUpdate(first)));
        this.#position.startAtHead();
      }
      this.#unrecorded = undefined;
      this.#throwIfEnded();
      return { baseline: older?.graph };
    } catch (failure) {
      this.#throwIfEnded(failure);
      return { failure };
    }
  }

  /** The end of the session is no failure of the store: nothing may be sent or published after it. */
  #throwIfEnded(error?: unknown): void {
    if (isSnapcapError(error, "sign_in_required")) throw error;
    if (this.#store.hasEnded) throw sessionEnded();
  }

  /** Hands the journal's news to the listeners. It is read when a round starts, and not before. */
  #publish(): void {
    if (this.#store.hasEnded || !this.#position.progress) return;
    this.#channel.publish(async () => {
      const unheard = await this.#position.unheard(this.#report);
      return new FriendBacklog(unheard, this.#position, (id) =>
        this.reconciler.hasChangedSince(id, unheard.head, this.#journal.head),
      );
    });
  }
}
