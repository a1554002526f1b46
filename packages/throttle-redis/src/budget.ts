import { createHash, randomBytes } from "node:crypto";
import { withinTime } from "@snapcap/core/internal";
import type { CheckedRule } from "@snapcap/throttle/backend";
import { SCRIPT } from "./script.ts";

/** The part of an ioredis `Redis` or `Cluster` that the gate uses. */
export interface RedisClient {
  readonly status: string;
  eval(script: string, keyCount: number, ...args: string[]): Promise<unknown>;
  evalsha(sha: string, keyCount: number, ...args: string[]): Promise<unknown>;
}

/** What a process sends in a sync, which is one run of the script in Redis. */
export interface SyncRequest {
  /** If the last grant was used: the time from asking for it to releasing the request. */
  spentAfterMs: number | undefined;
  /**
   * The labels (see `PriorityLine`) that began (true) or ceased (false) to wait in this process.
   */
  changes: [label: string, waits: boolean][];
}

/** What Redis answers. */
export interface SyncReply {
  /** The label that may release one request, if any. */
  granted: string | undefined;
  /** How long until that request may go or, with no grant, until the next sync. */
  waitMs: number;
  /** False if Redis may have lost the labels that earlier syncs reported. */
  remembered: boolean;
}

const KEY_NAMES = ["state", "grants", "due", "line", "holders", "polls"];
/** How long Redis may take to answer, whatever the client's own settings. */
const TIMEOUT_MS = 5000;
const sha1 = (text: string): string => createHash("sha1").update(text).digest("hex");
const SCRIPT_SHA = sha1(SCRIPT);

/** One rule's budget in Redis, as one process sees it. */
export class Budget {
  readonly #redis: RedisClient;
  readonly #keys: string[];
  readonly #constants: string[];
  /** When the state that we last saw was created, so that the script can tell if it was lost. */
  #stateCreatedAt = "0";
  /** Redis's clock at the last sync, in microseconds. */
  #syncedAt = 0;

  constructor(redis: RedisClient, prefix: string, { match, minIntervalMs, burst }: CheckedRule) {
    // By `match` alone, so that processes share a budget while a change of rules is rolled out.
    // The braces keep the keys on one node of a cluster.
    const rule = sha1(`${typeof match}:${match}`).slice(0, 16);
    const process = randomBytes(8).toString("hex");
    this.#redis = redis;
    this.#keys = KEY_NAMES.map((name) => `${prefix}:throttle:v1:{${rule}}:${name}`);
    this.#constants = [Math.ceil(minIntervalMs * 1000), burst, process].map(String);
  }

  async sync({ spentAfterMs, changes }: SyncRequest): Promise<SyncReply> {
    const moves = changes.map(([label, waits]) => (waits ? "+" : "-") + label);
    // Redis read its clock after we asked, so this errs on the late side, which is the safe one.
    const spentAt =
      spentAfterMs === undefined ? "" : String(this.#syncedAt + Math.ceil(spentAfterMs * 1000));
    const args = [...this.#keys, ...this.#constants, this.#stateCreatedAt, spentAt, ...moves];
    // A sync that Redis runs after we gave up does no harm: the next one takes its grant back.
    const reply = await withinTime(this.#run(args), TIMEOUT_MS);
    const [granted, waitUs, now, stateCreatedAt, remembered] = reply as unknown[];
    this.#stateCreatedAt = String(stateCreatedAt);
    this.#syncedAt = Number(now);
    return {
      granted: granted ? String(granted) : undefined,
      waitMs: Number(waitUs) / 1000,
      remembered: Number(remembered) === 1,
    };
  }

  async #run(args: string[]): Promise<unknown> {
    try {
      return await this.#redis.evalsha(SCRIPT_SHA, KEY_NAMES.length, ...args);
    } catch (error) {
      if (!(error instanceof Error && error.message.startsWith("NOSCRIPT"))) throw error;
      return this.#redis.eval(SCRIPT, KEY_NAMES.length, ...args);
    }
  }
}
