// The records of `chat_history.json` and `snap_history.json`, in today's form and the older one.
import { decodeHTMLStrict } from "entities/decode";
import * as z from "zod";
import type { Fields, Scan } from "./records.ts";
import { parseEpoch, parseTime } from "./times.ts";

/** A message or a snap, of either form, in one shape. */
export interface ChatRecord {
  /** It may be empty. In the older form a group has none, and gets its `olderGroupId`. */
  conversationId: string;
  title?: string | undefined;
  /** Empty where the file names nobody. */
  sender: string;
  own: boolean;
  /** In milliseconds. A number takes far less memory than a `Date`. */
  time: number;
  /** Whether the file gave the milliseconds, and not only the second. */
  hasMs?: boolean | undefined;
  kind: string;
  /** The file's own type, in lower case. */
  detail?: string | undefined;
  text?: string | undefined;
  erased?: boolean | undefined;
  mediaIds?: readonly string[] | undefined;
}

/** Some records of one list, in the file's order. */
export interface ChatBatch {
  records: ChatRecord[];
  /** The same object for all of a list's batches. It is final once the list has ended. */
  list: { readonly newestFirst: boolean };
}

/** Which records to read, and what to make of them. */
export interface ChatReading {
  holder: string | undefined;
  areSnaps?: boolean;
  /** In any case. Other chats' lists are not parsed. */
  conversationId?: string | undefined;
  passesOver?: ((json: Buffer) => boolean) | undefined;
}

/** Stands for the holder where a sent message names no sender and there is no `account.json`. */
export const HOLDER = "(you)";

/** More than fit in 1 GiB of a real file. */
const MAX_MESSAGES = 5_000_000;
/** Today a list is a conversation. In the older form it is all that was sent, or received. */
const OLDER_LIST = /^(received|sent) (?:(?:un)?saved )?(?:chat|snap) history$/;

const text = z.string().nullish();
const Message = z.object({
  from: text,
  to: text,
  mediatype: text,
  created: text,
  createdmicroseconds: z.unknown().optional(),
  content: text,
  text,
  conversationtitle: text,
  issender: z.union([z.boolean(), z.stringbool()]).nullish(),
  mediaids: text.catch(undefined),
});

/** Reads a file of chats as a stream, and holds no more than one chunk's records. */
export async function* readChats(scan: Scan, reading: ChatReading): AsyncGenerator<ChatBatch> {
  const wanted = reading.conversationId?.toLowerCase();
  const ready: ChatBatch[] = [];
  const pass = scan({
    maxRecords: MAX_MESSAGES,
    passesOver: reading.passesOver,
    list(name) {
      const key = name.toLowerCase();
      const older = OLDER_LIST.exec(key)?.[1];
      if (!older && wanted !== undefined && key !== wanted) return undefined;
      const place = older ? { isSent: older === "sent" } : name;
      const list = { newestFirst: true };
      let firstTime: number | undefined;
      return (fields) => {
        const record = toChatRecord(fields, place, reading);
        if (!record) return false;
        firstTime ??= record.time;
        list.newestFirst = record.time <= firstTime;
        if (ready.at(-1)?.list !== list) ready.push({ records: [], list });
        ready.at(-1)?.records.push(record);
        return true;
      };
    },
  });
  for await (const _pause of pass) yield* ready.splice(0);
}

/** `undefined` for a record with no time. `list` is a conversation's id, or one of the older form. */
function toChatRecord(
  fields: Fields,
  list: string | { isSent: boolean },
  { holder, areSnaps }: ChatReading,
): ChatRecord | undefined {
  const { data } = Message.safeParse(fields);
  const exact = parseEpoch(data?.createdmicroseconds);
  const time = exact ?? parseTime(data?.created);
  if (!data || !time) return undefined;
  const title = data.conversationtitle || undefined;
  const isOlder = typeof list !== "string";
  const own = isOlder ? list.isSent : (data.issender ?? isHolder(data.from, holder));
  const text = data.content || (data.text ? decodeHTMLStrict(data.text) : undefined);
  const detail = data.mediatype?.toLowerCase() || undefined;
  const erased = detail?.startsWith("statuserased");
  const other = (own ? data.to : data.from) ?? "";
  return {
    conversationId: isOlder ? (title ? olderGroupId(title) : other) : list,
    title,
    sender: data.from || (own ? (holder ?? HOLDER) : ""),
    own,
    time,
    hasMs: exact !== undefined,
    kind: areSnaps ? "snap" : kindOf(detail ?? (text ? "text" : "unknown")),
    detail,
    text,
    erased,
    mediaIds: data.mediaids ? data.mediaids.split("|").map((id) => id.trim()) : undefined,
  };
}

/** No username has a colon, so a group that is called "sam" is not taken for the friend `sam`. */
export function olderGroupId(title: string): string {
  return `group:${title}`;
}

function isHolder(name: string | null | undefined, holder: string | undefined): boolean {
  return holder !== undefined && name?.toLowerCase() === holder.toLowerCase();
}

/** The names that the SDK gives to the service's messages, where there is one. */
function kindOf(type: string): string {
  if (type === "text") return "chat";
  if (type.startsWith("status")) return "status";
  if (type.startsWith("share")) return "share";
  return /^(media|image|photo|video(_no_sound)?)$/.test(type) ? "media" : type;
}
