// When two lines of one second, from two downloads, are the same thing.
import { isDeepStrictEqual } from "node:util";
import type { MemoryLine, MessageLine } from "./lines.ts";
import { hasMs } from "./merge.ts";

/**
 * A text, a sender or the milliseconds may be missing from either, but where both have one it must
 * agree. So a text is never replaced. Titles and media ids may change, and tell nothing apart.
 */
export function messageLikeness(a: MessageLine, b: MessageLine): number {
  if (a.own !== b.own || a.snap !== b.snap || typeOf(a) !== typeOf(b)) return 0;
  if (a.time !== b.time && hasMs(a) && hasMs(b)) return 0;
  const isSameSender = a.sender?.toLowerCase() === b.sender?.toLowerCase();
  if ((a.sender && b.sender && !isSameSender) || (a.text && b.text && a.text !== b.text)) return 0;
  // A line that lost its text should take one, rather than use up another such line.
  const byText = a.text && b.text ? 4 : a.text || b.text ? 1 : 0;
  return 1 + (overlap(a.mediaIds, b.mediaIds) ? 8 : 0) + byText + (isSameSender ? 2 : 0);
}

/** Rows whose places differ stay two, so that no Memory takes another's place. */
export function memoryLikeness(a: MemoryLine, b: MemoryLine): number {
  if (a.kind !== b.kind || !isDeepStrictEqual(a.place, b.place)) return 0;
  return overlap(a.keys, b.keys) ? 2 : 1;
}

/** The two forms of chat have their own words for a photo, and for a missed call. */
function typeOf({ kind, detail = "", snap }: MessageLine): string {
  if (detail.includes("missed")) return detail.includes("video") ? "missed video" : "missed audio";
  return snap || kind === "status" ? detail : kind;
}

function overlap(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (!a || !b) return false;
  const ids = new Set(a);
  return b.some((id) => ids.has(id));
}
