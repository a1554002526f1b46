// What the soak and its worker processes say to each other.
import type { Graph } from "@snapcap/emulator";
import type { Backend, Consumer } from "./tenant.ts";

export interface WorkerSettings {
  seed: number;
  /** Which of the workers it is. */
  number: number;
  /** Where its host lists the tenants. */
  registry: Backend;
  /** Between its host's own polls of a tenant. */
  intervalMs: number;
  emulator: string;
  redis: string;
  postgres: string;
  folder: string;
}

export type MutationName =
  "sendRequest" | "acceptRequest" | "rejectRequest" | "block" | "unblock" | "remove";

/** One change in an account's history. */
export interface Recorded {
  id: string;
  type: string;
  peer: string;
  byHolder: boolean;
}

/** What a store holds. */
export interface Audit {
  /** Oldest first. */
  history: Recorded[];
  counter: number;
  notes: Record<string, string>;
  /** Every UUID in its keys and values. */
  ids: string[];
  /** Whether the backend itself holds a session cookie in clear. */
  inClear: boolean;
}

/** What a consumer knows after it has synced and taken every event. */
export interface RoundResult {
  self: string | undefined;
  graph: Graph;
  /** The id of the newest change in the history. */
  newest: string | undefined;
}

/** Each job's arguments and result. */
export interface Jobs {
  /** With no session, the one in the store is used. */
  add(session: string | undefined): void;
  remove(erase: boolean): void;
  /** What is left of a removed tenant: its keys, and its entry in the registry. */
  remains(): string[];
  /** Syncs and delivers. It has no result if a listener threw, or a failure went to `onError`. */
  round(consumer: Consumer): RoundResult | undefined;
  /** Starts the second consumer, unless this process has it already. */
  listen(): void;
  /** Waits until the second consumer's watch has noticed that another process erased its store. */
  outlast(): void;
  mutate(name: MutationName, peer: string): void;
  /** Sets the note of that number, then adds one to the counter. */
  write(note: number): void;
  audit(): Audit;
}

/** An event as it was offered. A listener that threw has not `taken` it. */
export type Heard = { id: string; taken: boolean } & (
  | { type: "change"; graph: Graph }
  | { type: "message"; peer: string; text: string }
  | { type: `${"friend" | "request"}:${string}`; peer: string }
);

/** A process's size after a full collection. */
export interface Sample {
  bytes: number;
  handles: number;
}

export type Order =
  | { type: "job"; id: number; tenant: string; job: keyof Jobs; args: unknown[] }
  | { type: "sample"; id: number }
  | { type: "die-in-listener" | "leave" };

export type Report =
  | { type: "done"; id: number; result?: unknown; failure?: string }
  | { type: "heard"; tenant: string; consumer: Consumer; heard: Heard }
  | { type: "error"; code: string }
  | { type: "fault"; text: string };
