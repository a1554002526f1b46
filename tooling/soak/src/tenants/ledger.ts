import type { Emulator, Graph } from "@snapcap/emulator";
import { type Change, standingIn, type TenantEvidence } from "./evidence.ts";
import type { Heard, Jobs, Tenant } from "./protocol.ts";

/** Writes down, outside the processes that get killed, what one tenant is owed and what it got. */
export class Ledger {
  readonly evidence: TenantEvidence;
  readonly #truth: () => Graph;
  /** Each peer's latest change. */
  readonly #latest = new Map<string, Change>();

  constructor(tenant: Tenant, peers: string[], service: Emulator) {
    this.#truth = () => service.graph(tenant.name);
    this.evidence = {
      ...tenant,
      userId: service.as(tenant.name).userId,
      peers,
      changes: [],
      said: [],
      heard: [],
      named: new Set(),
      selves: new Set(),
      writes: [],
      finals: [],
      audit: undefined,
    };
    // A change to the same standing: the first sync must fire nothing.
    for (const peer of peers) this.open(peer);
  }

  /** The peers whose last change is closed, and who may therefore change again. */
  get resting(): string[] {
    return this.evidence.peers.filter((peer) => this.#latest.get(peer)?.to);
  }

  /** Notes that a pair is about to change. */
  open(peer: string): Change {
    const change = { peer, from: standingIn(this.#truth(), peer), offers: [], inTime: 0, seen: [] };
    this.#latest.set(peer, change);
    this.evidence.changes.push(change);
    return change;
  }

  hear(heard: Heard): void {
    const { type, taken } = heard;
    if (heard.type === "change") {
      this.#name(heard.graph);
      for (const { peer, offers } of this.#latest.values()) {
        const shows = standingIn(heard.graph, peer);
        const isNews = !offers.some((offer) => offer.shows === shows && offer.taken);
        if (isNews) offers.push({ type, taken, shows });
      }
      return;
    }
    this.evidence.named.add(heard.peer);
    if (heard.type !== "message") this.#latest.get(heard.peer)?.offers.push({ type, taken });
    else if (taken) this.evidence.heard.push({ peer: heard.peer, text: heard.text });
  }

  /** Notes what a round that begins now must deliver, and returns what takes its result. */
  beginRound(): (result: ReturnType<Jobs["round"]>) => void {
    const { said, heard, selves } = this.evidence;
    const [before, due] = [this.#truth(), [...this.#latest.values()]];
    const messages = said.filter(({ dueBy }) => dueBy === undefined);

    return ({ self, graph, settled }) => {
      selves.add(self);
      this.#name(graph);
      if (!settled) return;
      for (const message of messages) message.dueBy = heard.length;
      const after = this.#truth();
      for (const change of due) {
        const [to, seen] = [standingIn(after, change.peer), standingIn(graph, change.peer)];
        // It may have changed again, or a killed process's mutation may have landed only now.
        if (change !== this.#latest.get(change.peer)) continue;
        if (to !== standingIn(before, change.peer)) continue;
        if (!change.to) Object.assign(change, { to, inTime: change.offers.length });
        if (!change.seen.includes(seen)) change.seen.push(seen);
      }
    };
  }

  #name(graph: Graph): void {
    for (const id of Object.values(graph).flat()) this.evidence.named.add(id);
  }
}
