// Media as callers get it: on messages, and as Memories.
import { type CallOptions, isSnapcapError } from "@snapcap/core";
import { inBatches } from "@snapcap/core/internal";
import type { Records } from "./download.ts";
import { ASK_AGAIN } from "./layout.ts";
import type { MyDataFile, SourceFile } from "./media-files.ts";
import type { MyDataPlace } from "./memory-rows.ts";
import type { ChatRecord } from "./message.ts";
import { ChatMediaPairing } from "./pair-chat-media.ts";
import { isOverlay, pairMemories } from "./pair-memories.ts";
import { type MediaKind, sniff } from "./sniff.ts";

/** A photo, video or voice note of a message. */
export interface MyDataMedia {
  /** By the file's bytes. */
  kind: MediaKind;
  /** The download's own name for it. */
  name: string;
  /** Its path within an archive. */
  file?: string;
}

/** A photo or video that the holder saved to Memories. What is not sure is left out. */
export interface MyDataMemory {
  /** The download's own name for it. */
  name: string;
  kind: MediaKind;
  /** In UTC, as `YYYY-MM-DD`. */
  day?: string;
  /** Only where the second is known. */
  takenAt?: Date;
  place?: MyDataPlace;
  hasOverlay: boolean;
  file: MyDataFile;
  /** A transparent image with the caption and drawings. */
  overlay?: MyDataFile;
}

/** The Memories that have a file, and an account of the rest. */
export interface MyDataMemories {
  /** Oldest first. */
  memories: MyDataMemory[];
  /** How many are listed, and have no file. */
  missing: number;
  /** Sentences on what is missing or damaged: a part, the list with the places, or every file. */
  warnings: string[];
}

/** Makes the function that gives a record's media. `found` are the records that it will get. */
export async function mediaFinder(
  source: Records,
  found: readonly ChatRecord[],
  options: CallOptions,
): Promise<((record: ChatRecord) => Promise<MyDataMedia[]>) | undefined> {
  if (!found.some(({ kind, mediaIds }) => mediaIds || kind === "media" || kind === "note")) return;
  const { files } = await source.media(options);
  if (!files.some(({ folder }) => folder === "chat_media")) return;
  const pairing = new ChatMediaPairing(files);
  // Whether a time fits only one message can be told only from all of them.
  for (const batches of found.some(pairing.mayPairByTime) ? [source.messages, source.snaps] : []) {
    for await (const { records } of batches.call(source, options)) {
      for (const record of records) pairing.note(record);
    }
  }
  return (record) =>
    Promise.all(
      pairing.of(record).map(async ({ file: found }) => {
        const { name, file } = found;
        return { kind: await kindOf(found, record.kind === "note"), name, ...(file && { file }) };
      }),
    );
}

/** Pairs the files of `memories/` with their rows. It reads the first bytes of each. */
export async function memoriesOf(source: Records, options: CallOptions): Promise<MyDataMemories> {
  const { files, missing: absent = [], damaged = [] } = await source.media(options);
  const rows = await source.memoryRows(options);
  const typed: (SourceFile & { kind: MediaKind })[] = [];
  await inBatches(
    files.filter(({ folder }) => folder === "memories"),
    async (file) => {
      options.signal?.throwIfAborted();
      typed.push(Object.assign(file, { kind: isOverlay(file) ? "photo" : await kindOf(file) }));
    },
  );
  const paired = pairMemories(typed, rows);
  const memories = paired.memories.map(({ file, overlay, day, time, place }) => ({
    name: file.name,
    kind: file.kind,
    ...(day && { day }),
    ...(time && { takenAt: new Date(time) }),
    ...(place && { place }),
    hasOverlay: overlay !== undefined,
    file,
    ...(overlay && { overlay }),
  }));
  const warnings = [...absent, ...damaged, ...whatIsLacking(source, memories.length, rows.length)];
  return { memories, missing: paired.missing, warnings };
}

function whatIsLacking({ noun }: Records, files: number, rows: number): string[] {
  const ask = `${ASK_AGAIN} and with your Memories included`;
  if (files > 0 && rows > 0) return [];
  if (files > 0) {
    const advice = `It is in the first part, if "Export JSON Files" was on.`;
    return [`The ${noun} has no list of Memories, which is where their places are. ${advice}`];
  }
  if (rows === 0) return [`The ${noun} has no Memories. ${ask}.`];
  return [
    `The ${noun} lists Memories, but has none of their files. If it came in parts, put them all in one folder.`,
    `If it has only links, snapcap does not fetch them. ${ask}.`,
  ];
}

/** A file that cannot be read says so when its bytes are asked for, and stops no list. */
async function kindOf(file: SourceFile, mayBeAudio?: boolean): Promise<MediaKind> {
  try {
    return file.kind ?? (await sniff(file.chunks(), mayBeAudio)).kind;
  } catch (error) {
    if (isSnapcapError(error)) return "other";
    throw error;
  }
}
