import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startEmulator } from "@snapcap/emulator";
import { run } from "./run.ts";
import { scratchFolder } from "./scratch.ts";

const DOWNLOAD = join(import.meta.dirname, "../user/downloads/mydata~1767225600000");

type Start = (...args: string[]) => Promise<string>;

/**
 * The main job is to import a session, accept the one request, and give the friend list as JSON.
 * This runs `job` on a new emulator, in a folder with a cookie file, and checks both sides' result.
 */
async function check(program: string, job: (start: Start) => Promise<string>): Promise<void> {
  const service = await startEmulator();
  try {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "cookies.txt"), service.session("sample_a"));
    const env = { SNAPCAP_EMULATOR: service.url, SNAPCAP_STORE: join(cwd, "auth.json") };
    // A request that missed the emulator would end at this proxy, where nothing listens.
    const proxy = { https_proxy: "http://127.0.0.1:9", no_proxy: "127.0.0.1" };
    const result = await job((...args) => run(program, args, { cwd, env: { ...env, ...proxy } }));

    const friends: { userId: string; username: string }[] = JSON.parse(result);
    const names = friends.map(({ username }) => username).sort();
    assert.deepEqual(names, ["sample_b", "sample_c", "sample_d", "sample_e"]);
    assert.deepEqual(friends.map(({ userId }) => userId).sort(), service.graph("sample_a").mutuals);
    for (const { problem } of service.requests) assert.equal(problem, undefined);
  } finally {
    await service.close();
  }
}

/** Runs the main job from a copy of `user/main-job.js`, or from a bundle of it. */
export function sdkJob(program: string, runtime: string = process.execPath): Promise<void> {
  return check(runtime, (start) => start(program, "Sample/1.0"));
}

/** Runs the main job from an installed `snapcap`: as a shell would, or on the given runtime. */
export function commandJob(bin: string, runtime?: string): Promise<void> {
  return check(runtime ?? bin, async (start) => {
    const snapcap: Start = (...args) => (runtime ? start(bin, ...args) : start(...args));
    await snapcap("session", "import", "cookies.txt", "--user-agent", "Sample/1.0");
    await snapcap("friends", "accept", "sample_e");
    // However it was installed, the command must have the archive and its pages.
    await snapcap("archive", "add", DOWNLOAD);
    return snapcap("friends", "export", "--format", "json");
  });
}
