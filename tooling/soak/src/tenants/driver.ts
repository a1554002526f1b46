import { setTimeout as sleep } from "node:timers/promises";
import type { Emulator, Graph } from "@snapcap/emulator";
import type { Random } from "../random.ts";
import { SECRET } from "../secrets.ts";
import type { Change, TenantEvidence } from "./evidence.ts";
import type { Saboteur } from "./faults.ts";
import { Ledger } from "./ledger.ts";
import { HOLDER_MOVES, PEER_MOVES, WIRE_NAMES } from "./moves.ts";
import type { Answer, Post } from "./post.ts";
import type { Tenant } from "./protocol.ts";

/** What a driver acts on. */
export interface Stage {
  service: Emulator;
  saboteur: Saboteur;
  post: Post;
  random: Random;
}

const READS = ["SyncFriendData", "IncomingFriendSync", "SyncConversations", "BatchDeltaSync"];
/** More than the emulator's recent messages and one page of history together. */
const FLOOD = 130;
const MAX_TRIES = 40;

/** Plays one tenant's life: its peers at the emulator, and its holder through a worker. */
export class Driver {
  readonly evidence: TenantEvidence;
  readonly #tenant: Tenant;
  readonly #stage: Stage;
  readonly #ledger: Ledger;
  /** The holder's latest change, and the emulator's count of mutations before it. */
  #mutating: { change: Change; appliedBefore: number } | undefined;

  constructor(tenant: Tenant, peers: string[], stage: Stage) {
    this.#tenant = tenant;
    this.#stage = stage;
    this.#ledger = new Ledger(tenant, peers, stage.service);
    this.evidence = this.#ledger.evidence;
    stage.post.ears.set(tenant.name, (heard) => this.#ledger.hear(heard));
  }

  /** Imports the session and stores the first baselines. Says whether that worked. */
  async begin(): Promise<boolean> {
    const { post, service } = this.#stage;
    const session = service.session(this.#tenant.name);
    await persist(() => post.ask(this.#tenant, "import", session));
    return (await persist(() => this.#round())) !== undefined;
  }

  /** One round, with both sides acting before it and in the middle of it. */
  async turn(): Promise<void> {
    const { random, saboteur } = this.#stage;
    const { name } = this.#tenant;
    const soon = (act: () => unknown): Promise<unknown> => sleep(random.below(20)).then(act);
    this.#peerActs();
    if (random.oneIn(4)) saboteur.spoil("read", random.pick(READS), name, random);
    if (random.oneIn(30)) saboteur.spoil("mint", "mint", name, random);
    await Promise.all([
      this.#round(),
      soon(() => this.#peerActs()),
      soon(() => this.#holderActs()),
      random.oneIn(4) && soon(() => this.#write()),
    ]);
  }

  /** In calm: a last round, whose graph is kept beside the emulator's. */
  async finish(): Promise<void> {
    const seen = await persist(() => this.#round());
    this.evidence.finals.push({ seen, truth: this.#stage.service.graph(this.#tenant.name) });
    this.#countApplied();
  }

  async audit(): Promise<void> {
    this.evidence.audit = await persist(() => this.#stage.post.ask(this.#tenant, "audit"));
  }

  async #round(): Promise<Answer<Graph>> {
    const end = this.#ledger.beginRound();
    const { result, failure = "unsettled" } = await this.#stage.post.ask(this.#tenant, "round");
    if (result) end(result);
    return result?.settled ? { result: result.graph } : { failure };
  }

  #peerActs(): void {
    const { random, service } = this.#stage;
    const { name } = this.#tenant;
    const { peers, said } = this.evidence;
    const speaker = random.pick(peers);
    for (let left = random.oneIn(200) ? FLOOD : random.below(2); left > 0; left--) {
      const text = `${SECRET.message}${said.length} to ${name}`;
      service.as(speaker).say(name, text);
      said.push({ peer: speaker, text });
    }

    const peer = random.pick(this.#ledger.resting);
    if (!peer || random.oneIn(2)) return;
    const { from } = this.#ledger.open(peer);
    for (const action of random.pick(PEER_MOVES[from] ?? [])) service.as(peer)[action](name);
  }

  /** One mutation at a time, so that the emulator's count belongs to it alone. */
  async #holderActs(): Promise<void> {
    const { random, service, saboteur, post } = this.#stage;
    const peer = random.pick(this.#ledger.resting);
    if (!peer || (this.#mutating && !this.#mutating.change.to)) return;
    this.#countApplied();

    const change = this.#ledger.open(peer);
    const name = random.pick(HOLDER_MOVES[change.from] ?? []);
    this.#mutating = { change, appliedBefore: service.applied(undefined, this.#tenant.name) };
    if (random.oneIn(3)) saboteur.spoil("mutation", WIRE_NAMES[name], this.#tenant.name, random);
    const { failure = "confirmed" } = await post.ask(this.#tenant, "mutate", name, peer);
    change.mutation = { name, outcome: failure, applied: 0 };
  }

  #countApplied(): void {
    if (!this.#mutating?.change.mutation) return;
    const applied = this.#stage.service.applied(undefined, this.#tenant.name);
    this.#mutating.change.mutation.applied = applied - this.#mutating.appliedBefore;
  }

  async #write(): Promise<void> {
    const { writes } = this.evidence;
    const { failure } = await this.#stage.post.ask(this.#tenant, "write", writes.length);
    writes.push(failure === undefined);
  }
}

/** Even in calm a job can fail: a listener throws, or a crowded machine runs into a time-out. */
async function persist<T>(job: () => Promise<Answer<T>>): Promise<T | undefined> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const { result, failure } = await job();
    if (!failure) return result;
    if (failure === "killed") break;
    if (failure !== "unsettled") await sleep(500);
  }
  return undefined;
}
