import { SnapcapError } from "@snapcap/core";
import type { Step } from "@snapcap/feed";
import type { ConversationMessage } from "@snapcap/proto";
import type { Conversation } from "./conversation.ts";
import { type MessagingEvent, toEvent } from "./events.ts";
import { FetchMessagesError } from "./fetch-error.ts";
import { toMessage, versionOf } from "./message.ts";
import { readForward } from "./pages.ts";
import { type Position, stopsAt, toPosition } from "./position.ts";
import type { Reader } from "./reader.ts";
import { readBatch } from "./recent.ts";

interface MessageStep extends Step<Position, MessagingEvent> {
  entry: Position;
}

/** A gap in the history is reported and skipped once this many polls in a row have met it. */
const POLLS_AT_A_GAP = 3;

/**
 * Yields the messages between a stored position and the conversation's version in the list. A read
 * can lag behind the list, so the position moves only as far as the replies prove complete, and a
 * later poll reads the rest.
 */
export async function* catchUp(
  reader: Reader,
  conversation: Conversation,
  position: Position,
): AsyncGenerator<MessageStep> {
  const { id, version: to } = conversation;
  let at = BigInt(position);
  if (to <= at) return yield { events: [], entry: toPosition(to) };

  const recent = (await readBatch(reader, [conversation])).get(id);
  if (!recent) throw new FetchMessagesError([id], []);
  let stops = stopsAt(position);
  let isProven = recent.version >= to;
  for await (const piece of readForward(reader, id, { from: at, to }, recent.messages)) {
    if (!piece.whole) {
      if (piece.messages.length === 0) return;
      if (++stops < POLLS_AT_A_GAP) return yield { events: [], entry: toPosition(at, stops) };
      reader.report(gapAfter(id, at));
    }
    stops = 0;
    for (const { version, messages } of byVersion(piece.messages)) {
      // A message with no version cannot move the position, and would come again at every poll. So
      // the position moves to the listed version at the end.
      if (version === 0n) isProven = true;
      else at = version;
      const events: MessagingEvent[] = [];
      for (const message of messages.map((wire) => toMessage(id, wire))) {
        const names = await reader.namesOf?.(message.senderUserId);
        events.push(toEvent(reader.holder, conversation, message, names));
      }
      yield { events, entry: toPosition(at) };
    }
  }
  if (isProven && at < to) yield { events: [], entry: toPosition(to) };
}

/** A position cannot stand between two messages of one version, so they make one step. */
function byVersion(
  sorted: readonly ConversationMessage[],
): { version: bigint; messages: ConversationMessage[] }[] {
  const groups: ReturnType<typeof byVersion> = [];
  for (const message of sorted) {
    const [version, last] = [versionOf(message), groups.at(-1)];
    if (last?.version === version) last.messages.push(message);
    else groups.push({ version, messages: [message] });
  }
  return groups;
}

function gapAfter(conversationId: string, version: bigint): SnapcapError {
  return new SnapcapError(
    "protocol",
    `Messages may be missing from conversation ${conversationId}, after its version ${version}: ` +
      `the service left a gap in its history at ${POLLS_AT_A_GAP} polls in a row. ` +
      "The later ones are delivered. Look for the rest with history(), or in the app.",
    { reason: "incomplete" },
  );
}
