import { FRIEND_EVENT_TYPES, type FriendsEvent, type IFriendsManager } from "@snapcap/api-friends";
import type { Messaging, MessagingEvent } from "@snapcap/api-messaging";
import type { CallOptions } from "@snapcap/core";
import { parseOptions, signalIn } from "@snapcap/core/internal";
import { channelOf, Watch } from "@snapcap/feed/internal";
import * as z from "zod";

/** An event as `client.watch()` yields it. */
export type ClientEvent = FriendsEvent | MessagingEvent;

/** Every type that `client.watch()` yields. */
export const WATCH_TYPES: readonly ClientEvent["type"][] = [...FRIEND_EVENT_TYPES, "message"];

/** What `client.watch()` yields, how it polls, and when it ends. */
export interface ClientWatchOptions<Type = ClientEvent["type"]> extends CallOptions {
  /** Default: all. With no friend type, friends are not polled, and likewise messages. */
  types?: readonly Type[] | undefined;
  /** The pause between the end of one poll and the next. Default 30,000. */
  intervalMs?: number | undefined;
  /** Polls one time, and ends when the events are delivered and that is stored. */
  once?: boolean | undefined;
}

const watchOptions = z.object({ types: z.array(z.enum(WATCH_TYPES)).min(1).optional() });

/** Each kind is polled by itself, so that one's outage does not hold up the other. */
export function watchAll<Event extends ClientEvent>(
  { friends, messaging }: { friends: IFriendsManager; messaging: Messaging },
  options: ClientWatchOptions = {},
): AsyncIterableIterator<Event> {
  const signal = signalIn(options);
  const { types = WATCH_TYPES } = parseOptions(watchOptions, options, "options");
  const channels = [];
  if (types.some((type) => type !== "message")) channels.push(channelOf<Event>(friends));
  if (types.includes("message")) channels.push(channelOf<Event>(messaging));
  const { intervalMs, once } = options;
  return new Watch(channels, { intervalMs, once, signal, types, everyChange: true });
}
