import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { SnapcapError } from "@snapcap/core";
import { decodeText } from "@snapcap/core/internal/decode-text";
import type { Entry } from "./entry.ts";
import { type Flaw, JsonSplitter } from "./json-splitter.ts";

const MAX_BYTES = 2 ** 30;
const MAX_LISTS = 100_000;
/** With more bad records than this, and more bad than good, the file is something else. */
const MAX_BAD_RECORDS = 1000;

/** A record's fields under their `plainName`s. */
export type Fields = Record<string, unknown>;

/** Takes one record of a list. Returns whether it could use it. */
type RecordHandler = (fields: Fields) => boolean;

/** One pass over a file of named lists. */
export interface Reader {
  maxRecords: number;
  /** The handler of that list's records, or `undefined` to skip them unparsed. */
  list(name: string): RecordHandler | undefined;
  /** Whether a record's bytes already show that it is not wanted. */
  passesOver?: ((json: Buffer) => boolean) | undefined;
}

/** Runs a reader over one of the download's files, and pauses after each chunk of it. */
export type Scan = (reader: Reader) => AsyncIterable<void>;

/** Runs a reader to the file's end. */
export async function scanAll(scan: Scan, reader: Reader): Promise<void> {
  for await (const _pause of scan(reader));
}

const USE_ORIGINAL = "Use the file as it came in the download, or download it again.";
const FLAWS: Record<Flaw, [code: "config" | "limit", text: string]> = {
  "not an object": ["config", `is not the JSON of a Snapchat download. ${USE_ORIGINAL}`],
  malformed: ["config", `is not well-formed JSON. ${USE_ORIGINAL}`],
  "cut short": ["config", `is cut short. ${USE_ORIGINAL}`],
  "too deep": ["limit", `nests more than 32 levels deep, as no download does. ${USE_ORIGINAL}`],
  "too long": ["limit", `has a record of more than 1 MiB, as no download does. ${USE_ORIGINAL}`],
};
const ASK_FOR_LESS = "Ask for a download of a shorter date range.";

/**
 * Hands a file's records to `reader`, and returns the places of the bad ones: the number of the
 * list, and of the record in it. `label` names the file in errors.
 */
export async function* readRecords(
  entry: Entry,
  label: string,
  reader: Reader,
  signal: AbortSignal | undefined,
): AsyncGenerator<void, string[]> {
  const refusal = (code: "config" | "limit", text: string): SnapcapError =>
    new SnapcapError(code, `${label} ${text}`);
  const unknownForm = (): SnapcapError =>
    refusal("config", "does not hold the records that were asked for. Give the whole download.");
  if (entry.size > MAX_BYTES) throw refusal("limit", `is larger than 1 GiB. ${ASK_FOR_LESS}`);

  const bad: string[] = [];
  let [good, list, item] = [0, 0, 0];
  let handler: RecordHandler | undefined;
  const isGood = (json: Buffer): boolean => {
    if (reader.passesOver?.(json)) return true;
    const value = parse(decodeText(json, label));
    // An empty list is sometimes written as null.
    return typeof value === "object" && (value === null || handler?.(fieldsOf(value)) === true);
  };
  const splitter = new JsonSplitter({
    key(json) {
      const name = parse(decodeText(json, label));
      if (typeof name !== "string") throw refusal(...FLAWS.malformed);
      [list, item] = [list + 1, 0];
      if (list > MAX_LISTS) throw refusal("limit", `has more than 100,000 lists. ${ASK_FOR_LESS}`);
      handler = reader.list(name);
      return handler !== undefined;
    },
    record(json) {
      item++;
      if (isGood(json)) good++;
      else if (bad.push(`${list} ${item}`) > Math.max(MAX_BAD_RECORDS, good)) throw unknownForm();
      if (good + bad.length > reader.maxRecords) {
        const most = reader.maxRecords.toLocaleString("en");
        throw refusal("limit", `has more than ${most} records. ${ASK_FOR_LESS}`);
      }
    },
  });
  let flaw: Flaw | undefined;
  let convert: ((chunk: Buffer) => Buffer) | undefined;
  for await (const chunk of entry.chunks()) {
    signal?.throwIfAborted();
    convert ??= converterFor(chunk, () =>
      refusal("config", `is not in the encoding that its byte-order mark names. ${USE_ORIGINAL}`),
    );
    flaw = splitter.write(convert(chunk));
    if (flaw) break;
    yield;
  }
  flaw ??= splitter.end();
  if (flaw) throw refusal(...FLAWS[flaw]);
  if (bad.length > 0 && good === 0) throw unknownForm();
  return bad;
}

/** Turns a file with a byte-order mark into plain UTF-8, in which the splitter finds its marks. */
function converterFor(start: Buffer, damaged: () => Error): (chunk: Buffer) => Buffer {
  const encoding = getBOMEncoding(start);
  if (!encoding) return (chunk) => chunk;
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: true }));
    } catch {
      throw damaged();
    }
  };
}

/** `undefined` if it is not JSON: the parser's own error would quote the text, which is private. */
export function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** A name without its case, spaces and signs, which vary between versions of the download. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, "");
}

/** A cache, since every record repeats the same few field names. */
const plainNames = new Map<string, string>();

function fieldsOf(record: object): Fields {
  const fields: Fields = {};
  for (const name in record) {
    let plain = plainNames.get(name);
    if (plain === undefined) {
      plain = plainName(name);
      if (plainNames.size < 100 && name.length < 50) plainNames.set(name, plain);
    }
    fields[plain] = (record as Fields)[name];
  }
  return fields;
}
