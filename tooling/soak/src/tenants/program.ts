import { inspect } from "node:util";
import { type LogEvent, SnapcapClient } from "@snapcap/native";
import type { Random } from "../random.ts";
import { SECRET } from "../secrets.ts";
import type { Parts } from "./backends.ts";
import { type Event, startHearing, toGraph, toHeard } from "./hearing.ts";
import type { Audit, Heard, Jobs, Tenant } from "./protocol.ts";

/** What a tenant's program gets from its process. */
export interface Host {
  emulator: string;
  random: Random;
  signal: AbortSignal;
  onHeard(heard: Heard): void;
  onError(error: unknown): void;
  onFault(text: string): void;
}

export type Program = {
  [Job in keyof Jobs]: (...args: Parameters<Jobs[Job]>) => Promise<ReturnType<Jobs[Job]>>;
};

const COUNTER = "soak:counter";
const NOTE = "soak:note:";
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const WEBHOOK_DOWN = new Error("The webhook is down.");

const textOf = (bytes: Uint8Array | undefined): string => Buffer.from(bytes ?? []).toString();

/** One tenant's program, written as a user of the SDK would write it. */
export function startProgram({ name, style }: Tenant, parts: Parts, host: Host): Program {
  const { store, gate } = parts;
  const client = new SnapcapClient({
    dataStore: store,
    browser: { userAgent: "snapcap-soak" },
    credentials: { username: name, password: SECRET.password + name },
    tenant: name,
    emulator: host.emulator,
    throttle: gate,
    timeoutMs: 2000,
    onError: (error) => error === WEBHOOK_DOWN || host.onError(error),
    logger: ({ tenant }: LogEvent) => {
      if (tenant !== name) host.onFault(`${name}'s logger got an event of ${tenant}`);
    },
  });

  let thrown = 0;
  let hear: (() => Promise<void>) | undefined;
  const ear = {
    client,
    signal: host.signal,
    take: (event: Event) => host.onHeard(toHeard(event, true)),
    takeOrThrow(event: Event): void {
      const taken = !host.random.oneIn(20);
      host.onHeard(toHeard(event, taken));
      if (taken) return;
      thrown++;
      throw WEBHOOK_DOWN;
    },
    onWatchEnd(error: unknown): void {
      if (!host.signal.aborted) host.onFault(`${name}'s watch() ended: ${error}`);
    },
  };

  return {
    async import(session) {
      await client.importSession(session, { ifAbsent: true });
    },
    async round() {
      const before = thrown;
      hear ??= startHearing(style, ear);
      await hear();
      const graph = toGraph(await client.friends.snapshot(), await client.friends.blocked());
      return { self: client.self?.userId, graph, settled: thrown === before };
    },
    mutate: (mutation, peer) => client.friends[mutation](peer),
    async write(note) {
      await store.set(NOTE + note, Buffer.from(name));
      await store.update(COUNTER, (count) => Buffer.from(String(Number(textOf(count)) + 1)));
    },
    audit() {
      console.error(inspect(client, { depth: 8, showHidden: true }), JSON.stringify(client));
      return audit(parts);
    },
  };
}

async function audit({ store, raw }: Parts): Promise<Audit> {
  const values = new Map<string, string>();
  for (const key of await store.keys()) values.set(key, textOf(await store.get(key)));
  const notes = [...values].filter(([key]) => key.startsWith(NOTE));
  return {
    counter: Number(values.get(COUNTER) ?? 0),
    notes: Object.fromEntries(notes.map(([key, text]) => [key.slice(NOTE.length), text])),
    ids: [...new Set([...values].join().match(UUID))],
    inClear: textOf(await raw.get("cookie_jar")).includes(SECRET.session),
  };
}
