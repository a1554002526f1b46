import { createHash } from "node:crypto";
import type { UserId } from "@snapcap/core";
import type { Conversation } from "./conversation.ts";
import type { ConversationSummary, RawEncryptedMessage } from "./records.ts";
import { toDate } from "./time.ts";

/** The listener of each event. If it returns a promise, delivery waits for it. */
export interface MessagingEvents {
  /** A new message, the holder's own included. */
  message: (message: RawEncryptedMessage, event: Pick<MessagingEvent, "id" | "at">) => unknown;
}

/** An event as `watch()` yields it. */
export interface MessagingEvent {
  type: "message";
  /** The same on a repeat, in every process and for every consumer. Two accounts never share one. */
  id: string;
  /** When the service took the message; where it does not say, when we read it. */
  at: Date;
  /** The sender, with the names that the client already has. It asks the service for none. */
  user: { userId: UserId; username?: string; displayName?: string };
  /** Where it was sent. */
  conversation: Pick<ConversationSummary, "conversationId" | "type" | "title">;
  payload: RawEncryptedMessage;
}

/** What is known of a user's names. */
interface Names {
  username?: string | undefined;
  displayName?: string | undefined;
}

/** Gives the names that are at hand. It must not ask the service, or reject. */
export type NamesOf = (userId: UserId) => Promise<Names | undefined>;

export function toEvent(
  holder: UserId,
  { id: conversationId, type, title }: Conversation,
  payload: RawEncryptedMessage,
  { username, displayName }: Names = {},
): MessagingEvent {
  // Receivers store these ids to drop repeats, so the recipe must never change.
  const name = `message ${holder} ${conversationId} ${payload.messageId}`;
  return {
    type: "message",
    id: createHash("sha256").update(name).digest("hex").slice(0, 32),
    at: toDate(payload.serverTimestampMs) ?? new Date(),
    user: {
      userId: payload.senderUserId,
      ...(username && { username }),
      ...(displayName && { displayName }),
    },
    conversation: { conversationId, type, ...(title && { title }) },
    payload,
  };
}
