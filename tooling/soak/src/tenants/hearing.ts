import type { Graph } from "@snapcap/emulator";
import type { FriendsEvent, FriendsSnapshot, MessagingEvent, SnapcapClient } from "@snapcap/native";
import type { Heard, Tenant } from "./protocol.ts";

export type Event = FriendsEvent | MessagingEvent;

/** What a style of hearing works with. */
export interface Ear {
  client: SnapcapClient;
  signal: AbortSignal;
  take(event: Event): void;
  /** Like `take`, but throws now and then, as a listener whose webhook is down. */
  takeOrThrow(event: Event): void;
  onWatchEnd(error: unknown): void;
}

const TYPES = [
  ...["request:received", "request:cancelled", "request:accepted"],
  ...["friend:added", "friend:removed", "change"],
] as const;
const POLL_MS = 5000;

/** Starts to hear in a tenant's style, and returns what makes one round of syncs and delivery. */
export function startHearing(style: Tenant["style"], ear: Ear): () => Promise<void> {
  const { client, signal, take, takeOrThrow, onWatchEnd } = ear;
  const feeds = [client.friends, client.messaging];
  const drain = async (events: AsyncIterable<Event>): Promise<void> => {
    for await (const event of events) take(event);
  };

  if (style === "listeners") {
    for (const type of TYPES as readonly FriendsEvent["type"][]) {
      const listener = (payload: unknown): void => takeOrThrow({ type, payload } as Event);
      client.friends.on(type, listener, { signal });
    }
    client.messaging.on("message", (payload) => takeOrThrow({ type: "message", payload }), {
      signal,
    });
  }
  for (const feed of style === "polling" ? feeds : []) {
    drain(feed.watch({ intervalMs: POLL_MS, signal })).then(onWatchEnd, onWatchEnd);
  }

  return async () => {
    for (const feed of feeds) {
      if (style === "job") {
        await drain(feed.watch({ once: true }));
        continue;
      }
      // The first may share a poll that began before this round did.
      if (style === "polling") await feed.sync();
      await feed.sync();
      await feed.delivered();
    }
  };
}

export function toGraph(snapshot: FriendsSnapshot, blocked: { userId: string }[] = []): Graph {
  return {
    mutuals: snapshot.mutuals.map(({ userId }) => userId).sort(),
    received: snapshot.received.map(({ fromUserId }) => fromUserId).sort(),
    sent: snapshot.sent.map(({ toUserId }) => toUserId).sort(),
    blocked: blocked.map(({ userId }) => userId).sort(),
  };
}

export function toHeard({ type, payload }: Event, taken: boolean): Heard {
  switch (type) {
    case "change":
      return { type, taken, graph: toGraph(payload) };
    case "message":
      return { type, taken, peer: payload.senderUserId, text: payload.cleartextBody ?? "" };
    case "request:received":
      return { type, taken, peer: payload.fromUserId };
    case "friend:added":
      return { type, taken, peer: payload.userId };
    default:
      return { type, taken, peer: payload };
  }
}
