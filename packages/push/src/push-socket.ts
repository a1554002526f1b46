import type { Duplex } from "node:stream";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { backOffMs, onAbort, sleep } from "@snapcap/core/internal";
import { Connection, canReadFrames } from "./connection.ts";
import { handshake, type PushSession } from "./handshake.ts";
import { KeepAlive } from "./keep-alive.ts";
import { readTopics, type Topic } from "./topics.ts";

/** What a socket tells its owner. None of these may throw. */
export interface PushEvents {
  /** It has opened. What happened while it was closed is found only by a sync. */
  onOpen(): void;
  /** It has closed. */
  onClose(): void;
  /** A frame asks for a sync. */
  onTopic(topic: Topic): void;
  /** It could not be opened, and is tried again. Only the first failure in a row is reported. */
  onOutage(error: unknown): void;
}

const PAUSES = { firstMs: 1000, maxMs: 5 * 60_000 };
/** A connection that ends sooner counts as a failure, so that one which flaps backs off too. */
const STEADY_MS = 60_000;
/** Internal error, service restart, try again later and bad gateway: trouble, and no refusal. */
const PASSING_CODES = [1011, 1012, 1013, 1014];

/** Keeps one socket to the service open, and only listens on it. */
export class PushSocket {
  readonly #session: PushSession;
  readonly #events: PushEvents;
  readonly #keepAlive: KeepAlive;
  #connection: Connection | undefined;

  /** Does no I/O. */
  constructor(session: PushSession, events: PushEvents) {
    this.#session = session;
    this.#events = events;
    this.#keepAlive = new KeepAlive(session);
  }

  /**
   * Connects, and reconnects with back-off, until the signal aborts. If the service refuses the
   * socket or closes it on purpose, that is its answer: this resolves to an error that says so.
   */
  async run(signal: AbortSignal): Promise<SnapcapError | undefined> {
    if (!canReadFrames()) return unsupported();
    let failures = 0;
    let isInOutage = false;
    while (!signal.aborted) {
      try {
        const socket = await handshake(this.#session, signal);
        isInOutage = false;
        const openedAt = Date.now();
        const code = await this.#listen(socket, signal);
        if (code !== undefined && !PASSING_CODES.includes(code)) return closedByService(code);
        if (Date.now() - openedAt >= STEADY_MS) failures = 0;
      } catch (error) {
        if (signal.aborted) break;
        if (isSnapcapError(error, "refused")) return error;
        if (!isInOutage) this.#events.onOutage(error);
        isInOutage = true;
      }
      await sleep(backOffMs(++failures, PAUSES), signal).catch(() => {});
    }
    return undefined;
  }

  /** Gives up a connection that seems to have died in silence, and opens another. */
  reconnect(): void {
    this.#connection?.close();
  }

  async #listen(socket: Duplex, signal: AbortSignal): Promise<number | undefined> {
    const connection = new Connection(socket, (message) => {
      for (const topic of readTopics(message)) this.#events.onTopic(topic);
    });
    if (signal.aborted) return void connection.close();
    const stopListening = onAbort(signal, () => connection.close());
    this.#connection = connection;
    this.#keepAlive.start(signal);
    this.#events.onOpen();

    const code = await connection.ended;
    stopListening();
    connection.close();
    this.#connection = undefined;
    this.#keepAlive.stop();
    this.#events.onClose();
    return code;
  }
}

function closedByService(code: number): SnapcapError {
  return new SnapcapError(
    "refused",
    `The service closed the live socket (code ${code}), as it may when the account is opened in a ` +
      "browser. Events now come by polling, and so a little later.",
    { reason: "socket_closed" },
  );
}

function unsupported(): SnapcapError {
  return new SnapcapError(
    "refused",
    "This runtime cannot open the live socket, so events come by polling. Use Node to have them at once.",
    { reason: "socket_unsupported" },
  );
}
