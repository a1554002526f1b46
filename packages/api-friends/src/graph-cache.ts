import type { Rpc, UserId } from "@snapcap/core";
import type { View } from "@snapcap/feed";
import { type FriendsEvent, viewOf } from "./events.ts";
import { fetchGraph, type Synced } from "./fetch-graph.ts";
import type { Graph } from "./graph.ts";
import type { Patch } from "./mutations.ts";
import type { Relation } from "./relations.ts";

/** How a mutation ended: with a known effect, with one that a sync must show, or with no answer. */
export type Outcome = Patch | "unconfirmed" | "unknown";

/** One account's graph, kept right while syncs and mutations overlap. */
export class GraphCache {
  readonly holder: UserId;
  #synced: Synced | undefined;
  /** The users that a mutation is under way for. */
  readonly #inFlight: UserId[] = [];
  /** The mutations that ended after the last sync began, which it may therefore not show. */
  #recent: { id: UserId; outcome: Outcome; turn: number }[] = [];
  #turn = 0;

  constructor(holder: UserId) {
    this.holder = holder;
  }

  get graph(): Graph | undefined {
    return this.#synced?.graph;
  }

  /** Whether a mutation ended that way, and no sync has shown its effect yet. */
  awaits(outcome: "unconfirmed" | "unknown"): boolean {
    return this.#recent.some((mutation) => mutation.outcome === outcome);
  }

  /** Syncs, and resolves to a function that takes the answer in. */
  async fetch(rpc: Rpc, signal: AbortSignal): Promise<() => View<Relation, FriendsEvent>> {
    const turn = ++this.#turn;
    const fetched = await fetchGraph(rpc, this.holder, this.#synced, signal);
    return () => {
      this.#synced = fetched;
      this.#recent = this.#recent.filter((mutation) => mutation.turn >= turn);
      for (const { outcome } of this.#recent) this.#apply(outcome);
      return this.view(this.graph ?? fetched.graph);
    };
  }

  /** Holds back a user's events until the returned function says how the mutation ended. */
  begin(id: UserId): (outcome?: Outcome) => void {
    const standing = (): unknown => this.graph?.roster.get(id)?.friendType;
    const before = standing();
    this.#inFlight.push(id);
    return (told) => {
      this.#inFlight.splice(this.#inFlight.indexOf(id), 1);
      if (!told || this.#turn === 0) return;
      // If other news of this user came meanwhile, there is no telling which is the later.
      const outcome = typeof told === "function" && standing() !== before ? "unconfirmed" : told;
      this.#recent.push({ id, outcome, turn: this.#turn });
      this.#apply(outcome);
    };
  }

  view(graph: Graph): View<Relation, FriendsEvent> {
    const unshown = this.#recent.filter(({ outcome }) => outcome === "unconfirmed");
    return viewOf(graph, new Set([...this.#inFlight, ...unshown.map(({ id }) => id)]));
  }

  /** The token goes too: no delta would correct a patch that the service did not carry out. */
  #apply(outcome: Outcome): void {
    if (!this.#synced) return;
    const { graph, fullAt } = this.#synced;
    this.#synced = {
      graph: typeof outcome === "function" ? outcome(graph) : graph,
      token: "",
      fullAt,
    };
  }
}
