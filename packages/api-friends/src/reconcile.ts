import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { UserId } from "@snapcap/core";
import type { Synced } from "./graph/fetch.ts";
import {
  type Act,
  changedUsers,
  differsFor,
  type Graph,
  relationOf,
  withRelations,
  withUsersOf,
} from "./graph/graph.ts";
import { changesBetween, digestOf } from "./journal/changes.ts";
import type { Head, State } from "./journal/format.ts";
import type { Journal, Update } from "./journal/journal.ts";
import { actOf, type Mutation, type Outcome, relationAfter, wasDeclined } from "./mutations.ts";

/**
 * Syncs and mutations overlap, in this process and with others, so a reply may be older than what
 * is known by the time it comes. This decides what each reply changes, in memory and in the journal.
 * Throughout, `base` is the journal's head when a request left, and `head` the one after its reply.
 */
export class Reconciler {
  /** The last sync, with the mutations since. Reads are served from it. */
  synced: Synced | undefined;
  /** The mutations that are under way. */
  readonly #inFlight = new Set<Mutation>();
  /** The mutations that ended after the last sync began, which it may therefore not show. */
  #recent: { outcome: Outcome; afterSync: number }[] = [];
  /** What the holder did that is not in the store. */
  readonly #acts = new Map<UserId, Act>();
  #syncsStarted = 0;
  #newestApplied = 0;

  /** Whether a mutation ended that way, and no sync has shown its effect yet. */
  awaits(status: "unconfirmed" | "unknown"): boolean {
    return this.#recent.some(({ outcome }) => outcome.status === status);
  }

