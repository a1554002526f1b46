import type { Step } from "@snapcap/feed";
import type { ConversationMessage } from "@snapcap/proto";
import { oldestFirst, toMessage, versionOf } from "./message.ts";
import type { RawEncryptedMessage } from "./records.ts";

/** The listener of each event. If it returns a promise, delivery waits for it. */
export interface MessagingEvents {
  /** A new message, the holder's own included. */
  message: (message: RawEncryptedMessage) => unknown;
}

/** An event as `watch()` yields it. */
export interface MessagingEvent {
  type: "message";
  payload: RawEncryptedMessage;
}

/** All that is stored of a conversation: the version up to which it was heard, in decimal. */
export type Position = string;

/** The versions after `from`, up to and with `to`. */
export interface Span {
  from: bigint;
  to: bigint;
}

/**
 * One step for each version in the span that has messages, and a last one to its end. A message
 * with no version may be new, so it goes out first: a repeat is allowed, and a loss is not.
 */
export function* stepsThrough(
  conversationId: string,
  { from, to }: Span,
  messages: readonly ConversationMessage[],
): Generator<Step<Position, MessagingEvent>> {
  let events: MessagingEvent[] = [];
  let at: bigint | undefined;
  for (const message of messages.toSorted(oldestFirst)) {
    const version = versionOf(message);
    if (version !== 0n && (version <= from || version > to)) continue;
    if (at && version !== at) {
      yield { events, entry: String(at) };
      events = [];
    }
    at = version;
    events.push({ type: "message", payload: toMessage(conversationId, message) });
  }
  yield { events, entry: String(to) };
}
