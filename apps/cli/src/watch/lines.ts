import type { ClientEvent, MessagingEvent } from "@snapcap/native";
import { describeChange } from "../lists/changes.ts";
import { messageText, sentAt } from "../lists/messages.ts";
import { type Cell, readable, tabLine } from "../output/cells.ts";
import { nameOf, type Person } from "../people.ts";

/** An event that a watch passes on: one of the SDK's, or one of the command's own. */
export type WatchEvent =
  | Exclude<ClientEvent, { type: "change" }>
  | { id: string; type: "session:ended" | "test"; at: Date; user: Person };

/** Passes an event on, and resolves once it is delivered. */
export type Deliver = (event: WatchEvent) => Promise<void>;

/** Lines come one at a time, so only what has a known width is aligned: a type or time, and a username. */
const WIDTHS = [17, 15];

/** A line of `snapcap watch`: a sentence on a terminal, and the same columns for every type in a pipe. */
export function anyEventLine(event: WatchEvent): string {
  const { at, type, user, id } = event;
  const message = event.type === "message" ? event.payload : undefined;
  const change = type === "session:ended" ? "the session ended" : describeChange(event);
  const text = message ? messageText(message) : change;
  if (!process.stdout.isTTY) {
    const { username, displayName, userId } = user;
    const where = [message?.kind, message?.conversationId];
    return tabLine([at, type, username, displayName, userId, text, ...where, id]);
  }
  const kind = message && message.kind !== "chat" ? `[${message.kind}]` : "";
  const what = [kind, readable(text)].filter(Boolean).join(" ");
  return `${readable(at)}  ${type.padEnd(17)}  ${nameOf(user)}: ${what}\n`;
}

/** A line of `friends watch` or `conversations watch`. The event's id is for programs alone. */
export function groupLine(event: WatchEvent): string {
  const cells = event.type === "message" ? messageCells(event) : friendCells(event);
  if (!process.stdout.isTTY) return tabLine([...cells, event.id]);
  const texts = cells.map((cell, n) => readable(cell).padEnd(WIDTHS[n] ?? 0));
  return `${texts.filter(Boolean).join("  ")}\n`;
}

function friendCells(event: WatchEvent): Cell[] {
  const { type, user, at } = event;
  return [type, user.username, user.displayName, user.userId, at, describeChange(event)];
}

function messageCells({ payload, user }: MessagingEvent): Cell[] {
  const sender = user.username || user.userId;
  return [sentAt(payload), sender, payload.kind, messageText(payload), payload.conversationId];
}
