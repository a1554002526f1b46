import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { inspectSession, isSnapcapError, type LogEvent, SnapcapClient } from "@snapcap/native";
import type { Host } from "@snapcap/tenants";
import type { Random } from "../random.ts";
import { SECRET } from "../secrets.ts";
import type { Backends } from "./backends.ts";
import type { Audit, Heard, Jobs, RoundResult } from "./protocol.ts";
import { type Event, readHistory, toGraph, toHeard } from "./reports.ts";
import { startConsumer } from "./second-consumer.ts";
import type { Consumer, SecondStyle, Tenant } from "./tenant.ts";

/** What a tenant's jobs get from their process. */
export interface Process {
  host: Host;
  backends: Backends;
  emulator: string;
  random: Random;
  signal: AbortSignal;
  onHeard(consumer: Consumer, heard: Heard): void;
  onError(error: unknown): void;
  onFault(text: string): void;
}

type AsyncJobs = {
  [Job in keyof Jobs]: (...args: Parameters<Jobs[Job]>) => Promise<ReturnType<Jobs[Job]>>;
};

const USER_AGENT = "snapcap-soak";
// Under the SDK's own prefix, so that an erasure takes them too.
const COUNTER = "local_snapcap:soak:counter";
const NOTE = "local_snapcap:soak:note:";
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const WEBHOOK_DOWN = new Error("The webhook is down.");
/** The host's own polls back off after a failure. The soak's rounds do not wait for that. */
const NO_PAUSES = { read: async () => undefined, write: async () => {} };

const textOf = (bytes: Uint8Array | undefined): string => Buffer.from(bytes ?? []).toString();

/** One tenant's part of a worker, written as a user of the packages would write it. */
export class TenantJobs implements AsyncJobs {
  readonly #tenant: Tenant;
  readonly #process: Process;
  #second: { client: SnapcapClient; round(): Promise<void> } | undefined;
  #isErased = false;
  /** Failures with no caller to throw to. A round with one in it proves nothing. */
  #setbacks = 0;

  constructor(tenant: Tenant, process: Process) {
    this.#tenant = tenant;
    this.#process = process;
  }

  /** Takes an event, or throws one time in twenty. */
  takeOrThrow(consumer: Consumer, event: Event): void {
    const taken = !this.#process.random.oneIn(20);
    this.#process.onHeard(consumer, toHeard(event, taken));
    if (taken) return;
    this.#setbacks++;
    throw WEBHOOK_DOWN;
  }

  onError(error: unknown): void {
    this.#setbacks++;
    if (error !== WEBHOOK_DOWN) this.#process.onError(error);
  }

  async add(session: string | null | undefined): Promise<void> {
    const id = this.#tenant.name;
    const tenant = { id, username: id, userAgent: USER_AGENT, session: session ?? undefined };
    await this.#process.host.add(tenant);
  }

