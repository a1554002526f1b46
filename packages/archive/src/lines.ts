// The lines of the record's files, version 1. Fields are written in the order given here.
import type { MyDataPerson } from "@snapcap/my-data";
import type { ChatRecord, MediaKind, MemoryRow, SourceFile } from "@snapcap/my-data/internal";
import * as z from "zod";
import { hasMs, type Timed } from "./merge.ts";

/** A message, or a snap. The holder's own name no sender, since a username may change. */
export type MessageLine = Timed & { own?: true; snap?: true; sender?: string } & Pick<
    ChatRecord,
    "kind" | "detail" | "text" | "mediaIds" | "title"
  >;

/** A row of the list of Memories. */
export type MemoryLine = Timed & Omit<MemoryRow, "time">;

/** Someone in one download's friend lists. */
export type PersonLine = MyDataPerson & { list: (typeof LISTS)[number] };

/** A download's media file, and where its bytes are kept. */
export interface FileLine extends Pick<SourceFile, "folder" | "name" | "size"> {
  crc32: number;
  kind: MediaKind;
  file: string;
  /** Each believable time that a download gave it. */
  times: string[];
  /** The times are those of unpacked files, so a zip's replace them. */
  unpacked?: true;
}

/** A message or snap as my-data takes it. */
export type HeldRecord = ChatRecord & { isSnap: boolean };

export const LISTS = [
  "friends",
  "sentRequests",
  "receivedRequests",
  "blocked",
  "deleted",
  "ignored",
  "hiddenSuggestions",
] as const;

export const Time: z.ZodType<string> = z.iso.datetime();
const text = z.string().optional();
const texts = z.array(z.string()).optional();
const flag = z.literal(true).optional();
const date = Time.transform((time) => new Date(time)).optional();

const withViews = <Shape extends z.ZodRawShape>(line: z.ZodObject<Shape>) =>
  line.extend({ seen: z.array(z.array(line).min(1)).min(1).optional() });

export const MessageLine: z.ZodType<MessageLine> = withViews(
  z.object({
    time: Time,
    own: flag,
    sender: text,
    snap: flag,
    kind: z.string(),
    detail: text,
    text,
    mediaIds: texts,
    title: text,
  }),
);

export const MemoryLine: z.ZodType<MemoryLine> = withViews(
  z.object({
    time: Time,
    kind: z.enum(["photo", "video"]),
    place: z.object({ latitude: z.number(), longitude: z.number() }).optional(),
    keys: texts,
  }),
);

export const FileLine: z.ZodType<FileLine> = z.object({
  folder: z.enum(["chat_media", "memories"]),
  name: z.string(),
  size: z.int().nonnegative(),
  crc32: z.int(),
  kind: z.enum(["photo", "video", "audio", "other"]),
  file: z.string().regex(/^media\/[0-9a-f]{2}\/[0-9a-f]{64}\.[a-z0-9]{3,4}$/),
  times: z.array(Time),
  unpacked: flag,
});

export const PersonLine: z.ZodType<PersonLine> = z.object({
  list: z.enum(LISTS),
  username: z.string(),
  displayName: text,
  addedAt: date,
  changedAt: date,
  source: text,
});

/** Orders text alike in every locale. */
export function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A time as the record has it. */
export function isoTime(time: number, withMs = false): string {
  const iso = new Date(time).toISOString();
  return withMs ? iso : `${iso.slice(0, -".000Z".length)}Z`;
}

export function toMessageLine(record: ChatRecord, isSnap: boolean): MessageLine {
  return {
    time: isoTime(record.time, record.hasMs),
    own: record.own || undefined,
    sender: (!record.own && record.sender) || undefined,
    snap: isSnap || undefined,
    kind: record.kind,
    detail: record.detail === "text" ? undefined : record.detail,
    text: record.text,
    mediaIds: record.mediaIds,
    title: record.title,
  };
}

export function toChatRecord(line: MessageLine, chatId: string, holder: string): HeldRecord {
  return {
    isSnap: line.snap ?? false,
    conversationId: chatId,
    title: line.title,
    sender: line.own ? holder : (line.sender ?? ""),
    own: line.own ?? false,
    time: Date.parse(line.time),
    hasMs: hasMs(line),
    kind: line.kind,
    detail: line.detail ?? (line.kind === "chat" ? "text" : undefined),
    text: line.text,
    erased: line.detail?.startsWith("statuserased"),
    mediaIds: line.mediaIds,
  };
}

export function toMemoryLine({ time, kind, place, keys }: MemoryRow): MemoryLine {
  const where = place && { latitude: place.latitude, longitude: place.longitude };
  return { time: isoTime(time), kind, place: where, keys };
}
