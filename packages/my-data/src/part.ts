// One part of a download: a zip, an unpacked folder, or one JSON file.
import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { diskEntry, type Entry, unreadable } from "./entry.ts";
import {
  ASK_AGAIN,
  type FileName,
  mediaFile,
  nothingToRead,
  readName,
  severalDownloads,
  wantedFile,
} from "./layout.ts";
import { entriesOfZip } from "./zip.ts";

/** What a part holds, apart from the list of its media. */
export interface Part {
  path: string;
  json: Partial<Record<FileName, Entry>>;
  hasMedia: boolean;
  /** The time in its name, or in that of the folder in it. */
  namedTime: number | undefined;
  /** The time of its JSON files, which copying changes. */
  modifiedAt: number;
  /** Why it has no JSON that is read, if it is a zip or a folder with none. */
  refusal?: SnapcapError | undefined;
  isLoneFile?: true;
}

/** Enough to tell what else a zip is. */
const MAX_NAMES = 1000;

/** Reads the names in a part, and none of its files. */
export async function readPart(path: string): Promise<Part> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) return await inFolder(path);
    if (stats.isFile()) return await inFile(diskEntry(path, stats));
  } catch (error) {
    throw unreadable(path, error);
  }
  const advice = "Save the download first, and give its path.";
  throw new SnapcapError("config", `${quote(path)} is neither a file nor a folder. ${advice}`);
}

async function inFile(entry: Entry): Promise<Part> {
  const { path } = entry;
  const start = await startOf(entry);
  if (start.startsWith("{")) return loneFile(entry);
  if (start.startsWith("<")) {
    const advice = `Give the download's zip, if it has a json folder. If not: ${ASK_AGAIN}.`;
    throw new SnapcapError("config", `${quote(path)} is a web page, which is not read. ${advice}`);
  }
  if (/\.json$/i.test(path) && !start.startsWith("PK")) {
    const advice = "Give the file as it came in the download, or the whole download.";
    const message = `${quote(path)} is not the JSON of a Snapchat download. ${advice}`;
    throw new SnapcapError("config", message);
  }
  if (!start.startsWith("PK") && !/\.zip$/i.test(path)) throw nothingToRead(path, []);
  const entries = new Map<string, Entry>();
  const others: string[] = [];
  let media: string | undefined;
  for await (const [name, open] of entriesOfZip(path)) {
    if (wantedFile(name) && entries.size < MAX_NAMES) entries.set(name, open());
    if (mediaFile(name)) media ??= name;
    else if (others.length < MAX_NAMES) others.push(name);
  }
  return toPart(path, entries, media ? [media, ...others] : others);
}

/** The first characters that are not white space, whatever the encoding. */
async function startOf(entry: Entry): Promise<string> {
  for await (const chunk of entry.chunks()) {
    return chunk.toString("latin1", 0, 4096).replace(/[^!-~]/g, "");
  }
  return "";
}

/** Goes by the name. A renamed file counts as both friends and chats; the wrong read fails. */
function loneFile(entry: Entry): Part {
  const { path, modifiedAt } = entry;
  const name = basename(path).toLowerCase();
  const json: Part["json"] = {};
  if (/^chat.?history/.test(name)) json.chat_history = entry;
  else if (/^memories.?history/.test(name)) json.memories_history = entry;
  else if (/^friends/.test(name)) json.friends = entry;
  else if (/^account(?!_)/.test(name)) json.account = entry;
  else if (!/^\w+_history/.test(name)) Object.assign(json, { friends: entry, chat_history: entry });
  const namedTime = readName(path)?.time;
  return { path, json, hasMedia: false, namedTime, modifiedAt, isLoneFile: true };
}

async function inFolder(path: string): Promise<Part> {
  const names = await namesIn(path);
  const inJson = (await readdir(join(path, "json")).catch(() => [])).map((name) => `json/${name}`);
  // A friends.json beside a download is more likely an export than a part of one.
  const hasOthers = inJson.length > 0 || names.some((name) => /^mydata.*(\/|\.zip)$/i.test(name));
  const entries = new Map<string, Entry>();
  for (const name of (hasOthers ? inJson : names).filter(wantedFile)) {
    const stats = await stat(join(path, name));
    if (stats.isFile()) entries.set(name, diskEntry(join(path, name), stats));
  }
  return toPart(path, entries, [...names, ...inJson]);
}

/** What a folder holds. The name of a folder ends with a slash. */
export async function namesIn(folder: string): Promise<string[]> {
  const children = await readdir(folder, { withFileTypes: true });
  return children.map((child) => child.name + (child.isDirectory() ? "/" : ""));
}

function toPart(path: string, entries: ReadonlyMap<string, Entry>, names: string[]): Part {
  const json: Part["json"] = {};
  const roots = new Set<string>();
  for (const [name, entry] of entries) {
    const wanted = wantedFile(name);
    if (!wanted || (json[wanted.file] && !name.includes("/"))) continue;
    json[wanted.file] = entry;
    roots.add(wanted.root);
  }
  if (roots.size > 1) throw severalDownloads(path, [...roots]);
  const isMedia = (name: string) => /^(chat_media|memories)\/$/i.test(name) || mediaFile(name);
  return {
    path,
    json,
    hasMedia: names.some(isMedia),
    namedTime: readName(`${path}/${[...roots]}`)?.time,
    modifiedAt: Math.max(0, ...Object.values(json).map(({ modifiedAt }) => modifiedAt)),
    refusal: roots.size === 0 ? nothingToRead(path, names) : undefined,
  };
}
