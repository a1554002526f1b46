// Which messages a filter picks: exactly from a record, and cheaply from its bytes.
import type { CallOptions } from "@snapcap/core";
import { A_FUNCTION, A_SIGNAL, parseOptions } from "@snapcap/core/internal";
import * as z from "zod";
import type { ChatRecord } from "./message.ts";
import { parse } from "./records.ts";
import { parseEpoch } from "./times.ts";

/** The options of a read that gives messages. */
export interface MyDataReadOptions extends CallOptions {
  /** `false` leaves out each message's `media`, and saves looking through the download's parts. */
  media?: boolean | undefined;
}

/** Which messages to find. One must pass every test that is given. */
export interface MyDataFilter extends MyDataReadOptions {
  /** In any case. */
  conversationId?: string | undefined;
  /** A username, in any case. */
  sender?: string | undefined;
  /** At or after this time. */
  since?: Date | undefined;
  /** At or before this time. */
  until?: Date | undefined;
  /** Tests a message's text. One with no text does not pass. */
  text?: ((text: string) => boolean) | undefined;
  /** Only the newest so many. */
  last?: number | undefined;
}

const Filter = z
  .strictObject({
    conversationId: z.string(),
    sender: z.string(),
    since: z.date(),
    until: z.date(),
    text: z.custom(...A_FUNCTION),
    last: z.int().min(0).or(z.literal(Infinity)),
    media: z.boolean(),
    signal: z.custom(...A_SIGNAL),
  })
  .partial();

/** The filter as a test of records. A mistyped one would pick too much, so it is refused. */
export function testOf(filter: MyDataFilter): (record: ChatRecord) => boolean {
  parseOptions(Filter, filter, "filter");
  const [chat, sender] = [filter.conversationId?.toLowerCase(), filter.sender?.toLowerCase()];
  const isInRange = rangeOf(filter);
  const { text } = filter;
  return (record) =>
    isInRange(record.time) &&
    (chat === undefined || record.conversationId.toLowerCase() === chat) &&
    (sender === undefined || record.sender.toLowerCase() === sender) &&
    (!text || (!record.erased && !!record.text && text(record.text)));
}

function rangeOf({ since, until }: MyDataFilter): (time: number) => boolean {
  const [from, to] = [Number(since ?? -Infinity), Number(until ?? Infinity)];
  return (time) => time >= from && time <= to;
}

// A quote within a string is escaped, so no text can pass for one of these fields.
const FROM = /[\s{,]"From": ?"([\w.-]+)"/;
const TIME = /[\s{,]"Created\(microseconds\)": ?(\d+)[\s,}]/;
const CONTENT = /[\s{,]"Content": ?("(?!")[^"\\]*(?:\\.[^"\\]*)*")/;

/**
 * Parsing a record costs more than all else in a search. This looks only at the fields that the
 * filter tests, as they are spelled today, and passes a record over only where it is sure.
 */
export function glanceOf(filter: MyDataFilter): ((json: Buffer) => boolean) | undefined {
  const { since, until, text } = filter;
  const sender = filter.sender?.toLowerCase();
  if (sender === undefined && !since && !until && !text) return undefined;
  const isInRange = rangeOf(filter);
  return (json) => {
    // One character for each byte, so that a match's place is its place in `json`.
    const bytes = json.toString("latin1");
    const from = sender !== undefined && FROM.exec(bytes)?.[1];
    if (from && from.toLowerCase() !== sender) return true;
    const time = (since || until) && parseEpoch(TIME.exec(bytes)?.[1]);
    if (time && !isInRange(time)) return true;
    const found = text && CONTENT.exec(bytes);
    if (!found) return false;
    const end = found.index + found[0].length;
    const content = parse(json.toString("utf8", end - (found[1] ?? "").length, end));
    return typeof content === "string" && !content.includes("\ufffd") && !text(content);
  };
}
