import { type ErrorHandler, isSnapcapError } from "@snapcap/core";
import type { Difference, FeedSource, View } from "@snapcap/feed";
import { catchUp } from "./catch-up.ts";
import type { MessagingEvent } from "./events.ts";
import { FetchMessagesError } from "./fetch-error.ts";
import { hasNews, type Inbox } from "./inbox.ts";
import type { InboxCache } from "./inbox-cache.ts";
import type { MessagingOptions } from "./manager-types.ts";
import { MAX_PAGE } from "./pages.ts";
import { type Position, position, toPosition } from "./position.ts";
import type { Reader } from "./reader.ts";
import { Rereads } from "./rereads.ts";

/** Invalid argument, not found, permission denied, failed precondition, out of range: no outage. */
const REFUSALS: readonly unknown[] = [3, 5, 7, 9, 11];
/** Network errors in more conversations than this, one after another, count as an outage. */
const MAX_NETWORK_ERRORS = 3;

/** The feed's source of new messages. It tracks each conversation by its version. */
export function messageSource(
  { rpc, namesOf, onSynced }: MessagingOptions,
  inbox: InboxCache,
  report: ErrorHandler,
): FeedSource<Position, MessagingEvent> {
  let rereads: Rereads | undefined;
  let lastSeen: Inbox["conversations"] | undefined;
  return {
    name: "messages",
    entry: position,
    same: (a, b) => a === b,
    isIsolated: (error) => error instanceof FetchMessagesError,
    async fetch(holder, signal) {
      const startedAt = performance.now();
      const reader = { rpc, namesOf, holder, report };
      const { conversations } = await inbox.current({ ...reader, signal });
      return () => {
        onSynced?.({ startedAt, foundNews: hasNews(lastSeen ?? conversations, conversations) });
        lastSeen = conversations;
        rereads ??= new Rereads();
        return viewOf(reader, conversations, rereads);
      };
    },
    end() {
      inbox.clear();
      rereads = lastSeen = undefined;
    },
  };
}

/** The list as one poll found it. */
function viewOf(
  reader: Omit<Reader, "signal">,
  conversations: Inbox["conversations"],
  rereads: Rereads,
): View<Position, MessagingEvent> {
  /** How far each conversation could be read. A view may be delivered twice, but is one poll. */
  const reachedBy = new Map<string, Position>();
  let networkErrorsInARow = 0;
  // A failure is likely one conversation's and no outage, since each of these requests names one,
  // and the request for the list has just succeeded.
  const affectsOneConversation = (error: unknown): boolean => {
    if (isSnapcapError(error, "network")) return ++networkErrorsInARow <= MAX_NETWORK_ERRORS;
    return isSnapcapError(error, "rpc") && REFUSALS.includes(error.grpcStatus);
  };

  return {
    entries: () =>
      new Map(Array.from(conversations, ([id, { version }]) => [id, toPosition(version)])),
    order: (differences) => differences.toSorted((a, b) => backlogOf(a) - backlogOf(b)),
    async *steps({ key, from = "0" }, signal) {
      const conversation = conversations.get(key);
      // A deleted conversation keeps its position: if a new message brings it back, the old ones
      // must not be delivered again.
      if (!conversation || conversation.deleted) return;
      const span = `${from} ${conversation.version}`;
      if (reachedBy.get(key) === from) return;
      if (rereads.skips(key, span)) return void reachedBy.set(key, from);

      let reached = from;
      try {
        for await (const step of catchUp({ ...reader, signal }, conversation, from)) {
          networkErrorsInARow = 0;
          reached = step.entry;
          yield step;
        }
      } catch (error) {
        throw affectsOneConversation(error) ? new FetchMessagesError([key], [], error) : error;
      }
      reachedBy.set(key, reached);
      if (reached === from) rereads.foundNothing(key, span);
    },
  };
}

/** Backlogs of more than a page go last, the shortest first. */
function backlogOf({ from = "0", to = from }: Difference<Position>): number {
  return Math.max(Number(BigInt(to) - BigInt(from)), MAX_PAGE);
}
