import { setImmediate } from "node:timers/promises";
import type { CallOptions } from "@snapcap/core";
import {
  backOffMs,
  MAX_TIMER_MS,
  onAbort,
  parseOptions,
  sessionEnded,
  signalIn,
} from "@snapcap/core/internal";
import * as z from "zod";
import type { Channel } from "./channel.ts";
import { MAX_PAUSE_MS, Poller } from "./poller.ts";
import { isFinal, type Receiver } from "./round.ts";
import type { FeedEvent } from "./source.ts";

/** How `watch()` polls, and when it ends. */
export interface WatchOptions extends CallOptions {
  /** The pause between the end of one poll and the next. Default 30,000. */
  intervalMs?: number | undefined;
  /** Syncs one time, and ends when its events are delivered and that is stored. */
  once?: boolean | undefined;
  /** The types to yield. The others are passed over, and do not come later. Default: all. */
  types?: readonly string[] | undefined;
  /** For friends: also yields the changes that were undone since, as `client.watch()` does. */
  everyChange?: boolean | undefined;
}

const watchOptions = z.object({
  intervalMs: z.number().positive().max(MAX_TIMER_MS).default(30_000),
  once: z.boolean().default(false),
  types: z.array(z.string()).optional(),
  everyChange: z.boolean().default(false),
});

/** The channel of a `Feed` or of a manager. Their public types leave that field out. */
export function channelOf<Event extends FeedEvent>(owner: object): Channel<unknown, Event> {
  return (owner as { channel: Channel<unknown, Event> }).channel;
}

/**
 * Yields some channels' events as they come. It attaches at once, and polls from the first `next()`,
 * each channel by itself. Asking for an event confirms the one before.
 */
export class Watch<Event extends FeedEvent> implements AsyncIterableIterator<Event> {
  readonly #channels: Channel<unknown, Event>[];
  readonly #options: z.infer<typeof watchOptions>;
  readonly #stop = new AbortController();
  readonly #events = this.#iterate();
  /** A channel offers one event at a time, so this is all that is ever buffered. */
  readonly #offers: { event: Event; settle(delivered: boolean): void }[] = [];
  #wake: (() => void) | undefined;
  /** What the watch throws at its end. */
  #failure: { error: unknown } | undefined;

  constructor(channels: Channel<unknown, Event>[], options: WatchOptions = {}) {
    const signal = signalIn(options);
    this.#channels = channels;
    this.#options = parseOptions(watchOptions, options, "options");
    const { types, everyChange, once } = this.#options;
    const receiver: Receiver<Event> = {
      everyChange,
      lasting: !once,
      wants: ({ type }) => types?.includes(type) ?? true,
      receive: (event) =>
        new Promise((settle) => {
          this.#offers.push({ event, settle });
          this.#wake?.();
        }),
      end: (error = once ? sessionEnded() : undefined) => this.#end(error ? { error } : undefined),
    };
    const abort = (): void => this.#end({ error: signal?.reason });
    if (signal?.aborted) abort();
    else if (signal) {
      const stopListening = onAbort(signal, abort);
      onAbort(this.#stop.signal, stopListening);
    }
    for (const channel of channels) channel.attach(receiver, this.#stop.signal);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Event>> {
    return this.#events.next();
  }

  /** Ends the watch. The current event is not confirmed, and will come again. */
  return(): Promise<IteratorResult<Event>> {
    this.#end();
    return this.#events.return(undefined);
  }

  async *#iterate(): AsyncGenerator<Event, undefined> {
    const { signal } = this.#stop;
    if (!signal.aborted) void (this.#options.once ? this.#pollOnce() : this.#keepPolling());
    try {
      while (!signal.aborted) {
        const [offer] = this.#offers;
        if (offer) {
          yield offer.event;
          this.#offers.shift()?.settle(true);
        } else await this.#woken();
      }
    } finally {
      // What was confirmed is stored before the loop ends, since the process may end with it.
      await setImmediate();
      for (const channel of this.#channels) {
        await channel.save().catch((error) => this.#failure ?? channel.report(error));
      }
    }
    if (this.#failure) throw this.#failure.error;
  }

  /** Only this wait keeps the process alive: a watch that nobody awaits does not. */
  async #woken(): Promise<void> {
    const keepAlive = setInterval(() => {}, MAX_TIMER_MS);
    await new Promise<void>((wake) => {
      this.#wake = wake;
    });
    clearInterval(keepAlive);
  }

  /** One channel's failure is thrown only after the others' events are delivered. */
  async #pollOnce(): Promise<void> {
    const { signal } = this.#stop;
    const polls = this.#channels.map((one) => one.delivered(signal, one.publisher.sync(signal)));
    const failed = (await Promise.allSettled(polls)).find((poll) => poll.status === "rejected");
    this.#end(failed && { error: failed.reason });
  }

  #keepPolling(): void {
    const { intervalMs } = this.#options;
    for (const channel of this.#channels) {
      const { publisher, report } = channel;
      const poller = new Poller({
        intervalMs,
        keepsAlive: false,
        async sync(signal) {
          if (publisher.records) return publisher.sync(signal);
          await channel.delivered(signal, publisher.sync(signal)).catch((error) => {
            if (!publisher.isIsolated?.(error)) throw error;
            report(error);
          });
        },
        report: (error) => (isFinal(error) ? this.#end({ error }) : report(error)),
        pauseAfter: (failures, error) =>
          backOffMs(failures + 1, { firstMs: intervalMs, maxMs: MAX_PAUSE_MS }, error),
      });
      onAbort(this.#stop.signal, () => poller.stop());
    }
  }

  #end(failure?: { error: unknown }): void {
    if (this.#stop.signal.aborted) return;
    this.#failure = failure;
    this.#stop.abort();
    this.#wake?.();
    // A loop body that aborts and then asks for the next event has still handled this one.
    void setImmediate().then(() => {
      for (const offer of this.#offers) offer.settle(false);
    });
  }
}
