import type { ErrorHandler, Rpc, UserId } from "@snapcap/core";
import { untilAborted } from "@snapcap/core/internal";
import {
  type Account,
  type AccountContext,
  type Delivery,
  readUnheard,
  sessionEnded,
} from "@snapcap/feed/internal";
import { FriendBacklog } from "./events/backlog.ts";
import type { FriendsEvent } from "./events/events.ts";
import { GraphCache } from "./graph/cache.ts";
import { fetchGraph, type Synced } from "./graph/fetch-graph.ts";
import { differsFor, type Graph } from "./graph/graph.ts";
import type { Mutation } from "./graph/outcome.ts";
import { type Known, Recorder } from "./journal/recorder.ts";
import type { FriendsOptions, ReadOptions } from "./manager-types.ts";
import { checkEffect, sendMutation, wasDeclined } from "./mutations.ts";
import { SharedSync, type SyncProgress } from "./shared-sync.ts";
import { Profiles } from "./users.ts";

/** A sync asks again if its reply conflicts with the journal, but only this often in all. */
const MAX_FETCHES = 3;

/** Syncs one holder's friends, then records and delivers the changes. Reads wait for neither. */
export class FriendsAccount implements Account {
  readonly id: UserId;
  readonly #rpc: Rpc;
  readonly #cache = new GraphCache();
  readonly #recorder: Recorder;
  readonly #delivery: Delivery<string, FriendsEvent>;
  readonly #report: ErrorHandler;
  readonly #onSynced: FriendsOptions["onSynced"];
  #profiles: Profiles | undefined;
  #sharedSync: SharedSync | undefined;
  #ended = false;

  constructor(
    context: AccountContext<string, FriendsEvent>,
    { rpc, history, onSynced }: Pick<FriendsOptions, "rpc" | "history" | "onSynced">,
  ) {
    this.id = context.id;
    this.#rpc = rpc;
    this.#onSynced = onSynced;
    this.#recorder = new Recorder({ ...context, history });
    this.#delivery = context.delivery;
    this.#report = (error) => this.#ended || context.report(error);
  }

  get profiles(): Profiles {
    this.#profiles ??= new Profiles();
    return this.#profiles;
  }

  get syncedAt(): number | undefined {
    return this.#cache.synced?.at;
  }

  /** The cached graph, after a sync if there is none, it is too old, or it lacks a mutation. */
  async read({ signal, maxAgeMs = Number.POSITIVE_INFINITY }: ReadOptions): Promise<Graph> {
    const { syncedAt } = this;
    const isOld = syncedAt === undefined || Math.abs(Date.now() - syncedAt) >= maxAgeMs;
    if (isOld || this.#cache.awaits("unconfirmed")) {
      await this.#joinSync().fetched(signal, this.#report);
    } else if (this.#cache.awaits("unknown")) {
      await this.#joinSync().fetched(signal, this.#report).catch(this.#reportUnlessAborted(signal));
    }
    const graph = this.#cache.synced?.graph;
    if (!graph || this.#ended) throw sessionEnded();
    return graph;
  }

  sync(signal: AbortSignal | undefined): Promise<void> {
    return this.#joinSync().ended(signal);
  }

  async mutate(mutation: Mutation, signal: AbortSignal | undefined): Promise<void> {
    const failure = await untilAborted(this.#load(), signal);
    // The session may have passed to another account meanwhile, which must not be the one to act.
    if (this.#ended) throw sessionEnded();
    const { known } = this.#recorder;
    const outcome = await this.#cache
      .mutate(mutation.id, () => sendMutation(this.#rpc, mutation, { signal }))
      .catch((error) => {
        if (!wasDeclined(error)) this.#cache.take({ ...mutation, status: "unknown" });
        throw error;
      })
      .finally(() => {
        // No later caller may share a sync that left before the mutation ended.
        this.#sharedSync = undefined;
      });

    const recording = this.#recorder.recordMutation(known, outcome).then(() => {
      if (failure) throw failure.error;
      this.#publish();
    });
    // The service has agreed, so an abort only ends the wait for the store.
    await untilAborted(recording.catch(this.#report), signal).catch(() => {});
    await checkEffect(outcome, () => this.sync(signal).then(() => this.read({ signal })));
  }

  /** Resolves once what this client has begun to record is in the store. */
  recorded(): Promise<void> {
    return this.#recorder.journal.idle();
  }

  end(): Promise<void> {
    this.#ended = true;
    this.#sharedSync?.abort(sessionEnded());
    return this.#recorder.close();
  }

  #joinSync(): SharedSync {
    if (!this.#sharedSync?.open)
      this.#sharedSync = new SharedSync((progress) => this.#sync(progress));
    return this.#sharedSync;
  }

  async #sync({ signal, readIsWaiting, onFetched }: SyncProgress): Promise<void> {
    const loading = this.#load();
    await untilAborted(Promise.race([loading, readIsWaiting]), signal);
    const lastSeq = (): number | undefined => this.#recorder.journal.head?.last.seq;
    const [startedAt, before] = [performance.now(), lastSeq()];
    for (let fetches = 1; ; fetches++) {
      const { known } = this.#recorder;
      const synced = await this.#cache.sync((last) => this.#fetch(known, last, signal));
      onFetched();
      const failure = await loading;
      try {
        if (failure) throw failure.error;
        const unsettled = (): Set<UserId> => this.#cache.unsettled();
        if (!(await this.#recorder.recordSync(known, synced, unsettled)) && fetches < MAX_FETCHES)
          continue;
        await this.#recorder.openPosition(synced, unsettled());
      } catch (error) {
        if (this.#ended) throw sessionEnded();
        this.#recorder.keepIfFirst(synced);
        return this.#delivery.fail(error);
      }
      this.#onSynced?.({ startedAt, foundNews: lastSeq() !== before });
      this.#delivery.retryFailed();
      return this.#publish();
    }
  }

  async #fetch(known: Known, last: Synced | undefined, signal: AbortSignal): Promise<Synced> {
    const context = { rpc: this.#rpc, holder: this.id, known: known.graph ?? last?.graph, signal };
    const synced = await fetchGraph(context, last);
    if (this.#ended) throw sessionEnded();
    signal.throwIfAborted();
    return synced;
  }

  /** A store that fails stops neither a sync nor a mutation, so its failure is returned. */
  #load(): Promise<{ error: unknown } | undefined> {
    return this.#recorder.load().then(
      () => undefined,
      (error) => ({ error }),
    );
  }

  #publish(): void {
    const { journal, position } = this.#recorder;
    if (this.#ended || !position.progress) return;
    this.#delivery.publish(async () => {
      const unheard = await readUnheard(journal, position, this.#report);
      const delivering = unheard.head.state.graph;
      const isChanging = (id: UserId): boolean =>
        this.#recorder.isPending(id) ||
        differsFor(delivering, journal.head?.state.graph ?? delivering, id);
      return new FriendBacklog(unheard, position, isChanging);
    });
  }

  #reportUnlessAborted(signal: AbortSignal | undefined): (error: unknown) => void {
    return (error) => {
      signal?.throwIfAborted();
      this.#report(error);
    };
  }
}
