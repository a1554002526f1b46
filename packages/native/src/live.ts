import type { MessagingOptions } from "@snapcap/api-messaging";
import type { Session } from "@snapcap/auth";
import { importLate, MAX_TIMER_MS, parseOptions } from "@snapcap/core/internal";
import type { LiveLoop, LiveState, Managers, Topic } from "@snapcap/push";
import * as z from "zod";

/** The settings of a live client. */
export interface LiveOptions {
  /** How long it may go without a sync, whatever the socket does. Default 30,000. */
  intervalMs?: number | undefined;
}

/** Checks a client's `live` option, and returns `undefined` if it is off. */
export function createLive(
  option: unknown,
  session: Session,
  managers: Managers,
): Live | undefined {
  if (option === undefined || option === false) return undefined;
  const schema = z.object(
    { intervalMs: z.number().positive().max(MAX_TIMER_MS).default(30_000) },
    "must be true, false or {intervalMs}",
  );
  const { intervalMs } = parseOptions(schema, option === true ? {} : option, "options.live");
  return new Live(session, managers, intervalMs);
}

/** Runs the live loop while a client has a subscription, and loads it when the first one comes. */
export class Live {
  readonly #session: Session;
  readonly #managers: Managers;
  readonly #intervalMs: number;
  readonly #topics = new Set<Topic>();
  #loop: LiveLoop | undefined;

  constructor(session: Session, managers: Managers, intervalMs: number) {
    this.#session = session;
    this.#managers = managers;
    this.#intervalMs = intervalMs;
  }

  get state(): LiveState {
    return this.#topics.size === 0 ? "off" : (this.#loop?.state ?? "connecting");
  }

  /** The options through which a manager reports its subscriptions and its syncs. */
  hooks(topic: Topic): Pick<MessagingOptions, "onSubscribed" | "onSynced"> {
    const onSubscribed = (subscribed: boolean): void => {
      if (subscribed) this.#topics.add(topic);
      else this.#topics.delete(topic);
      if (this.#loop) this.#loop.follow(this.#topics);
      else this.#load().catch(this.#session.transport.report);
    };
    return { onSubscribed, onSynced: (sync) => this.#loop?.synced(topic, sync) };
  }

  async #load(): Promise<void> {
    const { LiveLoop } = await importLate(() => import("@snapcap/push"));
    this.#loop ??= new LiveLoop(this.#session, this.#managers, this.#intervalMs);
    this.#loop.follow(this.#topics);
  }
}
