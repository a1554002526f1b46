import type { Duplex } from "node:stream";
import { SnapcapError } from "@snapcap/core";
import { escapeControls, onAbort, proxyRefusal } from "@snapcap/core/internal";
import type { Dispatcher } from "undici/index.js";
import { decompress } from "./decompress.ts";
import { claimsTooMuch, FRAME_HEAD_BYTES } from "./grpc-web/frames.ts";
import { type HttpReply, headerOf, type ReplyHeaders } from "./http.ts";
import { MAX_REPLY_BYTES, replyTooLarge } from "./limits.ts";

/** The limits of one request and its reply, and the callback for the reply's headers. */
export interface ExchangeOptions {
  timeoutMs: number;
  signal: AbortSignal | undefined;
  /** Called before the body is read, so that a rotated cookie is kept even if the body is cut. */
  onHeaders(headers: ReplyHeaders): void;
}

/** Puts one request on the wire and reads its whole reply, within the time and size limits. */
export function exchange(
  pool: Dispatcher,
  request: Dispatcher.DispatchOptions,
  options: ExchangeOptions,
): Promise<HttpReply> {
  return new Promise((resolve, reject) => {
    options.signal?.throwIfAborted();
    pool.dispatch(request, new Collector(request.method !== "HEAD", options, resolve, reject));
  });
}

class Collector implements Dispatcher.DispatchHandler {
  readonly #hasBody: boolean;
  readonly #options: ExchangeOptions;
  readonly #resolve: (reply: HttpReply) => void;
  readonly #reject: (error: unknown) => void;
  readonly #timer: NodeJS.Timeout;
  readonly #stopListening: (() => void) | undefined;
  readonly #chunks: Buffer[] = [];
  #controller: Dispatcher.DispatchController | undefined;
  #settled = false;
  #status = 0;
  #statusText = "";
  #headers: ReplyHeaders = {};
  #size = 0;

  constructor(
    hasBody: boolean,
    options: ExchangeOptions,
    resolve: (reply: HttpReply) => void,
    reject: (error: unknown) => void,
  ) {
    this.#hasBody = hasBody;
    this.#options = options;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#timer = setTimeout(() => this.#fail(timedOut(options.timeoutMs)), options.timeoutMs);
    const { signal } = options;
    this.#stopListening = signal && onAbort(signal, () => this.#fail(signal.reason));
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    // The caller gave up while this waited for a connection, so it must not be sent.
    if (this.#settled) controller.abort(new Error("abandoned"));
  }

  onRequestUpgrade(_: unknown, status: number, headers: ReplyHeaders, socket: Duplex): void {
    // The socket may fail before the caller adds a listener. The caller then finds it destroyed.
    socket.on("error", () => {});
    if (this.#settled) return void socket.destroy();
    this.#options.onHeaders(headers);
    this.#settle();
    this.#resolve({ status, statusText: "", headers, body: new Uint8Array(), socket });
  }

  onResponseStart(_: unknown, status: number, headers: ReplyHeaders, statusText = ""): void {
    if (status < 200) return;
    this.#status = status;
    this.#statusText = statusText;
    this.#headers = headers;
    this.#options.onHeaders(headers);
    if (this.#hasBody && Number(headers["content-length"]) > MAX_REPLY_BYTES) {
      this.#fail(replyTooLarge());
    }
  }

  onResponseData(_: unknown, chunk: Buffer): void {
    const before = this.#size;
    this.#size += chunk.length;
    this.#chunks.push(chunk);
    const headArrived = before < FRAME_HEAD_BYTES && this.#size >= FRAME_HEAD_BYTES;
    if (this.#size > MAX_REPLY_BYTES || (headArrived && this.#firstFrameIsTooLarge())) {
      this.#fail(replyTooLarge());
    }
  }

  onResponseEnd(): void {
    try {
      const encoding = headerOf(this.#headers, "content-encoding") ?? "identity";
      const bytes = this.#bytes();
      const isPacked = encoding !== "identity" && bytes.length > 0;
      const body = isPacked ? decompress(bytes, encoding) : bytes;
      this.#settle();
      const headers = this.#headers;
      const reply: HttpReply = {
        status: this.#status,
        statusText: this.#statusText,
        headers,
        body,
      };
      if (isPacked) reply.packedBytes = bytes.length;
      this.#resolve(reply);
    } catch (error) {
      this.#controller = undefined;
      this.#fail(error);
    }
  }

  onResponseError(_: unknown, error: Error): void {
    this.#controller = undefined;
    if (!this.#settled) this.#fail(failedOnTheWire(error));
  }

  #bytes(): Buffer {
    const [first] = this.#chunks;
    return first?.length === this.#size ? first : Buffer.concat(this.#chunks, this.#size);
  }

  #firstFrameIsTooLarge(): boolean {
    const framed = headerOf(this.#headers, "content-type")?.startsWith("application/grpc-web");
    return framed === true && !this.#headers["content-encoding"] && claimsTooMuch(this.#bytes());
  }

  #settle(): void {
    this.#settled = true;
    clearTimeout(this.#timer);
    this.#stopListening?.();
  }

  #fail(error: unknown): void {
    if (this.#settled) return;
    this.#settle();
    this.#reject(error);
    this.#controller?.abort(new Error("abandoned"));
  }
}

function timedOut(timeoutMs: number): SnapcapError {
  return new SnapcapError(
    "network",
    `The request timed out after ${timeoutMs} ms. Check the connection, or raise timeoutMs.`,
    { reason: "timeout" },
  );
}

function failedOnTheWire(cause: NodeJS.ErrnoException): SnapcapError {
  const refusal = proxyRefusal(cause, "snapchat.com");
  if (refusal) return refusal;
  const what = escapeControls(cause.message || cause.code || cause.name);
  if (cause.code === "UND_ERR_INVALID_ARG" || cause.code === "UND_ERR_NOT_SUPPORTED") {
    return new SnapcapError("config", `The request cannot be sent: ${what}. Correct it.`, {
      cause,
    });
  }
  return new SnapcapError(
    "network",
    `The service gave no whole answer (${what}). Check the connection and try again.`,
    { cause },
  );
}
