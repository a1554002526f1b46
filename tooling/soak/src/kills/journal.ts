import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { connectPostgres, PostgresDataStore } from "@snapcap/datastore-postgres";
import { connectRedis, RedisDataStore } from "@snapcap/datastore-redis";
import { type Emulator, startEmulator } from "@snapcap/emulator";
import { type DataStore, FileDataStore, SnapcapClient } from "@snapcap/native";
import { Child } from "../child.ts";
import type { Plan } from "../plan.ts";
import { Random } from "../random.ts";
import type { Servers } from "../servers.ts";
import { readHistory, toGraph } from "../tenants/reports.ts";
import { BACKENDS, type Backend } from "../tenants/tenant.ts";
import { type Verdict, verdict } from "../verdict.ts";
import { deliveryLosses, type Journal, journalLosses } from "./journal-losses.ts";

const WRITER = new URL("journal-writer.js", import.meta.url);
const HOLDER = "sample_journal";
const PEERS = Array.from({ length: 60 }, (_, index) => `sample_peer_${index}`);
/** Enough that older changes soon move to keys of their own, where a kill can fall in between. */
const CHANGES_AT_ONCE = 25;
/** A writer lives for up to this many writes on one backend: a few syncs, with their deliveries. */
const MAX_WRITES = 60;
const STALLED_ROUNDS = 5;
const LIFE_MS = 120_000;
const PATIENT = { timeoutMs: 60_000 };

/** Kills a process that keeps one account's history on all three backends, again and again. */
export async function killJournalWriters(
  { seed, journalKills }: Plan,
  folder: string,
  servers: Servers,
): Promise<Verdict> {
  const { redis, postgres } = await servers();
  const accounts = [HOLDER, ...PEERS].map((username) => ({ username }));
  const service = await startEmulator({ accounts, rotateCookies: true });
  const client = await connectRedis(redis.url, PATIENT);
  const pool = await connectPostgres(postgres.url, PATIENT);
  const path = join(folder, "journal.json");
  const copies = {
    file: new Copy(new FileDataStore(path), service),
    redis: new Copy(new RedisDataStore(client, HOLDER, PATIENT), service),
    postgres: new Copy(new PostgresDataStore(pool, HOLDER, PATIENT), service),
  };
  const settings = { emulator: service.url, path, redis: redis.url, postgres: postgres.url };
  const random = new Random(seed, "journal");
  const faults: string[] = [];
  const failures: string[] = [];
  const check = async (when: string, step: (copy: Copy) => Promise<string[]>): Promise<void> => {
    for (const [backend, copy] of Object.entries(copies)) {
      const found = await step(copy).catch((error) => [String(error)]);
      faults.push(...found.map((fault) => `${when}, on ${backend}: ${fault}`));
    }
  };

  /** A writer whose loop takes no event must still record each round of changes. */
  const stalledWriter = async (): Promise<Child<{ failure: string }>> => {
    const writer = new Child<{ failure: string }>({
      script: WRITER,
      settings: { ...settings, name: HOLDER, dieOn: "file", stalls: true },
      onLog: (line) => faults.push(`a stalled writer said: ${line}`),
      onReport: ({ failure }) => failures.push(failure),
    });
    for (let round = 0; round < STALLED_ROUNDS && faults.length === 0; round++) {
      churn(service, random);
      await check("while stalled", (copy) => copy.awaitRecording());
    }
    return writer;
  };

  let kills = 0;
  await check("at the start", (copy) => copy.begin());
  for (; kills < journalKills && faults.length === 0; kills++) {
    const dieOn = BACKENDS[kills % BACKENDS.length];
    churn(service, random);
    const writer = new Child<{ backend: Backend; id?: string }>({
      script: WRITER,
      settings: { ...settings, name: HOLDER, dieOn, dieAfter: 1 + random.below(MAX_WRITES) },
      onLog: (line) => faults.push(`kill ${kills}: the writer said: ${line}`),
      onReport({ backend, id }) {
        if (id) copies[backend].heard.push(id);
        else if (backend === dieOn) churn(service, random);
      },
    });
    const stall = setTimeout(() => faults.push(`kill ${kills}: the writer stalled`), LIFE_MS - 1);
    await writer.endWithin(LIFE_MS).finally(() => clearTimeout(stall));
    await check(`kill ${kills}`, (copy) => copy.reopen());
  }
  await (await stalledWriter()).kill();
  await check("at the end", (copy) => copy.finish());

  const outlasting = await stalledWriter();
  churn(service, random);
  await check("at the erase", (copy) => copy.erase());
  await outlasting.endWithin(LIFE_MS);
  await check("after the erase", (copy) => copy.remains());
  if (`${failures}` !== `${BACKENDS.map(() => "sign_in_required")}`) {
    faults.push(`after the erase, the watches failed with [${failures}]`);
  }
  client.disconnect();
  await Promise.all([pool.end(), service.close()]);

  const counts = Object.entries(copies).map(([backend, { changes }]) => `${changes} on ${backend}`);
  if (Object.values(copies).some(({ changes }) => changes === 0)) faults.push("a history is empty");
  const what = `kills; changes: ${counts.join(", ")}`;
  return verdict(
    "A killed or stalled client loses nothing, and an erased one leaves nothing",
    kills,
    what,
    faults,
  );
}

