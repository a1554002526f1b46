// What the names in a zip or a folder say about it.
import { basename } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";

/** The JSON files that are read. */
export type FileName = "account" | "friends" | "chat_history" | "snap_history" | "memories_history";

/** The folders of media. */
export type MediaFolder = "chat_media" | "memories";

/** How to get a download that can be read, for the end of a message. */
export const ASK_AGAIN =
  'Ask for a new one at accounts.snapchat.com, under My Data, with "Export JSON Files" on';

/** At the top, or in a `json` folder at any depth. macOS's `._friends.json` is no match. */
const WANTED = /^(?:(.*\/)?json\/)?(account|friends|(?:chat|snap|memories)_history)\.json$/i;
const MEDIA = /(?:^|\/)(chat_media|memories)\/([^./][^/]*)$/i;
/** What systems leave in a folder, and the page that holds the links to the Memories. */
const NOT_MEDIA = /^(thumbs\.db|desktop\.ini|memories\.html)$/i;
/** The time is in milliseconds or in seconds. */
const NAME = /mydata[~_ -]?(\d{13}|\d{10})(?!\d)(?:-(\d{1,3})(?![\d-]))?/gi;

/** Which of our files has that name, and the folder of the download that it is in. */
export function wantedFile(name: string): { file: FileName; root: string } | undefined {
  const [, root = "", file] = WANTED.exec(name) ?? [];
  return file ? { file: file.toLowerCase() as FileName, root } : undefined;
}

/** The folder and the last part of a name, if it is a media file's. */
export function mediaFile(path: string): { folder: MediaFolder; name: string } | undefined {
  const [, folder, name] = MEDIA.exec(path) ?? [];
  if (!folder || !name || NOT_MEDIA.test(name)) return undefined;
  return { folder: folder.toLowerCase() === "memories" ? "memories" : "chat_media", name };
}

/** What a name such as `mydata~1767225600000-2.zip` says; in a path, the last such name. */
export function readName(path: string): { time: number; part: number; stem: string } | undefined {
  const [, digits, part = 0] = [...path.matchAll(NAME)].at(-1) ?? [];
  if (!digits) return undefined;
  return { time: Number(digits.padEnd(13, "0")), part: Number(part), stem: `mydata~${digits}` };
}

/** Sorts paths by the download that their names say they are of, in the order first given. */
export function groupDownloads(paths: readonly string[]): string[][] {
  const groups = new Map<number | object, string[]>();
  for (const path of paths) {
    // A renamed zip, or a lone file, is a download of its own.
    const key = readName(basename(path))?.time ?? {};
    groups.set(key, [...(groups.get(key) ?? []), path]);
  }
  return [...groups.values()];
}

/** Says why a zip or folder with these names holds none of our files. */
export function nothingToRead(path: string, names: readonly string[]): SnapcapError {
  return new SnapcapError("config", `${quote(path)} ${diagnose(path, names)}`);
}

function diagnose(path: string, names: readonly string[]): string {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const isNamed = /mydata[^/\\]*$/i.test(path) || has(/^mydata/i);
  const hasPages = has(/(^|\/)index\.html$/) && has(/(^|\/)html\//);
  if ((isNamed || hasPages) && has(/(^|\/)json\/[^/]+\.json$/)) {
    return `holds neither friends nor chats. ${ASK_AGAIN} and with those categories chosen.`;
  }
  if (hasPages) return `has web pages only, and no JSON files. ${ASK_AGAIN}.`;
  if (has(/(^|\/)mydata[^/]*\.zip$/i)) return "holds other zips. Unpack it, and give the folder.";
  if (has(/(^|\/)(memories|chat_media)\//) || /mydata.?\d+-\d+[^/\\]*$/i.test(path)) {
    return "is a later part of a download, with media only. Give the first part, whose name has no -2 or -3 at its end.";
  }
  if (isNamed) return `has no JSON files. ${ASK_AGAIN}.`;
  return "is not a Snapchat data download. Give the zip named mydata~….zip, or its folder.";
}

/** The error for a place, or for paths, with more than one download. */
export function severalDownloads(path: string | undefined, names: readonly string[]): SnapcapError {
  const what = path === undefined ? "These are" : `${quote(path)} holds`;
  const shown = names.slice(0, 5).map(quote).join(", ") + (names.length > 5 ? ", …" : "");
  return new SnapcapError("config", `${what} several downloads: ${shown}. Give one.`);
}
