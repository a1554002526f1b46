import type { Emulator, Fault } from "@snapcap/emulator";
import type { Random } from "../random.ts";
import { tally } from "./evidence.ts";

const ANYWHERE: Fault[] = [
  { type: "delay", ms: 150 },
  // Past the clients' time-out.
  { type: "delay", ms: 2500 },
  { type: "cut", when: "before" },
  { type: "cut", when: "after" },
  { type: "cut", when: "mid_body" },
  { type: "rate_limit", retryAfter: 1 },
  { type: "rate_limit", retryAfter: "nonsense" },
  { type: "http", status: 503 },
  { type: "garbage" },
];
const ON_CALLS: Fault[] = [
  ...ANYWHERE,
  { type: "rate_limit", via: "grpc" },
  { type: "grpc", status: 13 },
  { type: "html" },
];

// A page in answer to a mint means a dead session, and an empty OK would confirm a mutation falsely.
const FAULTS: Record<"mint" | "read" | "mutation", Fault[]> = {
  mint: ANYWHERE,
  read: [...ON_CALLS, { type: "empty" }],
  mutation: [...ON_CALLS, { type: "refuse", reason: "try_again" }],
};

/** The name under which each kind of fault is counted. */
export const FAULT_HARDSHIPS: string[] = [
  ...new Set(Object.values(FAULTS).flatMap((faults) => faults.map(({ type }) => `fault ${type}`))),
];

/** Lines faults up. Each kind takes its turn, so that a short run meets them all. */
export class Saboteur {
  readonly #service: Emulator;
  readonly #hardships: Record<string, number>;
  readonly #turns = { mint: 0, read: 0, mutation: 0 };

  constructor(service: Emulator, hardships: Record<string, number>) {
    this.#service = service;
    this.#hardships = hardships;
  }

  /** Spoils the account's next request to a method, and now and then every retry of a read. */
  spoil(kind: keyof typeof FAULTS, method: string, account: string, random: Random): void {
    const faults = FAULTS[kind];
    const fault = faults.at(--this.#turns[kind] % faults.length) as Fault;
    const isOutage = kind === "read" && fault.type !== "delay" && random.oneIn(8);
    this.#service.failNext(method, fault, { account, times: isOutage ? 4 : 1 });
    tally(this.#hardships, `fault ${fault.type}`);
  }
}
