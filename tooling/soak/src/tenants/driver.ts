import { setTimeout as sleep } from "node:timers/promises";
import type { Emulator } from "@snapcap/emulator";
import type { Random } from "../random.ts";
import { SECRET } from "../secrets.ts";
import type { Evidence, Mutation, Removal } from "./evidence.ts";
import type { Faults } from "./faults.ts";
import { Ledger } from "./ledger.ts";
import { HOLDER_MOVES, PEER_MOVES, WIRE_NAMES } from "./moves.ts";
import type { Heard } from "./protocol.ts";
import type { Answer, Slot } from "./slot.ts";
import { type Consumer, consumersOf, type Tenant } from "./tenant.ts";

/** What a driver acts on. */
export interface Surroundings {
  service: Emulator;
  faults: Faults;
  evidence: Evidence;
  random: Random;
  /** Where the tenant's host runs, and where its second consumer does. */
  slots: { host: Slot; second: Slot };
  /** The ids of the users who act, and of those who only make its lists long. */
  peers: string[];
  bystanders: string[];
}

const READS = ["SyncFriendData", "IncomingFriendSync", "SyncConversations", "BatchDeltaSync"];
/** More than the emulator's recent messages and one page of history together. */
const FLOOD = 130;
/** Far beyond the longest run of outages, even on a crowded machine. */
const PATIENCE_MS = 180_000;

/** Plays one tenant's life: its peers at the emulator, and its holder through a worker. */
export class Driver {
  readonly name: string;
  /** Whether its consumers have had their first sync, and it is not being removed. */
  isSettled = false;
  readonly #tenant: Tenant;
  readonly #around: Surroundings;
  #ledger!: Ledger;
  /** Set from the end of a removal until it is asked to come back. */
  #removal: Removal | undefined;
  #removals = 0;
  #messages = 0;
  /** The holder's last mutation, until a round after it shows that it can no longer land. */
  #unsure: { mutation: Mutation; appliedBefore: number } | undefined;

