import { setTimeout as sleep } from "node:timers/promises";
import { type ErrorHandler, isSnapcapError, type Rpc } from "@snapcap/core";
import { backOffMs, hasErrorHandler } from "@snapcap/core/internal";
import { MAX_PAUSE_MS, Poller } from "@snapcap/feed/internal";
import type { PushSession } from "./handshake.ts";
import { PushSocket } from "./push-socket.ts";
import type { Topic } from "./topics.ts";

/** `polling` means that the socket was refused or closed, and that a timer alone does the work. */
export type LiveState = "off" | "connecting" | "connected" | "polling";

/** What a live client syncs. */
export interface Managers {
  readonly friends: Syncable & { readonly syncedAt: Date | undefined };
  readonly messaging: Syncable;
}

interface Syncable {
  sync(options: { signal: AbortSignal }): Promise<void>;
}

/** What a sync found, and when it began, as `performance.now()` counts. */
export interface SyncInfo {
  startedAt: number;
  foundNews: boolean;
}

type Session = PushSession & Pick<Rpc, "onSessionEnd"> & { transport: { report: ErrorHandler } };

/** How long a frame may trail the poll that found its message. */
const GRACE_MS = 1000;
/** The longest that the socket waits for first syncs, so that one kind's outage holds up no other. */
const FIRST_SYNC_MS = 3000;

/** Turns the socket's frames, and a timer beside them, into syncs of what has a subscription. */
export class LiveLoop {
  readonly #session: Session;
  readonly #managers: Managers;
  readonly #intervalMs: number;
  readonly #pollers = new Map<Topic, Poller>();
  /** Set while there is a subscription. */
  #running: { socket: PushSocket; stop: AbortController; isOpen: boolean } | undefined;
  /** The service has refused or closed the socket. That holds until the session ends. */
  #isRefused = false;
  #isSignedOut = false;
  /** When the socket last gave a reason to sync each topic, on the clock of `SyncInfo`. */
  readonly #notifiedAt = { messages: 0, friends: 0 };
  #lastSync: { [topic in Topic]?: { startedAt: number; endedAt: number } } = {};

  constructor(session: Session, managers: Managers, intervalMs: number) {
    this.#session = session;
    this.#managers = managers;
    this.#intervalMs = intervalMs;
    session.onSessionEnd(() => {
      this.#isRefused = false;
      this.#lastSync = {};
    });
  }

  get state(): LiveState {
    if (this.#isRefused) return "polling";
    return this.#running?.isOpen ? "connected" : "connecting";
  }

  /** Syncs these topics from now on. With none, the socket closes and no timer is left. */
  follow(topics: ReadonlySet<Topic>): void {
    for (const [topic, poller] of this.#pollers) {
      if (topics.has(topic)) continue;
      poller.stop();
      this.#pollers.delete(topic);
    }
    for (const topic of topics) {
      if (!this.#pollers.has(topic)) this.#pollers.set(topic, this.#startPoller(topic));
    }
    if (topics.size === 0) {
      this.#running?.stop.abort();
      this.#running = undefined;
    } else if (!this.#running && !this.#isRefused) {
      this.#connect().catch(this.#report);
    }
  }

  /** Is called after every sync, whoever asked for it. */
  synced(topic: Topic, { startedAt, foundNews }: SyncInfo): void {
    const since = this.#lastSync[topic]?.startedAt;
    this.#lastSync[topic] = { startedAt, endedAt: Date.now() };
    // Our sync may have joined one that left before the frame came.
    if (startedAt < this.#notifiedAt[topic]) this.#pollers.get(topic)?.request();
    // News that no frame announced means that the socket has died silently. That a friend change
    // is announced at all is unconfirmed, so messages are the judge wherever they are synced.
    if (topic === "friends" && this.#pollers.has("messages")) return;
    const running = this.#running;
    if (!foundNews || since === undefined || !running?.isOpen) return;
    setTimeout(
      () => this.#notifiedAt[topic] > since || running.socket.reconnect(),
      GRACE_MS,
    ).unref();
  }

  async #connect(): Promise<void> {
    const socket: PushSocket = new PushSocket(this.#session, {
      onOpen: () => {
        running.isOpen = true;
        for (const topic of ["messages", "friends"] as const) this.#onTopic(topic);
      },
      onClose: () => {
        running.isOpen = false;
      },
      onTopic: (topic) => this.#onTopic(topic),
      onOutage: this.#report,
    });
    const running = { socket, stop: new AbortController(), isOpen: false };
    this.#running = running;
    // A first sync only marks where events start, so "connected" should not be true before it.
    const firsts = [...this.#pollers].filter(([topic]) => this.#syncedAt(topic) === undefined);
    const tried = Promise.all(firsts.map(([, poller]) => poller.tried));
    await Promise.race([tried, sleep(FIRST_SYNC_MS, undefined, { ref: false })]);

    const refusal = await socket.run(running.stop.signal);
    if (!refusal || running.stop.signal.aborted) return;
    this.#isRefused = true;
    const { report } = this.#session.transport;
    if (hasErrorHandler(report)) report(refusal);
    else process.emitWarning(refusal.message, { type: "SnapcapWarning", code: refusal.code });
  }

  #onTopic(topic: Topic): void {
    this.#notifiedAt[topic] = performance.now();
    this.#pollers.get(topic)?.request();
  }

  #startPoller(topic: Topic): Poller {
    const manager = topic === "friends" ? this.#managers.friends : this.#managers.messaging;
    const sync = async (signal: AbortSignal): Promise<void> => {
      await manager.sync({ signal });
      this.#isSignedOut = false;
    };
    const intervalMs = this.#intervalMs;
    return new Poller({
      sync,
      intervalMs,
      pauseAfter: (failures, error) => livePauseMs(intervalMs, failures, error),
      report: this.#report,
      keepsAlive: true,
      syncedAt: () => this.#syncedAt(topic),
    });
  }

  #syncedAt(topic: Topic): number | undefined {
    return topic === "friends"
      ? this.#managers.friends.syncedAt?.getTime()
      : this.#lastSync.messages?.endedAt;
  }

  /** A dead session is reported once. The syncs go on, so that a new import is noticed. */
  readonly #report = (error: unknown): void => {
    if (isSnapcapError(error, "sign_in_required")) {
      if (this.#isSignedOut) return;
      this.#isSignedOut = true;
    }
    this.#session.transport.report(error);
  };
}

/** Events are to come at once, so a failed sync is tried again after a second, but for a rate limit. */
export function livePauseMs(intervalMs: number, failures: number, error: unknown): number {
  const firstMs = isSnapcapError(error, "rate_limited") ? intervalMs : 1000;
  return backOffMs(failures, { firstMs, maxMs: MAX_PAUSE_MS }, error);
}
