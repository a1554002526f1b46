import { type ErrorHandler, isSnapcapError } from "@snapcap/core";
import type { Difference, FeedSource, View } from "@snapcap/feed";
import type * as z from "zod";
import { catchUp, type MessageStep } from "./catch-up.ts";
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
export class MessageSource implements FeedSource<Position, MessagingEvent> {
  readonly name = "messages";
  readonly entry: z.ZodType<Position> = position;
  readonly #options: MessagingOptions;
  readonly #inbox: InboxCache;
  readonly #report: ErrorHandler;
  #rereads: Rereads | undefined;
  #lastSeen: Inbox["conversations"] | undefined;

  constructor(options: MessagingOptions, inbox: InboxCache, report: ErrorHandler) {
    this.#options = options;
    this.#inbox = inbox;
    this.#report = report;
  }

  same(a: Position, b: Position): boolean {
    return a === b;
  }

  isIsolated(error: unknown): boolean {
    return error instanceof FetchMessagesError;
  }

  async fetch(holder: string, signal: AbortSignal): Promise<() => View<Position, MessagingEvent>> {
    const startedAt = performance.now();
    const { rpc, namesOf, onSynced } = this.#options;
    const reader = { rpc, namesOf, holder, report: this.#report };
    const { conversations } = await this.#inbox.current({ ...reader, signal });
    return () => {
      onSynced?.({
        startedAt,
        foundNews: hasNews(this.#lastSeen ?? conversations, conversations),
      });
      this.#lastSeen = conversations;
      this.#rereads ??= new Rereads();
      return new InboxView(reader, conversations, this.#rereads);
    };
  }

  end(): void {
    this.#inbox.clear();
    this.#rereads = undefined;
    this.#lastSeen = undefined;
  }
}

/** The list as one poll found it. */
class InboxView implements View<Position, MessagingEvent> {
  readonly #reader: Omit<Reader, "signal">;
  readonly #conversations: Inbox["conversations"];
  readonly #rereads: Rereads;
  /** How far each conversation could be read. A view may be delivered twice, but is one poll. */
  readonly #reached = new Map<string, Position>();
  #networkErrorsInARow = 0;

  constructor(
    reader: Omit<Reader, "signal">,
    conversations: Inbox["conversations"],
    rereads: Rereads,
  ) {
    this.#reader = reader;
    this.#conversations = conversations;
    this.#rereads = rereads;
  }

  entries(): Map<string, Position> {
    const all = this.#conversations.values();
    return new Map(Array.from(all, ({ id, version }) => [id, toPosition(version)]));
  }

  /** Backlogs of more than a page go last, the shortest first. */
  order(differences: Difference<Position>[]): Difference<Position>[] {
    const size = ({ from = "0", to = from }: Difference<Position>): number =>
      Math.max(Number(BigInt(to) - BigInt(from)), MAX_PAGE);
    return differences.toSorted((a, b) => size(a) - size(b));
  }

  async *steps(
    { key, from = "0" }: Difference<Position>,
    signal: AbortSignal,
  ): AsyncGenerator<MessageStep> {
    const conversation = this.#conversations.get(key);
    // A deleted conversation keeps its position: if a new message brings it back, the old ones must
    // not be delivered again.
    if (!conversation || conversation.deleted) return;
    const span = `${from} ${conversation.version}`;
    if (this.#reached.get(key) === from) return;
    if (this.#rereads.skips(key, span)) return void this.#reached.set(key, from);

    let reached = from;
    try {
      for await (const step of catchUp({ ...this.#reader, signal }, conversation, from)) {
        this.#networkErrorsInARow = 0;
        reached = step.entry;
        yield step;
      }
    } catch (error) {
      throw this.#affectsOneConversation(error) ? new FetchMessagesError([key], [], error) : error;
    }
    this.#reached.set(key, reached);
    if (reached === from) this.#rereads.foundNothing(key, span);
  }

  /**
   * Whether a failure is one conversation's and no outage. That is likely, since each of these
   * requests names one conversation, and the request for the list has just succeeded.
   */
  #affectsOneConversation(error: unknown): boolean {
    if (isSnapcapError(error, "network")) return ++this.#networkErrorsInARow <= MAX_NETWORK_ERRORS;
    return isSnapcapError(error, "rpc") && REFUSALS.includes(error.grpcStatus);
  }
}