  constructor(tenant: Tenant, around: Surroundings) {
    this.name = tenant.name;
    this.#tenant = tenant;
    this.#around = around;
    for (const slot of Object.values(around.slots)) {
      slot.listeners.set(tenant.name, (consumer, heard) => this.#hear(consumer, heard));
    }
  }

  /** Adds the tenant with an empty store, and gives each consumer its first sync. */
  async begin(): Promise<void> {
    const { service, slots, evidence, peers, bystanders } = this.#around;
    this.#ledger = new Ledger(this.#tenant, [...peers, ...bystanders], service);
    evidence.stays.push(this.#ledger.stay);
    await this.#persist("be added", () =>
      slots.host.ask(this.name, "add", service.session(this.name, { fresh: true })),
    );
    await this.catchUp();
    this.isSettled = true;
  }

  /** A round for each consumer, with both sides acting before it and in the middle of it. */
  async turn(): Promise<void> {
    const { random, faults, slots } = this.#around;
    const { second } = this.#tenant;
    if ((!second || second === "watch") && random.oneIn(12)) return this.#leaveAndReturn();
    const soon = (act: () => unknown): Promise<unknown> => sleep(random.below(30)).then(act);
    this.#peerActs();
    if (random.oneIn(4)) faults.spoil("read", random.pick(READS), this.name, random);
    if (random.oneIn(30)) faults.spoil("mint", "mint", this.name, random);
    await Promise.all([
      this.#round("host"),
      second && (second === "live" ? slots.second.ask(this.name, "listen") : this.#round(second)),
      soon(() => this.#peerActs()),
      soon(() => this.#holderActs()),
      random.oneIn(4) && soon(() => this.#write()),
    ]);
  }

  /** A live consumer must get every message by itself, with no sync that the soak asks for. */
  async awaitLiveMessages(): Promise<void> {
    const { said, heard } = this.#ledger.stay;
    if (this.#tenant.second !== "live") return;
    await this.#persist("hear its messages live", async () => {
      await this.#around.slots.second.ask(this.name, "listen");
      const texts = new Set(heard.live?.map((offer) => "text" in offer && offer.text));
      return said.every(({ text }) => texts.has(text)) ? {} : { failure: "not yet" };
    });
  }

  /** Runs rounds until each consumer has had a good one, with nothing wrong or changing in it. */
  async catchUp(): Promise<void> {
    const { stay } = this.#ledger;
    for (const consumer of consumersOf(this.#tenant)) {
      await this.#persist(`sync for ${consumer}`, async () => {
        const wasMisled = this.#around.faults.watchForSpell();
        const answer = await this.#round(consumer);
        const still = Object.keys(stay.rounds.at(-1)?.still ?? {});
        const isCalm = !wasMisled() && still.length === Object.keys(stay.steps).length;
        return isCalm ? answer : { failure: answer.failure ?? "not in calm" };
      });
    }
  }

  async audit(): Promise<void> {
    const ask = () => this.#around.slots.host.ask(this.name, "audit");
    this.#ledger.stay.audit = await this.#persist("be read", ask);
  }

  flood(): void {
    this.#say(FLOOD);
  }

  /** Without erasure its stay goes on, and is still owed all. With it, a watch elsewhere must end. */
  async #leaveAndReturn(): Promise<void> {
    const { random, slots, evidence, service, peers } = this.#around;
    const { second } = this.#tenant;
    const erased = second !== undefined || (this.#removals++ + evidence.removals.length) % 2 === 0;
    if (erased) {
      this.isSettled = false;
      await this.catchUp();
      await this.audit();
      // From here on nothing is owed, but there is work for the removal to cut short.
      this.#ledger = new Ledger(this.#tenant, peers, service);
    }
    this.#peerActs();
    await this.#persist("be removed", () => slots.host.ask(this.name, "remove", erased));
    if (second) await this.#persist("notice", () => slots.second.ask(this.name, "outlast"));
    const removal: Removal = { name: this.name, erased, remains: undefined, events: 0 };
    this.#removal = removal;
    this.#peerActs();
    await sleep(random.below(1500));
    removal.remains = await this.#persist("be looked for", () =>
      slots.host.ask(this.name, "remains"),
    );
    evidence.removals.push(removal);
    this.#removal = undefined;
    if (erased) await this.begin();
    else await this.#persist("return", () => slots.host.ask(this.name, "add", undefined));
  }

  #hear(consumer: Consumer, heard: Heard): void {
    if (this.#removal) this.#removal.events++;
    this.#ledger.hear(consumer, heard);
  }

  async #round(consumer: Consumer): Promise<Answer<unknown>> {
    const { slots, faults, service } = this.#around;
    const [end, wasMisled] = [this.#ledger.beginRound(consumer), faults.watchForSpell()];
    const unsure = this.#unsure?.mutation.outcome ? this.#unsure : undefined;
    const slot = consumer === "host" ? slots.host : slots.second;
    const { result, failure = "unsettled" } = await slot.ask(this.name, "round", consumer);
    if (!result) return { failure };
    end(result, wasMisled());
    if (unsure && consumer === "host") {
      unsure.mutation.applied = service.applied(undefined, this.name) - unsure.appliedBefore;
      this.#ledger.stay.mutations.push(unsure.mutation);
      this.#ledger.holderTargets(undefined);
      this.#unsure = undefined;
    }
    return { result };
  }

  #say(count: number): void {
    const { random, service, peers } = this.#around;
    const peer = random.pick(peers);
    for (let left = count; left > 0; left--) {
      const text = `${SECRET.message}${this.#messages++} to ${this.name}`;
      service.as(peer).say(this.name, text);
      this.#ledger.stay.said.push({ peer, text });
    }
  }

  #peerActs(): void {
    const { random, service, peers } = this.#around;
    this.#say(random.oneIn(200) ? FLOOD : random.below(2));
    const peer = random.pick(peers);
    for (const action of random.pick(PEER_MOVES[this.#ledger.standingOf(peer)] ?? [])) {
      this.#ledger.peerDoes(() => service.as(peer)[action](this.name));
    }
  }

  /** One mutation at a time, so that the emulator's count belongs to it alone. */
  async #holderActs(): Promise<void> {
    const { random, service, faults, slots, peers } = this.#around;
    if (this.#unsure) return;
    const peer = random.pick(peers);
    const name = random.pick(HOLDER_MOVES[this.#ledger.standingOf(peer)] ?? []);
    const mutation = { name, outcome: "", applied: 0 };
    this.#unsure = { mutation, appliedBefore: service.applied(undefined, this.name) };
    this.#ledger.holderTargets(peer);
    if (random.oneIn(3)) faults.spoil("mutation", WIRE_NAMES[name], this.name, random);
    const { failure = "confirmed" } = await slots.host.ask(this.name, "mutate", name, peer);
    mutation.outcome = failure;
  }

  async #write(): Promise<void> {
    const { writes } = this.#ledger.stay;
    const { failure } = await this.#around.slots.host.ask(this.name, "write", writes.length);
    writes.push(failure === undefined);
  }

  /** Tries a job until it works. If it never does, the run has failed. */
  async #persist<T>(what: string, job: () => Promise<Answer<T>>): Promise<T | undefined> {
    const { failures } = this.#around.evidence;
    const deadline = performance.now() + PATIENCE_MS;
    for (;;) {
      const { result, failure } = await job();
      if (!failure || failures.length > 0) return result;
      if (performance.now() > deadline) failures.push(`${this.name} could not ${what}: ${failure}`);
      await sleep(failure === "unsettled" ? 50 : 300);
    }
  }
}