  async remove(erase: boolean): Promise<void> {
    const { host, random } = this.#process;
    // A sync under way, which must not write or deliver once the removal has ended.
    host.syncOne(this.#tenant.name, { pauses: NO_PAUSES }).catch(() => {});
    await sleep(random.below(30));
    await host.remove(this.#tenant.name, { erase });
  }

  async remains(): Promise<string[]> {
    const { host, backends } = this.#process;
    const { backend, name } = this.#tenant;
    const keys = await backends.raw(backend, name).keys();
    return (await host.status(name)) ? [...keys, "registry entry"] : keys;
  }

  async round(consumer: Consumer): Promise<RoundResult | undefined> {
    const before = this.#setbacks;
    const result = await (consumer === "host" ? this.#hostRound() : this.#secondRound(consumer));
    return this.#setbacks === before ? result : undefined;
  }

  async listen(): Promise<void> {
    if (this.#tenant.second) this.#startSecond(this.#tenant.second);
  }

  async outlast(): Promise<void> {
    while (this.#second && !this.#isErased) await sleep(50);
    [this.#second, this.#isErased] = [undefined, false];
  }

  async mutate(...[name, peer]: Parameters<Jobs["mutate"]>): Promise<void> {
    const { friends } = await this.#process.host.client(this.#tenant.name);
    await friends[name](peer).catch((error) => {
      // With these two the service has agreed, so it must have been sent exactly once.
      if (error.reason !== "no_effect" && error.reason !== "unchecked") throw error;
      this.#process.onError(error);
    });
  }

  async write(note: number): Promise<void> {
    const store = this.#process.backends.storeOf(this.#tenant);
    await store.set(NOTE + note, Buffer.from(this.#tenant.name));
    await store.update(COUNTER, (count) => Buffer.from(String(Number(textOf(count)) + 1)));
  }

  async audit(): Promise<Audit> {
    const { host, backends } = this.#process;
    const { backend, name } = this.#tenant;
    const [client, store] = [await host.client(name), backends.storeOf(this.#tenant)];
    const shown = [client, host, await host.status(name)];
    console.error(inspect(shown, { depth: 8, showHidden: true }), JSON.stringify(shown));

    const values = new Map<string, string>();
    for (const key of await store.keys()) values.set(key, textOf(await store.get(key)));
    const notes = [...values].filter(([key]) => key.startsWith(NOTE));
    return {
      history: await readHistory(client),
      counter: Number(values.get(COUNTER) ?? 0),
      notes: Object.fromEntries(notes.map(([key, text]) => [key.slice(NOTE.length), text])),
      ids: [...new Set([...values].join().match(UUID))],
      inClear: textOf(await backends.raw(backend, name).get("cookie_jar")).includes(SECRET.session),
    };
  }

  async #hostRound(): Promise<RoundResult | undefined> {
    const { host, backends } = this.#process;
    const { name } = this.#tenant;
    const outcome = await host.syncOne(name, { pauses: NO_PAUSES }).catch((error) => {
      if (error !== WEBHOOK_DOWN) throw error;
    });
    if (outcome !== "synced") return undefined;
    const client = await host.client(name);
    const stored = await client.friends.stored();
    if (!stored) throw new Error(`${name} has synced, and has no stored graph`);
    return {
      self: (await inspectSession(backends.storeOf(this.#tenant)))?.userId,
      graph: toGraph(stored.snapshot, stored.blocked),
      newest: (await readHistory(client, 1))[0]?.id,
    };
  }

  async #secondRound(style: SecondStyle): Promise<RoundResult> {
    if (this.#isErased) throw new Error(`${this.#tenant.name}'s watch() ended with no erasure`);
    const { client, round } = this.#startSecond(style);
    await round();
    return {
      self: client.self?.userId,
      graph: toGraph(await client.friends.snapshot(), await client.friends.blocked()),
      newest: (await readHistory(client, 1))[0]?.id,
    };
  }

  #startSecond(style: SecondStyle): { client: SnapcapClient; round(): Promise<void> } {
    if (this.#second) return this.#second;
    const { backends, emulator, signal, onHeard, onFault } = this.#process;
    const { name } = this.#tenant;
    const client = new SnapcapClient({
      dataStore: backends.storeOf(this.#tenant),
      browser: { userAgent: USER_AGENT },
      credentials: { username: name, password: SECRET.password + name },
      ...{ tenant: name, consumer: "second", live: style === "live" },
      ...{ emulator, throttle: backends.gate, timeoutMs: 2000 },
      onError: (error) => this.onError(error),
      logger: ({ tenant }: LogEvent) => {
        if (tenant !== name) onFault(`${name}'s logger got an event of ${tenant}`);
      },
    });
    const round = startConsumer(client, style, {
      signal,
      take: (event) => onHeard(style, toHeard(event, true)),
      takeOrThrow: (event) => this.takeOrThrow(style, event),
      stalls: () => this.#process.random.oneIn(30),
      onWatchEnd: (error) => {
        this.#isErased = isSnapcapError(error) && error.reason === "session_gone";
        if (!signal.aborted && !this.#isErased) onFault(`${name}'s watch() ended: ${error}`);
      },
    });
    this.#second = { client, round };
    return this.#second;
  }
}