  /** Runs a sync, and keeps its graph unless a later sync has ended first. Returns the newest. */
  async sync(fetch: (last: Synced | undefined) => Promise<Synced>): Promise<Synced> {
    const number = ++this.#syncsStarted;
    const fetched = await fetch(this.synced);
    if (this.synced && number < this.#newestApplied) return this.synced;
    this.#newestApplied = number;
    this.synced = fetched;
    this.#recent = this.#recent.filter(({ afterSync }) => afterSync >= number);
    for (const { outcome } of this.#recent) this.#apply(outcome);
    return this.synced;
  }

  /** Runs a mutation, so that the next read shows its effect or syncs to find it. */
  async mutate(mutation: Mutation, send: () => Promise<Outcome>): Promise<Outcome> {
    const listOf = (): string | undefined => this.synced?.graph.roster.get(mutation.id)?.friendType;
    const before = listOf();
    this.#inFlight.add(mutation);
    try {
      const outcome = await send();
      // If the user's record changed meanwhile, only a sync can say which change came last.
      this.#take(listOf() === before ? outcome : { ...outcome, status: "unconfirmed" });
      return outcome;
    } catch (error) {
      if (!wasDeclined(error)) this.#take({ ...mutation, status: "unknown" });
      throw error;
    } finally {
      this.#inFlight.delete(mutation);
    }
  }

  /** Resolves to false if a part of the sync was left out as doubtful: another fetch will settle it. */
  async recordSync(journal: Journal, base: Head | undefined, synced: Synced): Promise<boolean> {
    let isInDoubt = false;
    await journal.record((head) => {
      if (!head) return firstUpdate(synced);
      const own = { unsettled: this.#unsettled(), acts: this.#acts };
      const update = updateAfterSync(base, head, synced, own);
      isInDoubt = update.isInDoubt;
      return update;
    });
    return !isInDoubt;
  }

  /** Records what the holder did. Until the store has it, it is kept in memory. */
  async recordMutation(journal: Journal, base: Head | undefined, outcome: Outcome): Promise<void> {
    const act = actOf(outcome, base ? relationOf(base.state.graph, outcome.id) : {});
    if (act) this.#acts.set(outcome.id, act);
    await journal.record((head) => head && updateAfterMutation(base, head, outcome));
    if (journal.head) this.#acts.delete(outcome.id);
  }

  /** After a sync is recorded: what the holder is known to have done. What it showed is forgotten. */
  takeActs({ answers }: Synced): Map<UserId, Act> {
    const [acts, unsettled] = [new Map([...answers, ...this.#acts]), this.#unsettled()];
    for (const id of this.#acts.keys()) if (!unsettled.has(id)) this.#acts.delete(id);
    return acts;
  }

  /** Whether a user has changed since `base`, or the holder did what no graph shows yet. */
  hasChangedSince(id: UserId, base: Head, { state }: Head = base): boolean {
    return (
      this.#acts.has(id) || state.acts.has(id) || differsFor(base.state.graph, state.graph, id)
    );
  }

  /** The users of whom the last sync may be wrong, since the holder was changing them. */
  #unsettled(): Set<UserId> {
    const recent = this.#recent.map(({ outcome }) => outcome);
    return new Set([...this.#inFlight, ...recent].map(({ id }) => id));
  }

  #take(outcome: Outcome): void {
    if (this.#syncsStarted === 0) return;
    this.#recent.push({ outcome, afterSync: this.#syncsStarted });
    this.#apply(outcome);
  }

  /** Also drops the sync token: no delta would correct a change that the service did not make. */
  #apply(outcome: Outcome): void {
    if (!this.synced) return;
    this.synced = { ...this.synced, graph: graphAfter(outcome, this.synced.graph), token: "" };
  }
}

function graphAfter(outcome: Outcome, graph: Graph): Graph {
  return withRelations(graph, [
    [outcome.id, relationAfter(outcome, relationOf(graph, outcome.id))],
  ]);
}

/** An account's first sync records the graph, and no change. */
export function firstUpdate({ graph, at }: Synced): Update {
  const summary = { id: randomUUID(), at, digest: "0" };
  return { state: { graph, acts: new Map(), summary }, changes: [], isNew: true, syncedAt: at };
}

/**
 * A user whom another process recorded meanwhile is left as the head has them: this reply may be
 * the older one, and would reverse the change. If the two differ, `isInDoubt` is true.
 */
function updateAfterSync(
  base: Head | undefined,
  head: Head,
  synced: Synced,
  own: { unsettled: ReadonlySet<UserId>; acts: ReadonlyMap<UserId, Act> },
): Update & { isInDoubt: boolean } {
  const before = head.state;
  const isRecorded = recordedSince(base, head);
  const answerOf = (id: UserId): Act | undefined =>
    before.graph.requests.has(id) ? synced.answers.get(id) : undefined;
  // The service says that a request was accepted, and shows no friend. One more reply may.
  const acceptedEarly = [...before.graph.requests.keys()].filter(
    (id) => answerOf(id) === "answered" && !synced.graph.roster.has(id) && !before.acts.has(id),
  );
  const isSkipped = (id: UserId): boolean =>
    own.unsettled.has(id) || isRecorded(id) || acceptedEarly.includes(id);
  const changed = changedUsers(before.graph, synced.graph);
  const [skipped, taken] = [changed.filter(isSkipped), changed.filter((id) => !isSkipped(id))];

  const graph = withUsersOf(synced.graph, before.graph, skipped);
  const acts = new Map([...before.acts].filter(([id]) => isSkipped(id)));
  for (const id of acceptedEarly) acts.set(id, "accepted");
  const actOf = (id: UserId): Act | undefined =>
    own.acts.get(id) ?? answerOf(id) ?? before.acts.get(id);
  return {
    state: { graph, acts, summary: summaryAfter(before, graph, taken) },
    changes: changesBetween(before.graph, graph, taken, actOf),
    isNew: taken.length > 0 || !isDeepStrictEqual(acts, before.acts),
    syncedAt: skipped.length === 0 ? synced.at : undefined,
    isInDoubt: skipped.some((id) => !own.unsettled.has(id)),
  };
}

/** Records a confirmed mutation's effect. Of any other it notes the act, for the next sync. */
function updateAfterMutation(
  base: Head | undefined,
  head: Head,
  outcome: Outcome,
): Update | undefined {
  const { id } = outcome;
  const before = head.state;
  const act = actOf(outcome, relationOf(before.graph, id));
  const graph = graphAfter(outcome, before.graph);
  const isConfirmed = outcome.status === "confirmed";
  if (isConfirmed && !differsFor(before.graph, graph, id)) return undefined;

  const acts = new Map(before.acts);
  if (!isConfirmed || recordedSince(base, head)(id)) {
    return act && { state: { ...before, acts: acts.set(id, act) }, changes: [], isNew: true };
  }
  acts.delete(id);
  return {
    state: { graph, acts, summary: summaryAfter(before, graph, [id]) },
    changes: changesBetween(before.graph, graph, [id], () => act),
    isNew: true,
  };
}

/** Tells whether a user changed between two heads. If that cannot be known, it says yes. */
function recordedSince(base: Head | undefined, head: Head): (id: UserId) => boolean {
  if (base?.state === head.state) return () => false;
  const count = base?.id === head.id ? head.last.seq - base.last.seq : -1;
  if (!base || count < 0 || count > head.recent.length) return () => true;
  const entries = head.recent.slice(head.recent.length - count);
  const users = new Set(entries.map(({ change }) => change.user.userId));
  return (id) =>
    users.has(id) ||
    base.state.acts.get(id) !== head.state.acts.get(id) ||
    differsFor(base.state.graph, head.state.graph, id);
}

function summaryAfter({ graph, summary }: State, after: Graph, ids: UserId[]): State["summary"] {
  const difference = digestOf(graph, ids) ^ digestOf(after, ids);
  if (difference === 0n) return summary;
  const digest = (BigInt(`0x${summary.digest}`) ^ difference).toString(16);
  return { id: randomUUID(), at: Date.now(), digest };
}
