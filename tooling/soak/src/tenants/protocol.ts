// What the soak and its worker processes say to each other.
import type { Graph } from "@snapcap/emulator";

/** One account, and how its program is set up. */
export interface Tenant {
  name: string;
  backend: "file" | "redis" | "postgres";
  encrypted: boolean;
  /** How it hears of changes: `on()`, a `watch({once})` for each round, or a lasting `watch()`. */
  style: "listeners" | "job" | "polling";
}

export interface WorkerSettings {
  seed: number;
  emulator: string;
  redis: string;
  postgres: string;
  folder: string;
}

export type MutationName =
  "sendRequest" | "acceptRequest" | "rejectRequest" | "block" | "unblock" | "remove";

/** What a store holds at the end. */
export interface Audit {
  counter: number;
  notes: Record<string, string>;
  /** Every UUID in its keys and values. */
  ids: string[];
  /** Whether the backend itself holds a session cookie in clear. */
  inClear: boolean;
}

/** Each job's arguments and result. */
export interface Jobs {
  import(session: string): void;
  /** Syncs and delivers. It is `settled` if every listener took all that it was offered. */
  round(): { self: string | undefined; graph: Graph; settled: boolean };
  mutate(name: MutationName, peer: string): void;
  /** Sets the note of that number, then adds one to the counter. */
  write(note: number): void;
  audit(): Audit;
}

/** An event as it was offered. A listener that threw has not `taken` it. */
export type Heard = { taken: boolean } & (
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
  | { type: "job"; id: number; tenant: Tenant; job: keyof Jobs; args: unknown[] }
  | { type: "sample"; id: number }
  | { type: "die-in-listener" | "leave" };

export type Report =
  | { type: "done"; id: number; result?: unknown; failure?: string }
  | { type: "heard"; tenant: string; heard: Heard }
  | { type: "error"; code: string }
  | { type: "fault"; text: string };
