// One invented account, laid out as each source has it, and the command run on that in this process.
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { addToArchive } from "@snapcap/archive";
import { startEmulator } from "@snapcap/emulator";
import { parse } from "csv-parse/sync";
import { onTestFinished, vi } from "vitest";
import { withEachPart } from "../src/grammar/download.ts";
import { createProgram } from "../src/grammar/program.ts";

export const HOLDER = "sample_a";
export const MADE = "mydata~1767225600000";

/**
 * An account is `{names, friends, requests, sent, blocked, chats}`. `names` has everyone's display
 * name by username. A chat is `{with, messages}` or `{title, members, messages}`, and a message is
 * `[sender, day, text]`.
 */
const filled = (account) => ({
  ...{ friends: [], requests: [], sent: [], blocked: [], chats: [] },
  ...account,
  names: { [HOLDER]: "Sample A", ...account.names },
});

/** A folder for one test, in which the command runs with no session. */
export async function commandIn() {
  const folder = await mkdtemp(join(tmpdir(), "snapcap-source-"));
  const told = [];
  vi.stubEnv("SNAPCAP_STORE", join(folder, "store", "store.json"));
  vi.stubEnv("SNAPCAP_RULES", fileURLToPath(new URL("fixtures/no-rules.json", import.meta.url)));
  const stderr = vi
    .spyOn(process.stderr, "write")
    .mockImplementation((text) => told.push(text) > 0);
  onTestFinished(async () => {
    stderr.mockRestore();
    vi.unstubAllEnvs();
    await rm(folder, { recursive: true, force: true });
  });
  const words = (line) => (Array.isArray(line) ? line : line.split(" "));
  const snapcap = (line) => createProgram().parseAsync(withEachPart(words(line)), { from: "user" });

  /** Ways to read what a command writes, with `flags` added to it. */
  function reading(...flags) {
    async function written(ending, line) {
      const output = join(folder, `out.${ending}`);
      await snapcap([...words(line), ...flags, "--output", output]);
      return readFile(output, "utf8");
    }
    return {
      written,
      lines: async (line) => (await written("txt", line)).split("\n").slice(0, -1),
      json: async (line) => JSON.parse(await written("json", line)),
      csv: async (line) => parse(await written("csv", line), { bom: true, columns: true }),
    };
  }

  /** Writes a download's JSON files. */
  async function download(name, files) {
    await mkdir(join(folder, name, "json"), { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      await writeFile(join(folder, name, "json", `${file}.json`), JSON.stringify(content));
    }
    return join(folder, name);
  }
  return { folder, snapcap, reading, download, stderr: () => told.join("") };
}

/** The files of an account's download. */
function filesOf(account) {
  const { names, friends, requests, sent, blocked, chats } = filled(account);
  const people = (list) => list.map((name) => ({ Username: name, "Display Name": names[name] }));
  const listOf = ({ title, messages }) =>
    messages.toReversed().map(([from, day, text]) => ({
      From: from,
      "Media Type": "TEXT",
      Created: `${day} 12:00:00 UTC`,
      Content: text,
      "Conversation Title": title ?? null,
      IsSender: from === HOLDER,
    }));
  const idOf = (chat, n) => chat.with ?? `abe0000${n.toString(16)}-0000-4000-8000-000000000000`;
  return {
    account: { "Basic Information": { Username: HOLDER, Name: names[HOLDER] } },
    friends: {
      Friends: people(friends),
      "Pending Requests": people(requests),
      "Friend Requests Sent": people(sent),
      "Blocked Users": people(blocked),
    },
    chat_history: Object.fromEntries(chats.map((chat, n) => [idOf(chat, n), listOf(chat)])),
  };
}

async function signIn(command, account) {
  const { names, friends, requests, sent, blocked, chats } = filled(account);
  const lists = (name) =>
    name === HOLDER ? { friends, sent } : { sent: requests.includes(name) ? [HOLDER] : [] };
  const service = await startEmulator({
    accounts: Object.entries(names).map(([username, displayName]) => ({
      username,
      displayName,
      ...lists(username),
    })),
  });
  onTestFinished(() => service.close());
  for (const name of blocked) service.as(HOLDER).block(name);
  for (const { with: partner, title, members, messages } of chats) {
    const group = members && service.as(HOLDER).createGroup(members, { title });
    for (const [from, day, text] of messages) {
      const to = group ?? (from === HOLDER ? partner : HOLDER);
      service.as(from).send(to, { text, sentAt: BigInt(Date.parse(`${day}T12:00:00Z`)) });
    }
  }
  vi.stubEnv("SNAPCAP_EMULATOR", service.url);
  const cookies = join(command.folder, "cookies.txt");
  await writeFile(cookies, service.session(HOLDER));
  const stdout = vi
    .spyOn(process.stdout, "write")
    .mockImplementation((_, done) => done?.() ?? true);
  await command.snapcap(["session", "import", cookies, "--user-agent", "Sample/1.0"]);
  stdout.mockRestore();
  return service;
}

/** Each lays an account out, and gives the flags that read it. */
const LAYOUTS = {
  async service(command, account) {
    await signIn(command, account);
    return [];
  },
  async store(command, account) {
    const service = await signIn(command, account);
    await command.reading().json("friends list");
    await service.close();
    return ["--offline"];
  },
  download: async (command, account) => ["--from", await command.download(MADE, filesOf(account))],
  async archive(command, account) {
    const folder = join(command.folder, "archive");
    await addToArchive(folder, await command.download(MADE, filesOf(account)));
    return ["--from", folder];
  },
};

export const FRIEND_SOURCES = Object.keys(LAYOUTS);
export const CHAT_SOURCES = FRIEND_SOURCES.filter((name) => name !== "store");
export const SEARCH_SOURCES = CHAT_SOURCES.filter((name) => name !== "service");

/** The command, on one source of an account. */
export async function sourceOf(name, account) {
  const command = await commandIn();
  return { ...command, ...command.reading(...(await LAYOUTS[name](command, account))) };
}