/**
 * Half of the peers send and withdraw requests, and the others become friends and leave. No recorded
 * request is accepted: if that friendship ended during a sync, the history might rightly say nothing.
 */
function churn(service: Emulator, random: Random): void {
  for (let left = CHANGES_AT_ONCE; left > 0; left--) {
    const name = random.pick(PEERS);
    const peer = service.as(name);
    if (peer.unfriend(HOLDER) || peer.cancelRequest(HOLDER)) continue;
    peer.sendRequest(HOLDER);
    if (PEERS.indexOf(name) % 2 === 0) service.as(HOLDER).acceptRequest(name);
  }
}

/** The account on one backend, as this process finds it between the writers' lives. */
class Copy {
  /** The id of each event that a consumer took. */
  readonly heard: string[] = [];
  readonly #store: DataStore;
  readonly #service: Emulator;
  #journal: Journal | undefined;

  constructor(store: DataStore, service: Emulator) {
    this.#store = store;
    this.#service = service;
  }

  get changes(): number {
    return this.#journal?.history.length ?? 0;
  }

  async begin(): Promise<string[]> {
    await this.#client().importSession(this.#service.session(HOLDER, { fresh: true }));
    return this.finish();
  }

  async reopen(): Promise<string[]> {
    const before = this.#journal;
    // A statement of the dead writer may still land, so the graph is read between equal histories.
    for (let history = await readHistory(this.#client()); ; ) {
      const stored = await this.#client().friends.stored();
      if (!stored) return ["there is no stored graph"];
      const [newest] = await readHistory(this.#client(), 1);
      if (newest?.id === history.at(-1)?.id) {
        this.#journal = { history, graph: toGraph(stored.snapshot, stored.blocked) };
        return before ? journalLosses(before, this.#journal) : [];
      }
      history = await readHistory(this.#client());
    }
  }

  async awaitRecording(): Promise<string[]> {
    for (const end = performance.now() + LIFE_MS; performance.now() < end; await sleep(50)) {
      const faults = await this.reopen();
      const isRecorded = isDeepStrictEqual(this.#journal?.graph, this.#service.graph(HOLDER));
      if (isRecorded || faults.length > 0) return faults;
    }
    return ["the changes were not recorded"];
  }

  async erase(): Promise<string[]> {
    await this.#client().erase();
    return [];
  }

  async remains(): Promise<string[]> {
    return ((await this.#store.keys?.()) ?? []).map((key) => `${key} is there`);
  }

  /** One sync that nobody kills, after which nothing may be owed. */
  async finish(): Promise<string[]> {
    for await (const { id, type } of this.#client().watch({ once: true })) {
      if (type !== "change") this.heard.push(id);
    }
    const faults = await this.reopen();
    const { graph, history = [] } = this.#journal ?? {};
    if (!isDeepStrictEqual(graph, this.#service.graph(HOLDER))) faults.push("the graph is wrong");
    return [...faults, ...deliveryLosses(history, this.heard)];
  }

  #client(): SnapcapClient {
    const [dataStore, emulator] = [this.#store, this.#service.url];
    return new SnapcapClient({ dataStore, emulator, browser: { userAgent: HOLDER } });
  }
}
