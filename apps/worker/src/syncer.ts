import { untilAborted } from "@snapcap/core";
import { type Deliver, needsPerson, syncTenant, type Tenant } from "@snapcap/multi-tenant";
import type { DataStore, ThrottleGate } from "@snapcap/native";
import type { Redis } from "ioredis";
import { FencedClient } from "./fenced-client.ts";
import { fileDigest, importDigest } from "./inputs-digest.ts";
import { Lease } from "./lease.ts";
import { parsePause, pauseAfter } from "./pause.ts";

/** What a job came to, unless it threw. `busy`: another job has the tenant. */
export type JobResult = "synced" | "busy" | "paused";

/** What syncs work with. */
export interface SyncerParts {
  redis: Redis;
  prefix: string;
  leaseMs: number;
  /** How many idle clients are kept. */
  keepClients: number;
  storeOf(id: string): DataStore;
  gate: ThrottleGate;
  emulator: string | undefined;
  publish: Deliver;
}

/** A pause's count of failures outlives it by this long, and then a removed tenant's key is gone. */
const PAUSE_MEMORY_MS = 7 * 24 * 60 * 60_000;

/** Runs tenants' syncs, each under its lease. */
export class Syncer {
  readonly #parts: SyncerParts;
  /**
   * A kept client saves a mint and a full roster. When this is full nothing is evicted: tenants
   * come round in a cycle, where evicting the oldest would drop each client just before its use.
   */
  readonly #idle = new Map<string, { tenant: Tenant; fenced: FencedClient }>();

  constructor(parts: SyncerParts) {
    this.#parts = parts;
  }

  /** Syncs a tenant, unless it is paused or another job has it. */
  async sync(tenant: Tenant, intervalMs: number, signal: AbortSignal): Promise<JobResult> {
    const { redis, prefix, leaseMs } = this.#parts;
    const lease = await Lease.take(redis, `${prefix}:lease:${tenant.id}`, leaseMs);
    if (!lease) return "busy";
    try {
      const either = AbortSignal.any([signal, lease.signal]);
      return await this.#unlessPaused(tenant, intervalMs, lease, either);
    } finally {
      await lease.release();
    }
  }

  /** Drops the clients of tenants that were removed or edited. */
  keepOnly(tenants: ReadonlyMap<string, Tenant>): void {
    for (const [id, { tenant }] of this.#idle)
      if (tenants.get(id) !== tenant) this.#idle.delete(id);
  }

  async #unlessPaused(
    tenant: Tenant,
    intervalMs: number,
    lease: Lease,
    signal: AbortSignal,
  ): Promise<JobResult> {
    const { redis, prefix, storeOf } = this.#parts;
    const key = `${prefix}:pause:${tenant.id}`;
    // The file is read before the try, so that one which is replaced during it counts as new.
    const [stored, file] = await Promise.all([redis.get(key), fileDigest(tenant)]);
    const inputsNow = async (): Promise<string> =>
      `${file}/${await importDigest(storeOf(tenant.id))}`;
    const pause = parsePause(stored, key);
    if (pause && Date.now() < pause.until) {
      if (!pause.inputs || pause.inputs === (await inputsNow())) return "paused";
    }

    try {
      await this.#run(tenant, lease, signal);
    } catch (error) {
      if (signal.aborted || !lease.isHeld()) throw error;
      const inputs = needsPerson(error) ? await inputsNow() : undefined;
      const now = Date.now();
      const next = pauseAfter(error, pause, { now, intervalMs, inputs });
      const keepMs = Math.ceil(next.until - now) + PAUSE_MEMORY_MS;
      await redis.set(key, JSON.stringify(next), "PX", keepMs);
      throw error;
    }
    if (pause) await redis.del(key);
    return "synced";
  }

  /** A client that failed is not kept: it may hold baseline moves that another job has overtaken. */
  async #run(tenant: Tenant, lease: Lease, signal: AbortSignal): Promise<void> {
    const { storeOf, gate, emulator, publish, keepClients } = this.#parts;
    const kept = this.#idle.get(tenant.id);
    this.#idle.delete(tenant.id);
    const fenced =
      kept?.tenant === tenant
        ? kept.fenced
        : new FencedClient({ tenant, store: storeOf(tenant.id), gate, emulator }, lease);
    fenced.lease = lease;

    const deliver: Deliver = (event) => {
      lease.assertHeld();
      return untilAborted(Promise.resolve(publish(event)), signal);
    };
    await syncTenant(fenced.client, tenant, deliver, signal);
    if (this.#idle.size < keepClients) this.#idle.set(tenant.id, { tenant, fenced });
  }
}
