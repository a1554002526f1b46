// What a run leaves for the verdicts. It is plain data, so that tests can doctor it.
import type { Graph } from "@snapcap/emulator";
import type { Audit, MutationName, Sample, Tenant } from "./protocol.ts";

/** Which of a graph's lists hold a user: `mutuals`, `received`, `sent`, `blocked` or `none`. */
export type Standing = string;

export function standingIn(graph: Graph, id: string): Standing {
  const lists = Object.entries(graph).filter(([, ids]) => ids.includes(id));
  return lists.map(([name]) => name).join("+") || "none";
}

/** An event about one peer. A `change` says where its snapshot `shows` that peer. */
interface Offer {
  type: string;
  taken: boolean;
  shows?: Standing;
}

/**
 * One net change between a holder and a peer. The pair then rests until a round that began later
 * has ended well, so nothing is undone unseen, and what is owed follows from `from` and `to` alone.
 */
export interface Change {
  peer: string;
  from: Standing;
  /** The emulator's truth. It is missing until that round has ended. */
  to?: Standing;
  /** Present if the holder made the change. */
  mutation?: Mutation;
  /** All that was heard of this peer until its next change. */
  offers: Offer[];
  /** How many of the offers had come when that round ended. */
  inTime: number;
  /** Where the client's graph had the peer, in that round and the later ones. */
  seen: Standing[];
}

export interface Mutation {
  name: MutationName;
  /** `confirmed`, an error's code, or `killed`. */
  outcome: string;
  /** How often the emulator carried it out. */
  applied: number;
}

export interface Message {
  peer: string;
  text: string;
}

export interface TenantEvidence extends Tenant {
  userId: string;
  peers: string[];
  changes: Change[];
  /** `dueBy` is how many had been heard when the first good round after it ended. */
  said: (Message & { dueBy?: number })[];
  heard: Message[];
  /** Every account id that this tenant's client gave out. */
  named: Set<string>;
  /** Whom the client took for its holder. */
  selves: Set<string | undefined>;
  /** For each write, whether it resolved. */
  writes: boolean[];
  /** The graphs at the end: in the running process, then in a new one. */
  finals: { seen: Graph | undefined; truth: Graph }[];
  audit: Audit | undefined;
}

export interface Evidence {
  tenants: TenantEvidence[];
  /** How often each hardship was brought about. */
  hardships: Record<string, number>;
  /** How often each code of error was seen. */
  errors: Record<string, number>;
  logLines: number;
  leakedLines: string[];
  /** Crashes, stalls, warnings and errors of the wrong class. */
  mishaps: string[];
  /** Of the process that is never killed, evenly spread over the run. */
  samples: Sample[];
}

export function tally(counts: Record<string, number>, name: string): void {
  counts[name] = (counts[name] ?? 0) + 1;
}
