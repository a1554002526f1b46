import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FileDataStore } from "@snapcap/datastore-file";
import { Child } from "../child.ts";
import type { Plan } from "../plan.ts";
import { Random } from "../random.ts";
import { type Verdict, verdict } from "../verdict.ts";
import { type Confirmed, losses } from "./losses.ts";

/** `inCommit` counts the kills that left a lock behind, and so fell inside a commit. */
type Score = Record<"kills" | "writes" | "inCommit", number> & { faults: string[] };

const KEYS = ["a", "b", "c", "d", "e", "f", "g", "h"];
/** More writes than one writer lives to make, so that numbers only rise. */
const NUMBERS_A_LIFE = 1e6;
const START_MS = 120_000;

/** Kills writers of two files: one that they have to themselves, and one that a rival writes too. */
export async function killFileWriters(plan: Plan, folder: string): Promise<Verdict> {
  const score: Score = { kills: 0, writes: 0, inCommit: 0, faults: [] };
  const lanes = [false, true].map((isRivalled) => runLane(plan, folder, isRivalled, score));
  await Promise.all(lanes.map((lane) => lane.catch((error) => score.faults.push(String(error)))));

  const writes = `${score.writes.toLocaleString("en-US")} writes`;
  const what = `kills, ${writes}; ${score.inCommit} of the lone writers died holding the lock`;
  return verdict("A killed writer loses nothing", score.kills, what, score.faults);
}

/** Starts one writer after another, kills each soon after its first write, and reopens the file. */
async function runLane(plan: Plan, folder: string, isRivalled: boolean, score: Score) {
  const lane = isRivalled ? "rivalled" : "alone";
  const path = join(folder, lane, "store.json");
  const random = new Random(plan.seed, lane);
  const rival = new FileDataStore(path);
  const confirmed: Confirmed = { numbers: new Map(), counter: 0 };
  const confirm = ({ key, number }: { key: string; number?: number }): void => {
    if (number === undefined) confirmed.counter++;
    else confirmed.numbers.set(key, number);
    score.writes++;
  };
  const countFromHere = async (): Promise<void> => {
    await rival.update("counter", (count) => Buffer.from(`${Number(textOf(count)) + 1}`));
    confirm({ key: "counter" });
  };

  for (let life = Number(isRivalled); life < plan.kills && score.faults.length === 0; life += 2) {
    const said: string[] = [];
    let wrote = (): void => {};
    const writer = new Child<Parameters<typeof confirm>[0]>({
      script: new URL("writer.js", import.meta.url),
      // The keys that it leaves alone must outlast it.
      settings: { path, first: life * NUMBERS_A_LIFE, keys: KEYS.slice(life % 6) },
      onLog: (line) => said.push(line),
      onReport(report) {
        confirm(report);
        wrote();
      },
    });
    const writing = new Promise<"writing">((resolve) => {
      wrote = () => resolve("writing");
    });
    const start = await Promise.race([writing, writer.endWithin(START_MS)]);

    let end: string | undefined;
    const killing = sleep(random.below(40)).then(async () => {
      end = await writer.kill();
    });
    while (isRivalled && !end) await countFromHere();
    await killing;
    score.kills++;
    if (!isRivalled && existsSync(`${path}.lock`)) score.inCommit++;

    const found = await readAll(new FileDataStore(path));
    const faults = losses(confirmed, found);
    if (start !== "writing" || end !== "SIGKILL") faults.push(`the writer failed: ${said.join()}`);
    score.faults.push(...faults.map((fault) => `kill ${life}: ${fault}`));
    confirmed.counter = Number(found.get("counter") ?? 0);
  }
  await countFromHere();
  const litter = (await readdir(join(folder, lane))).filter((name) => name !== "store.json");
  score.faults.push(...litter.map((name) => `${name} is left beside the store`));
}

function textOf(bytes: Uint8Array | undefined): string {
  return Buffer.from(bytes ?? []).toString();
}

async function readAll(store: FileDataStore): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const key of await store.keys()) found.set(key, textOf(await store.get(key)));
  return found;
}
