import { SnapcapError } from "@snapcap/core";
import { hasMoreJsonItems, quote } from "@snapcap/core/internal";
import * as z from "zod";
import { theFile } from "./file-errors.ts";
import { withoutHandEdits } from "./hand-edits.ts";

/** Values by key. They stay in base64, so that a commit encodes only what it changes. */
export type Entries = ReadonlyMap<string, string>;

const FORMAT = "snapcap-store";
const VERSION = 1;
const MAX_MIB = 128;
export const MAX_FILE_BYTES: number = MAX_MIB * 2 ** 20;
export const MAX_KEYS = 200_000;
/** A key is two items, or three in the older format. */
const MAX_ITEMS = 3 * MAX_KEYS + 100;
/** The revision ends within this many bytes of the file's start. */
export const HEADER_BYTES = 128;

// Not z.record, which would drop the key `__proto__`.
const Table = z.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);
const Envelope = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

/** The file's bytes. They are ASCII, which no editor's choice of encoding can change. */
export function encodeFile(entries: Entries, revision: string): Buffer {
  const header = `"format": "${FORMAT}", "version": ${VERSION}, "revision": "${revision}"`;
  const lines = Array.from(entries, ([key, value]) => `\n  ${asciiJson(key)}: "${value}"`);
  return Buffer.from(`{${header}, "entries": {${lines.join(",")}\n}}\n`, "latin1");
}

/** What an entry adds to the file's size. */
export function entrySize(key: string, value: string | undefined): number {
  return value === undefined ? 0 : asciiJson(key).length + value.length + '\n  : "",'.length;
}

/** Reads our format, or the older `{"key": [byte, …]}`. `path` is only for messages. */
export function decodeFile(content: string, path: string): Entries {
  const text = content.trim();
  if (text === "") return new Map();
  const json = withoutHandEdits(text);
  if (hasMoreJsonItems(json, MAX_ITEMS, { exceptNumbers: true })) throw tooLarge(path);
  const root = Table.safeParse(parseJson(json, path)).data;
  if (!root) throw damaged(path, "it holds no JSON object");
  if (root.format !== FORMAT) return readTable(root, fromByteList, path);

  const version = Envelope.safeParse(root).data?.version;
  if (version === undefined) throw damaged(path, "it states no version");
  if (version > VERSION) {
    const message = `has format version ${version}, and this release reads up to ${VERSION}`;
    throw new SnapcapError("store", `${theFile(path)} ${message}. Upgrade snapcap.`);
  }
  const table = Table.safeParse(root.entries).data;
  if (!table) throw damaged(path, "it has no entries");
  return readTable(table, fromBase64, path);
}

/** The error for a file that is, or would become, too large. */
export function tooLarge(path: string): SnapcapError {
  const advice = "Check the path, or keep this much data in Redis or Postgres.";
  const most = `${MAX_MIB} MiB and ${MAX_KEYS.toLocaleString("en-US")} keys`;
  return new SnapcapError("limit", `${theFile(path)} may hold at most ${most}. ${advice}`);
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // No cause: its message quotes the input.
    if (text.startsWith("{")) throw damaged(path, "its JSON is cut off or broken");
    throw damaged(path, 'it does not start with "{"');
  }
}

function readTable(
  table: Record<string, unknown>,
  read: (value: unknown) => string | undefined,
  path: string,
): Entries {
  const entries = new Map<string, string>();
  for (const [key, stored] of Object.entries(table)) {
    const value = read(stored);
    if (value === undefined) throw damaged(path, `the value of ${quote(key)} is not stored bytes`);
    entries.set(key, value);
  }
  return entries;
}

function fromBase64(value: unknown): string | undefined {
  // Buffer skips what is not base64, so only a round trip shows damage.
  if (typeof value !== "string") return undefined;
  return Buffer.from(value, "base64").toString("base64") === value ? value : undefined;
}

function fromByteList(value: unknown): string | undefined {
  const isByte = (item: unknown): boolean => typeof item === "number" && (item & 0xff) === item;
  if (!Array.isArray(value) || !value.every(isByte)) return undefined;
  return Buffer.from(value).toString("base64");
}

function asciiJson(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function damaged(path: string, reason: string): SnapcapError {
  return new SnapcapError(
    "store",
    `${theFile(path)} is damaged or is not a store: ${reason}. It was left as it is. ` +
      "Check the path, restore a backup, or move the file away and import the session again.",
  );
}
