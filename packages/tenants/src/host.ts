import { type CallOptions, SnapcapError } from "@snapcap/core";
import { inBatches, KeyedMutex, parseOptions, quote, signalOf } from "@snapcap/core/internal";
import type { SnapcapClient } from "@snapcap/native";
import * as z from "zod";
import { addTenant, checkTenant, type NewTenant } from "./add-tenant.ts";
import { Clients } from "./clients.ts";
import { FileRegistry } from "./file-registry.ts";
import { type HostOptions, readOptions, type Settings } from "./options.ts";
import { pollingIntervalMs } from "./pacing.ts";
import { PollLoop } from "./poll-loop.ts";
import { type Registry, UnknownTenant } from "./registry.ts";
import { failureOf, statusOf, type TenantStatus } from "./status.ts";
import { DamagedEntry, READS_AT_ONCE, StoredRegistry } from "./stored-registry.ts";
import { Syncer, type SyncOptions, type SyncResult } from "./syncer.ts";
import { assertTenantId } from "./tenant-fields.ts";

/** The options of `run`. */
export interface RunOptions extends CallOptions {
  /** Gives each tenant that is not paused one try, and ends. */
  once?: boolean | undefined;
}

/** The options of `remove`. */
export interface RemoveOptions {
  /** Also deletes every record of the account from the tenant's store. */
  erase?: boolean | undefined;
}

/** Which tenants there are, and how often each should sync. */
export interface Plan {
  ids: string[];
  intervalMs: number;
}

// Strict, since a misspelt `erase` would keep what a holder asked to have deleted.
const removeOptions = z.strictObject({ erase: z.boolean().optional() }, "must be {erase}");

/** Makes a host. It does no I/O, and there is nothing to dispose of. */
export function createHost(options: HostOptions): Host {
  return new Host(options);
}

/** Many holders' accounts, within one request budget. */
export class Host {
  readonly #settings: Settings;
  readonly #registry: Registry;
  readonly #clients: Clients;
  readonly #syncer: Syncer;
  readonly #loops = new Set<PollLoop>();
  readonly #changes = new KeyedMutex();

  /** Use `createHost`. */
  constructor(options: HostOptions) {
    const settings = readOptions(options);
    const { registry, report } = settings;
    this.#settings = settings;
    this.#registry =
      "tenants" in registry ? new FileRegistry(registry, report) : new StoredRegistry(registry);
    this.#clients = new Clients(settings, this.#registry);
    this.#syncer = new Syncer(settings, this.#registry, this.#clients);
  }

  /** How many tenants may sync at once in this process. */
  get concurrency(): number {
    return this.#settings.concurrency;
  }

  /**
   * Checks a session with the service, stores it and lists its tenant. Adding again replaces the
   * session and ends any pause. A dead session, or another account's, changes nothing.
   */
  async add(tenant: NewTenant, options?: CallOptions): Promise<TenantStatus> {
    const [checked, signal] = [checkTenant(tenant), signalOf(options)];
    const parts = { registry: this.#registry, clients: this.#clients };
    const entry = await this.#change(checked.id, () => addTenant(checked, parts, signal));
    for (const loop of this.#loops) loop.wake(entry.id);
    return statusOf(entry);
  }

  /** Stops serving a tenant, and says whether it was listed. The service is told nothing. */
  async remove(id: string, options: RemoveOptions = {}): Promise<boolean> {
    assertTenantId(id);
    const { erase } = parseOptions(removeOptions, options, "options");
    return this.#change(id, async () => {
      let wasListed = false;
      await this.#registry.update(id, (entry) => {
        wasListed = entry !== undefined;
        return undefined;
      });
      await this.#syncer.cancel(id);
      this.#clients.drop(id);
      // Listed or not, so that an erasure that failed can be tried again.
      if (erase) await this.#clients.unfenced({ id, userAgent: "unused" }).erase();
      return wasListed;
    });
  }

  /** A tenant's client, whose requests go before the polls. Ask again for each use. */
  async client(id: string): Promise<SnapcapClient> {
    assertTenantId(id);
    const entry = await this.#registry.get(id);
    if (!entry) throw new UnknownTenant(id);
    return this.#clients.forPerson(entry);
  }

  /** Every tenant's status, by id, from the registry alone. */
  status(): Promise<TenantStatus[]>;
  /** A tenant's status, or `undefined` if there is no such tenant. */
  status(id: string): Promise<TenantStatus | undefined>;
  async status(id?: string): Promise<TenantStatus[] | TenantStatus | undefined> {
    if (id !== undefined) {
      assertTenantId(id);
      return this.#statusOf(id);
    }
    const ids = (await this.#registry.ids()).sort();
    const all = await inBatches(ids, (each) => this.#statusOf(each), READS_AT_ONCE);
    return all.filter((status) => status !== undefined);
  }

  /** Lists the tenants, and works out the interval that the budget allows them. */
  async plan(): Promise<Plan> {
    const { rules, intervalMs: requestedMs } = this.#settings;
    const ids = await this.#registry.ids();
    this.#clients.keepOnly(new Set(ids));
    this.#syncer.intervalMs = pollingIntervalMs(rules, ids.length, requestedMs);
    return { ids, intervalMs: this.#syncer.intervalMs };
  }

  /**
   * Polls every tenant until the signal aborts, and then resolves. A tenant's failure goes to
   * `onError`. Only one process may do this; several need a queue and `syncOne`.
   */
  async run(options: RunOptions = {}): Promise<void> {
    if (options?.signal?.aborted) return;
    const loop = new PollLoop(this.#settings, this.#syncer, signalOf(options));
    const listIds = async (): Promise<string[]> => (await this.plan()).ids;
    if (options.once) return loop.once(await listIds());
    this.#loops.add(loop);
    await loop.forever(listIds).finally(() => this.#loops.delete(loop));
  }

  /** Syncs one tenant and delivers its events, unless it is paused. A failure is recorded and thrown. */
  async syncOne(id: string, options: SyncOptions = {}): Promise<SyncResult> {
    assertTenantId(id);
    signalOf(options);
    return this.#syncer.sync(id, options);
  }

  /** Hands a failure to `onError`, for a queue of your own. It never throws. */
  report(error: unknown, tenant?: string): void {
    this.#settings.report(error, tenant);
  }

  async #statusOf(id: string): Promise<TenantStatus | undefined> {
    try {
      const entry = await this.#registry.get(id);
      return entry && statusOf(entry);
    } catch (error) {
      if (error instanceof DamagedEntry) return { id, state: "resting", error: failureOf(error) };
      throw error;
    }
  }

  /** One id's additions and removals take effect in the order in which they were called. */
  #change<T>(id: string, work: () => Promise<T>): Promise<T> {
    const { registry } = this.#settings;
    if ("tenants" in registry) {
      const message = `This host's tenants come from ${quote(registry.path)}. Edit that file, or use a DataStore as the registry.`;
      throw new SnapcapError("config", message);
    }
    return this.#changes.take(id.toLowerCase(), work);
  }
}
