import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import {
  FileDataStore,
  MemoryDataStore,
  SnapcapClient,
  type SnapcapClientOpts,
} from "@snapcap/native";
import type { Place } from "../harness/programs.ts";
import type { Run } from "../harness/run.ts";
import type { Canned, Traffic } from "./canned.ts";
import { BROWSER, SESSION } from "./sample-account.ts";

/** A server of prepared replies, in another process. */
export interface CannedServer {
  url: string;
  traffic(): Promise<Traffic>;
}

export async function startCanned(run: Run, account: Canned = {}): Promise<CannedServer> {
  // As seen from dist/.
  const child = fork(new URL("samples/canned.js", import.meta.url), [JSON.stringify(account)]);
  run.defer(() => child.kill());
  const answer = async <Answer>(): Promise<Answer> => (await once(child, "message"))[0];
  return {
    url: await answer(),
    traffic() {
      child.send("traffic");
      return answer();
    },
  };
}

/** A new client with a session, by default on a new store. A failure that it swallows is fatal. */
export async function newClient(
  emulator: string,
  options: Partial<SnapcapClientOpts> = {},
  session: string = SESSION,
): Promise<SnapcapClient> {
  const onError = (error: unknown): void => void Promise.reject(error);
  const own = { dataStore: new MemoryDataStore(), browser: BROWSER, onError };
  const client = new SnapcapClient({ ...own, ...options, emulator });
  await client.importSession(session);
  return client;
}

/** A place where the command is signed in, with no throttle and no variables but its own. */
export async function signIn(
  run: Run,
  emulator: string,
  session?: string,
): Promise<Required<Place>> {
  const cwd = await run.folder();
  const dataStore = new FileDataStore(join(cwd, "store.json"));
  await (await newClient(emulator, { dataStore }, session)).authenticate({ sync: false });
  await writeFile(join(cwd, "rules.json"), "[]");
  const own = { SNAPCAP_STORE: "store.json", SNAPCAP_RULES: "rules.json" };
  return { cwd, env: { PATH: process.env.PATH, SNAPCAP_EMULATOR: emulator, ...own } };
}
