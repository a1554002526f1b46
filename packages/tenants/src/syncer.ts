import { createHash } from "node:crypto";
import type { CallOptions } from "@snapcap/core";
import { onAbort } from "@snapcap/core/internal";
import { inspectSession } from "@snapcap/native";
import type { Clients } from "./clients.ts";
import type { Settings } from "./options.ts";
import { type Pause, pauseAfter, restLeftMs } from "./pacing.ts";
import { type PollFailure, poll } from "./poll.ts";
import { type Entry, isSameAccount, type Registry, UnknownTenant } from "./registry.ts";
import { failureOf, statusOf } from "./status.ts";
import { readCookieFile } from "./tenants-file.ts";

/** The sole right to sync one tenant, among several processes. */
export interface Lease {
  /** Aborts when the lease is lost. */
  readonly signal: AbortSignal;
  /** Throws unless it is held now. It is asked before each request, event and write. */
  assertHeld(): void;
}

/** One tenant's pause, where it is kept outside the registry. */
export interface PauseStore {
  read(): Promise<Pause | undefined>;
  write(pause: Pause | undefined): Promise<void>;
}

/** The options of `syncOne`. */
export interface SyncOptions extends CallOptions {
  /** Needed wherever two processes may sync one tenant at once. */
  lease?: Lease | undefined;
  /** Where the tenant's pause is kept. Default: in the registry. */
  pauses?: PauseStore | undefined;
}

/** `paused`: it is backing off or needs a sign-in, and was not tried. `busy`: another job has it. */
export type SyncResult = "synced" | "paused" | "busy";

/** Runs one tenant's job: decides whether to poll, polls, and records how that went. */
export class Syncer {
  /** The interval in force, in which back-off is counted. */
  intervalMs: number;
  readonly #settings: Settings;
  readonly #registry: Registry;
  readonly #clients: Clients;
  readonly #jobs = new Map<string, { stop: AbortController; done: Promise<unknown> }>();

  constructor(settings: Settings, registry: Registry, clients: Clients) {
    this.intervalMs = settings.intervalMs;
    this.#settings = settings;
    this.#registry = registry;
    this.#clients = clients;
  }

  async sync(id: string, options: SyncOptions): Promise<SyncResult> {
    if (this.#jobs.has(id)) return "busy";
    const stop = new AbortController();
    const listeners = [options.signal, options.lease?.signal].map((signal) => {
      signal?.throwIfAborted();
      return signal && onAbort(signal, () => stop.abort(signal.reason));
    });
    const done = this.#unlessPaused(id, options, stop.signal).finally(() => {
      this.#jobs.delete(id);
      for (const stopListening of listeners) stopListening?.();
    });
    this.#jobs.set(id, { stop, done });
    return done;
  }

  /** Ends the job of a tenant that was removed, and waits for that. */
  async cancel(id: string): Promise<void> {
    const job = this.#jobs.get(id);
    job?.stop.abort(new UnknownTenant(id));
    await job?.done.catch(() => {});
  }

  async #unlessPaused(id: string, options: SyncOptions, signal: AbortSignal): Promise<SyncResult> {
    const { lease, pauses } = options;
    const entry = await this.#registry.get(id);
    if (!entry) throw new UnknownTenant(id, "tenants" in this.#settings.registry);
    const { revision } = entry;
    const stored = pauses ? await pauses.read() : entry.pause;
    const last = !stored?.revision || stored.revision === revision ? stored : undefined;
    if (last && restLeftMs(last, Date.now()) > 0) {
      if (!last.inputs) return "paused";
      const path = entry.fromFile?.session;
      const cookies = path ? await readCookieFile(path).catch(() => undefined) : undefined;
      if (last.inputs === (await this.#sessionDigest(entry, cookies))) return "paused";
    }

    const outcome = await this.#poll(entry, lease, signal);
    if (!("error" in outcome)) {
      const syncedAt = Date.now();
      // A poll of messages alone cannot vouch for the friends that another process has in memory.
      const changed = !this.#settings.pollsFriends && { changedAt: syncedAt };
      await this.#record(entry, { ...outcome, ...changed, syncedAt });
      if (stored) await pauses?.write(undefined);
      return "synced";
    }

    // An abort or a lost lease is not the tenant's failure, and must not pause it.
    signal.throwIfAborted();
    lease?.assertHeld();
    const { error, source, cookies } = outcome;
    const inputs = source === "session" ? await this.#sessionDigest(entry, cookies) : undefined;
    const { intervalMs } = this;
    const pause = pauseAfter(error, last, { now: Date.now(), intervalMs, inputs, revision });
    await this.#record(entry, { pause, error: failureOf(error, source === "onEvent") });
    await pauses?.write(pause);
    throw error;
  }

  async #poll(
    entry: Entry,
    lease: Lease | undefined,
    signal: AbortSignal,
  ): Promise<PollFailure | Pick<Entry, "username">> {
    try {
      const poller = this.#clients.takeForPoll(entry);
      poller.fence.assertHeld = () => lease?.assertHeld();
      const parts = { settings: this.#settings, registry: this.#registry, signal };
      const failure = await poll({ ...poller, ...parts });
      // Under a lease, a client that failed may hold writes that another worker will overtake.
      if (!failure || (!lease && failure.source !== "session")) this.#clients.keep(poller);
      return failure ?? { username: poller.client.self?.username };
    } catch (error) {
      return { error, source: "other" };
    }
  }

  /** A digest of the stored session, the file's entry and its cookies, the same on every machine. */
  async #sessionDigest(entry: Entry, cookies: Uint8Array | undefined): Promise<string> {
    const file = createHash("sha256")
      .update(JSON.stringify([entry.userAgent, entry.fromFile?.username]))
      .update(cookies ?? "")
      .digest("hex");
    return `${file}/${(await inspectSession(this.#clients.storeOf(entry.id)))?.revision ?? "/"}`;
  }

  /** Throws only if the tenant has gone. A registry that fails must not hide how the poll went. */
  async #record(entry: Entry, outcome: Partial<Entry>): Promise<void> {
    const apply = (known: Entry): Entry => ({
      ...known,
      pause: undefined,
      error: undefined,
      ...outcome,
    });
    let next = apply(entry);
    try {
      await this.#registry.update(entry.id, (known) => {
        if (!isSameAccount(known, entry)) throw new UnknownTenant(entry.id);
        // What failed before an `add()` says nothing about its new session.
        next = outcome.error && known.revision !== entry.revision ? known : apply(known);
        return next;
      });
    } catch (error) {
      if (error instanceof UnknownTenant) throw error;
      this.#settings.report(error, entry.id);
    }
    this.#settings.onSync(statusOf(next));
  }
}
