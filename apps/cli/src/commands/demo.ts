import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Emulator, startEmulator } from "@snapcap/native/testing";
import type { Command } from "commander";
import { writeSampleDownload } from "../demo/sample-download.ts";
import type { GlobalFlags, Handler } from "../grammar/invocation.ts";
import { interruption } from "../interruption.ts";
import { print } from "../output/streams.ts";
import { styled } from "../output/style.ts";

/** `snapcap demo`: the real commands, on an emulator. Only the sample archive stays afterwards. */
export function demo(createProgram: () => Command): Handler<object> {
  return (flags) => runDemo(flags, createProgram);
}

async function runDemo(
  { json, verbose }: GlobalFlags,
  createProgram: () => Command,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "snapcap-demo-"));
  const service = await startEmulator();
  try {
    delete process.env.SNAPCAP_STORE_KEY;
    delete process.env.SNAPCAP_STORE_OLD_KEYS;
    delete process.env.SNAPCAP_PROFILE;
    process.env.SNAPCAP_STORE = join(folder, "store.json");
    process.env.SNAPCAP_EMULATOR = service.url;
    process.env.SNAPCAP_RULES = join(folder, "rules.json");
    process.chdir(folder);
    await writeFile("rules.json", "[]");
    await writeFile("cookies.txt", service.session("sample_a"));
    await writeSampleDownload("sample-download");
    await tour(service, createProgram, [
      ...(json ? ["--json"] : []),
      ...(verbose ? ["--verbose"] : []),
    ]);
  } finally {
    await service.close();
    // Windows cannot remove a process's working folder.
    process.chdir(tmpdir());
    await rm(folder, { recursive: true, force: true });
  }
}

async function tour(
  service: Emulator,
  createProgram: () => Command,
  flags: string[],
): Promise<void> {
  const say = (text: string): Promise<void> => print(`${styled("dim", `# ${text}`)}\n`);
  const run = async (line: string, ...paths: string[]): Promise<void> => {
    interruption.throwIfAborted();
    const args = [...line.split(" "), ...paths, ...flags];
    await print(`${styled("cyan", `$ snapcap ${args.join(" ")}`)}\n`);
    await createProgram().setOptionValue("sample", true).parseAsync(args, { from: "user" });
    await print("\n");
  };

  service.as("sample_c").rename("Sample C 🌱");
  service.as("sample_d").rename("サンプル D");
  await say("Sample accounts, on an emulator on this machine. Nothing here reaches Snapchat.");
  await run("session import cookies.txt --user-agent Sample/1.0");
  await run("friends list");
  await say("A first watch only notes how things stand.");
  await run("watch --once");
  await run("friends accept sample_e");

  service.as("sample_b").unfriend("sample_a");
  service.as("sample_g").sendRequest("sample_a");
  await say("Meanwhile sample_b leaves, and sample_g asks to be friends.");
  await run("watch --once");
  await run("friends export");

  await say("A data download needs no session, and has your chats. This one is a sample.");
  await run("conversations search picnic --from sample-download");
  await run("archive add sample-download --to", await mkdtemp(join(tmpdir(), "snapcap-sample-")));
  await say("For your own account, start with: snapcap login");
  await say("Or, with your own download: snapcap archive add mydata.zip");
}
