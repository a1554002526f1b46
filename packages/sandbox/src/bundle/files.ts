import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { decodeLoosely } from "@snapcap/core/internal/decode-text";

/** The scripts of one webpack build. */
export interface BundleFiles {
  /** The global list that its chunks push their modules onto. */
  chunkList: string;
  /** Each `name` is relative to the folder. */
  scripts: { name: string; source: string }[];
}

const WEB_APP_LIST = "webpackChunk_snapchat_web_calling_app";
/** Chrome's "Save page as" adds `.download`, and wget keeps the query. */
const SCRIPT_NAME = /\.[cm]?js(\.download|[?@].*)?$/i;
const MAX_ENTRIES = 20_000;
const MAX_BYTES = 256 * 1024 * 1024;
const UNREADABLE: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "is a file, not a folder",
};
const HOW_TO_SAVE = "Save the web app's main script and its chunks there, from your own browser.";

/** Reads the webpack build in a folder and its subfolders. Other scripts are left out. */
export async function readBundleFiles(
  folder: string | URL,
  signal?: AbortSignal,
): Promise<BundleFiles> {
  const root = pathOf(folder);
  const all: BundleFiles["scripts"] = [];
  try {
    let bytes = 0;
    for (const name of await listScripts(root)) {
      const file = await stat(join(root, name));
      if (!file.isFile()) continue;
      bytes += file.size;
      if (bytes > MAX_BYTES) throw tooMuch(root, "256 MiB of scripts");
      all.push({ name, source: decodeLoosely(await readFile(join(root, name), { signal })) });
    }
  } catch (cause) {
    signal?.throwIfAborted();
    if (isSnapcapError(cause)) throw cause;
    const why = UNREADABLE[Object(cause).code];
    const message = `The bundle folder ${quote(root)} ${why ?? "cannot be read"}. ${HOW_TO_SAVE}`;
    throw new SnapcapError("config", message, { cause });
  }

  const lists = all.map(({ source }) => /\bwebpackChunk[\w$]*/.exec(source)?.[0]);
  const chunkList = lists.includes(WEB_APP_LIST) ? WEB_APP_LIST : lists.find(Boolean);
  if (chunkList) return { chunkList, scripts: all.filter((_, at) => lists[at] === chunkList) };
  const found = all.length > 0 ? "none of its scripts is from webpack" : "it has no .js file";
  throw new SnapcapError(
    "config",
    `The folder ${quote(root)} holds no bundle: ${found}. ${HOW_TO_SAVE}`,
  );
}

function pathOf(folder: unknown): string {
  if (folder instanceof URL && folder.protocol === "file:") return fileURLToPath(folder);
  if (typeof folder === "string" && folder !== "") return folder;
  throw new SnapcapError("config", "folder must be the path of the folder that holds the bundle.");
}

async function listScripts(root: string): Promise<string[]> {
  const scripts: string[] = [];
  const folders = [""];
  let entries = 0;
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      if (++entries > MAX_ENTRIES) throw tooMuch(root, `${MAX_ENTRIES} files`);
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) folders.push(join(folder, entry.name));
      else if (SCRIPT_NAME.test(entry.name)) scripts.push(join(folder, entry.name));
    }
  }
  return scripts.sort();
}

function tooMuch(root: string, limit: string): SnapcapError {
  const message = `The folder ${quote(root)} holds more than ${limit}. Name one with the bundle alone.`;
  return new SnapcapError("limit", message);
}
