import { setTimeout as sleep } from "node:timers/promises";
import type { FriendsEvent, SnapcapClient } from "@snapcap/native";
import type { Event } from "./reports.ts";
import type { SecondStyle } from "./tenant.ts";

/** What a second consumer works with. */
export interface Receiver {
  signal: AbortSignal;
  take(event: Event): void;
  /** Like `take`, but throws now and then, as a listener whose webhook is down. */
  takeOrThrow(event: Event): void;
  /** Whether a lasting watch's loop is to stall over its event. */
  stalls(): boolean;
  onWatchEnd(error: unknown): void;
}

const TYPES: FriendsEvent["type"][] = [
  "request:received",
  "request:cancelled",
  "request:accepted",
  "friend:added",
  "friend:removed",
  "change",
];
const POLL_MS = 5000;

/** Subscribes in one style, and returns what makes one round of syncs and delivery. */
export function startConsumer(
  client: SnapcapClient,
  style: SecondStyle,
  { signal, take, takeOrThrow, stalls, onWatchEnd }: Receiver,
): () => Promise<void> {
  const drain = async (events: AsyncIterable<Event>): Promise<void> => {
    for await (const event of events) {
      take(event);
      if (style === "watch" && event.type !== "message" && stalls()) {
        await sleep(3 * POLL_MS, undefined, { signal });
      }
    }
  };
  const listenerFor =
    (type: Event["type"]) =>
    (payload: unknown, ...rest: unknown[]): void =>
      takeOrThrow({ type, payload, ...(rest.at(-1) as object) } as Event);

  const isLasting = style === "watch" || style === "live";
  if (isLasting) drain(client.watch({ intervalMs: POLL_MS, signal })).then(onWatchEnd, onWatchEnd);
  if (style === "listeners") {
    for (const type of TYPES) client.friends.on(type, listenerFor(type), { signal });
    client.messaging.on("message", listenerFor("message"), { signal });
  }

  return async () => {
    for (const feed of [client.friends, client.messaging]) {
      if (style === "job") {
        await drain(feed.watch({ once: true }));
        continue;
      }
      // The first may share a poll that began before this round did.
      if (isLasting) await feed.sync();
      await feed.sync();
      await feed.delivered();
    }
  };
}
